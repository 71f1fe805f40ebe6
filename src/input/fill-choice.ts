// An engine tunes a loop to the key, or the function, that it has seen there. A loop that has seen two is about five
// times slower, so each gets a copy of the loop to itself, for as long as there are copies.
import { type Fill, fill } from "./fill.ts";
import { copies } from "./generated/fill.ts";
import type { Select } from "./reading.ts";

/** Below this many records, asking a function for its text costs more than its own loop saves. */
const WORTH_NAMING = 64;

const chosen: Map<unknown, Fill> = /* @__PURE__ */ new Map();

function copyFor(use: unknown): Fill {
  let copy = chosen.get(use);
  if (!copy && chosen.size < copies.length) {
    copy = copies[chosen.size];
    chosen.set(use, copy);
  }
  return copy ?? fill;
}

/** `name` is the function that is reading. */
export function fillFor(name: string, list: ArrayLike<unknown>, selector: Select | PropertyKey | undefined): Fill {
  if (selector === undefined) return copyFor(Array.isArray(list));
  if (typeof selector !== "function") return copyFor(selector);
  // An arrow in a call is a new function each time, so it is known by its text.
  return copyFor(list.length < WORTH_NAMING ? null : name + Function.prototype.toString.call(selector));
}
