// Decimals as whole multiples of one power of ten, which the kernels can take.
import { POWERS_OF_TEN } from "../exact/rescale.ts";
import { BLOCK, type Loader, load, type Numbers, pad } from "../kernel/heap.ts";
import { multipleKernel, multipleOf } from "../kernel/multiples.ts";
import { type Column, isPlain, newDoubles, type Scaled } from "./column.ts";
import { spelledValue } from "./decimals.ts";

/** The values that give the first guess at the number of decimal places. */
const SURVEYED = 32;

/** The fewest decimal places, from `least` on, that these values need. Past the last power of ten if none will do. */
function placesFor(numbers: Numbers, start: number, end: number, least: number): number {
  let places = least;
  for (let i = start; i < end && places < POWERS_OF_TEN.length; ) {
    const x = numbers[i];
    if (typeof x !== "number") return POWERS_OF_TEN.length;
    if (Number.isNaN(multipleOf(x, POWERS_OF_TEN[places]))) places++;
    else i++;
  }
  return places;
}

/** Loads numbers as the decimals that they spell, times 10^places. A block that needs more places raises them, and fails. */
class Multiples implements Loader {
  readonly numbers: Numbers;
  readonly length: number;
  places: number;

  constructor(numbers: Numbers) {
    this.numbers = numbers;
    this.length = numbers.length;
    this.places = placesFor(numbers, 0, Math.min(SURVEYED, this.length), 0);
  }

  load(start: number, count: number, target: Float64Array, at: number): boolean {
    const { heap, loops } = multipleKernel(this.length);
    const from = heap === target ? at : 0;
    if (!load(this.numbers, start, count, heap, from)) return false;
    pad(heap, count, 2, 0, from);
    if (!loops.multiples(from, count, POWERS_OF_TEN[this.places])) {
      this.places = placesFor(this.numbers, start, start + count, this.places);
      return false;
    }
    if (heap !== target) for (let i = 0; i < count; i++) target[at + i] = heap[i];
    return true;
  }
}

/** Runs a pass on the decimals that the numbers spell, as integers times 10^exponent, until the exponent fits them all. */
export function onMultiples<Result>(
  numbers: Numbers,
  pass: (integers: Loader, exponent: number) => Result | undefined,
): Result | undefined {
  const multiples = new Multiples(numbers);
  for (let tried = -1; tried < multiples.places && multiples.places < POWERS_OF_TEN.length; ) {
    tried = multiples.places;
    const result = pass(multiples, 0 - tried);
    if (tried === multiples.places) return result;
  }
  return undefined;
}

function copyOf(source: Loader, exponent: number): Scaled | undefined {
  const integers = newDoubles(source.length);
  for (let start = 0; start < integers.length; start += BLOCK) {
    if (!source.load(start, Math.min(BLOCK, integers.length - start), integers, start)) return undefined;
  }
  return { doubles: integers, exponent };
}

/** A column's values as doubles times one power of ten, if they are known to be that. */
export function scaledOf(column: Column): Scaled | undefined {
  const { doubles, traits } = column;
  if (isPlain(column)) return { doubles, exponent: 0 };
  if (traits.scaled || traits.exactAt || traits.exactOf !== spelledValue) return traits.scaled;
  if (column.multiples === undefined) column.multiples = onMultiples(doubles, copyOf) ?? null;
  return column.multiples ?? undefined;
}
