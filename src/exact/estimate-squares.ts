import { BLOCK, type Kernel, load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { type SquareLoops, squareKernel } from "../kernel/squares.ts";
import { type Ball, ball, ROUNDING, ZERO } from "./ball.ts";
import { crossBound, EXACT_SQUARES, gridAnchor, gridStep, onGrid, roughMean, roughSquares } from "./grid.ts";
import type { PowerSums } from "./power-sums.ts";

/** A few values can miss a long tail, and a guess that is too low makes a single block take twice as long. */
const ONLY_BLOCK_MARGIN = 16;

/** Σ(x - origin) and Σ(x - origin)² for an origin near the mean, taken block by block (docs/bounds.md). */
export class GridSums {
  /** Of the whole input. It is read once, since asking a Proxy for it may run code that writes over the heap. */
  readonly length: number;
  origin = 0;
  first: Ball = ZERO;
  second: Ball = this.first;

  /** Of the last block: its centre, its grid, the sum of its parts' squares, and whether it left any rest. */
  centre = 0;
  step = 0;
  squares = 0;
  hasRests = false;
  /** Of the last block: Σ(x - centre) and Σ(x - origin). */
  sum: Ball = this.first;
  movedSum: Ball = this.first;

  nextCentre = 0;
  nextSquares = 0;

  constructor(length: number) {
    this.length = length;
  }

  /**
   * Adds a block, and gives false if it cannot. With `keptAt`, the block's parts and rests stay at that place in the
   * heap.
   */
  take({ heap, loops }: Kernel<SquareLoops>, values: Source, start: number, count: number, keptAt?: number): boolean {
    const at = keptAt ?? 0;
    const keeps = keptAt !== undefined;
    let centre = this.nextCentre;
    let squares = this.nextSquares;
    let step = 0;
    // The centre and the grid are guesses from the block before. A sum of squares that fits proves them good.
    do {
      if ((keeps || !step) && !load(values, start, count, heap, at)) return false;
      if (!start && !step) {
        centre = roughMean(heap, at, count);
        squares = (count < this.length ? 1 : ONLY_BLOCK_MARGIN) * roughSquares(heap, at, count, centre);
      }
      step = gridStep(centre, squares);
      if (!(step > 0)) return false;
      centre = onGrid(centre, step);
      const anchor = gridAnchor(centre, step);
      pad(heap, count, 4, centre, at);
      loops.squares(at, count, anchor, anchor - centre, keeps);
      squares = heap[RESULTS + 2];
    } while (!(squares < EXACT_SQUARES * step * step));

    const error = heap[RESULTS + 4] * ROUNDING;
    const sum = ball(heap[RESULTS], heap[RESULTS + 1], (error * count * step) / 2);
    const mean = centre + sum.high / count;
    // The origin lies on a coarser grid, so that the next blocks' grids will hold it too.
    if (!start) this.origin = error && count < this.length ? onGrid(mean, 1024 * step) : centre;
    const second = ball(squares, heap[RESULTS + 3], error * crossBound(count, step, squares));
    this.second = start ? this.second.plus(second) : second;
    this.movedSum = this.sum = sum;
    if (centre !== this.origin) {
      const offset = ball(centre, -this.origin);
      this.movedSum = sum.plus(offset.times(count));
      this.second = this.second.plus(offset.times(sum.plus(this.movedSum)));
    }
    this.first = start ? this.first.plus(this.movedSum) : this.movedSum;
    this.centre = centre;
    this.step = step;
    this.squares = squares;
    this.hasRests = error > 0;

    // Follow the data only once it has drifted by half its spread, since a moved centre costs more.
    this.nextCentre = 4 * sum.high * sum.high > count * squares ? mean : start ? centre : this.origin;
    this.nextSquares = error ? squares + count * step * step : squares;
    return true;
  }

  powerSums(): PowerSums<Ball> {
    return { origin: this.origin, sums: [ball(this.length), this.first, this.second] };
  }
}

/** The sums up to the second power, in one pass. Undefined for what it cannot take. */
export function estimateSquares(values: Source): PowerSums<Ball> | undefined {
  const { length } = values;
  const kernel = squareKernel(length);
  const sums = new GridSums(length);
  for (let start = 0; start < length; start += BLOCK) {
    if (!sums.take(kernel, values, start, Math.min(BLOCK, length - start))) return undefined;
  }
  return sums.powerSums();
}
