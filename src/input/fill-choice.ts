// An engine tunes a loop to the key, or the function, that it has seen there. A loop that has seen two is about four
// times slower, so each gets a copy of the loop to itself, for as long as there are copies.
import { type Fill, fillPlain } from "./fill.ts";
import { fillByFunction, fillByKey } from "./generated/fill.ts";
import type { Select } from "./reading.ts";

/** Below this many records, asking a function for its text costs more than its own loop saves. */
const WORTH_ASKING = 64;

/** Gives each use its own copy. The last copy serves all that come too late. */
function chooser(copies: readonly Fill<never>[]): (use: unknown) => Fill {
  const chosen = new Map<unknown, number>();
  let lastUse: unknown;
  let last = 0;
  return (use) => {
    if (use !== lastUse) {
      lastUse = use;
      last = chosen.get(use) ?? chosen.size;
      if (last < copies.length - 1) chosen.set(use, last);
    }
    return copies[last] as Fill;
  };
}

const forKey = /* @__PURE__ */ chooser(fillByKey);
const forFunction = /* @__PURE__ */ chooser(fillByFunction);

/** `name` is the function that is reading. */
export function fillFor(name: string, list: ArrayLike<unknown>, selector: Select | PropertyKey | undefined): Fill {
  if (typeof selector !== "function") return selector === undefined ? fillPlain : forKey(selector);
  // An arrow in a call is a new function each time, so it is known by its text and by what it is given to.
  return forFunction(list.length < WORTH_ASKING ? name : name + Function.prototype.toString.call(selector));
}
