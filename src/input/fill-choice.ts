// An engine tunes a loop to the key, or the function, that it has seen there. A loop that has seen two is about four
// times slower, so each gets a copy of the loop to itself, for as long as there are copies.
import { type Fill, fillPlain } from "./fill.ts";
import { fillByFunction, fillByKey } from "./generated/fill.ts";
import type { Select } from "./reading.ts";

/** Below this many records, asking a function for its text costs more than its own loop saves. */
const WORTH_ASKING = 64;

/** Gives each use its own copy. The last copy serves all that come too late. */
class Chooser {
  readonly copies: readonly Fill[];
  readonly chosen = new Map<unknown, Fill>();
  lastUse: unknown;
  last: Fill;

  constructor(copies: readonly Fill<never>[]) {
    this.copies = copies as readonly Fill[];
    this.last = this.copies[0];
  }

  copyFor(use: unknown): Fill {
    if (use !== this.lastUse) this.turnTo(use);
    return this.last;
  }

  turnTo(use: unknown): void {
    const { copies, chosen } = this;
    this.lastUse = use;
    this.last = chosen.get(use) ?? copies[chosen.size];
    if (chosen.size < copies.length - 1 && !chosen.has(use)) chosen.set(use, this.last);
  }
}

const byKey = /* @__PURE__ */ new Chooser(fillByKey);
const byFunction = /* @__PURE__ */ new Chooser(fillByFunction);

/** `name` is the function that is reading. */
export function fillFor(name: string, list: ArrayLike<unknown>, selector: Select | PropertyKey | undefined): Fill {
  if (typeof selector !== "function") return selector === undefined ? fillPlain : byKey.copyFor(selector);
  // An arrow in a call is a new function each time, so it is known by its text and by what it is given to.
  return byFunction.copyFor(list.length < WORTH_ASKING ? name : name + Function.prototype.toString.call(selector));
}
