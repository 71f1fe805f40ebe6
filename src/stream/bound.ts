/**
 * The least of some values, or the greatest, and how many times it is held. Once its last copy is removed, `value` is
 * still a bound on the rest, so a later value that reaches it is known to be the extreme.
 */
export class Bound {
  value: number;
  copies = 0;
  /** -1 for the least, 1 for the greatest. */
  readonly #side: number;

  constructor(side: number) {
    this.#side = side;
    this.value = -side * Infinity;
  }

  /** Whether `x` lies beyond the bound, -0 counting as below 0. */
  excludes(x: number): boolean {
    const side = this.#side;
    return x === 0 && this.value === 0 ? side / x > side / this.value : side * x > side * this.value;
  }

  add(x: number, copies: number): void {
    if (this.#side * x < this.#side * this.value) return;
    if (this.excludes(x)) {
      this.value = x;
      this.copies = copies;
    } else if (Object.is(x, this.value)) this.copies += copies;
  }

  /** Adds values whose extreme on this side is `x`. */
  addAll(values: Float64Array, x: number): void {
    if (this.#side * x < this.#side * this.value) return;
    let copies = 0;
    // No branch depends on the value, since ties can be everywhere.
    if (x !== 0) for (let i = 0; i < values.length; i++) copies += +(values[i] === x);
    else for (let i = 0; i < values.length; i++) copies += +Object.is(values[i], x);
    this.add(x, copies);
  }

  remove(x: number): void {
    if (this.copies && Object.is(x, this.value)) this.copies--;
  }
}
