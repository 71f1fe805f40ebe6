// An engine tunes a loop to the key, or the function, that it has seen there. A loop that has seen two is about five
// times slower, so each gets a copy of the loop to itself, for as long as there are copies.
import { type Fill, fill } from "./fill.ts";
import { copies } from "./generated/fill.ts";
import type { Select } from "./reading.ts";

/** Below this many records, asking a function for its text costs more than its own loop saves. */
const WORTH_ASKING = 64;

let copiesUsed = 0;

/** Gives each use its own copy. */
class Copies {
  readonly chosen: Map<unknown, Fill> = new Map();
  lastUse: unknown = undefined;
  last: Fill = fill;

  of(use: unknown): Fill {
    if (use === this.lastUse) return this.last;
    if (!this.chosen.has(use) && copiesUsed < copies.length) this.chosen.set(use, copies[copiesUsed++]);
    this.lastUse = use;
    this.last = this.chosen.get(use) ?? fill;
    return this.last;
  }
}

const forKeys: Copies = /* @__PURE__ */ new Copies();
const forOthers: Copies = /* @__PURE__ */ new Copies();

/** `name` is the function that is reading. */
export function fillFor(name: string, list: ArrayLike<unknown>, selector: Select | PropertyKey | undefined): Fill {
  if (selector === undefined) return forOthers.of(Array.isArray(list) ? "Array" : "TypedArray");
  if (typeof selector !== "function") return forKeys.of(selector);
  // An arrow in a call is a new function each time, so it is known by its text and by what it is given to.
  return forOthers.of(list.length < WORTH_ASKING ? name : name + Function.prototype.toString.call(selector));
}
