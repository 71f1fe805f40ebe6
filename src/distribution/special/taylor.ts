import { twoTo } from "../../kernel/bits.ts";
import { upperHalf } from "../../kernel/error-free.ts";
import { type Estimate, ROUNDING } from "./estimate.ts";

/** The precision to which a node's value is worked out. */
export const BITS = 96n;
/** Nine terms are summed; two more bound the rest. */
export const TERMS = 11;
const DEGREE = 8;

/** 2^-70, above every relative error that does not shrink with the offset. */
const LEAST_ERROR = 8.470329472543003e-22;

/** A function about one node. */
export interface Series {
  readonly node: number;
  /** The greatest offset from the node that is asked for. */
  readonly radius: number;
  /** The first `TERMS` Taylor coefficients, in fixed point with `places` places. */
  readonly coefficients: bigint[];
  readonly places: bigint;
}

/**
 * The index of the nearest node, where node k lies at k / nodesPerUnit. A sum with 1.5 * 2^52 is a whole number.
 * Adding a half and truncating would round twice, and could pick a node from which the offset is not exact.
 */
export function nearestNode(x: number, nodesPerUnit: number): number {
  return (x * nodesPerUnit + 6755399441055744 - 6755399441055744) | 0;
}

/** The terms of degree 2 to 8 of a cell's series, in pairs (Estrin) that a processor works on side by side. */
export function curve(c: Float64Array, t: number): number {
  const square = t * t;
  return square * (c[4] + t * (c[5] + t * c[6] + square * (c[7] + t * c[8] + square * (c[9] + t * c[10]))));
}

/** A function as Taylor series about numbered nodes, each worked out when it is first needed. */
export class TaylorTable {
  private cells: (Float64Array | undefined)[] = [];
  private readonly nodes: number;
  private readonly expand: (index: number) => Series;

  constructor(nodes: number, expand: (index: number) => Series) {
    this.nodes = nodes;
    this.expand = expand;
  }

  /** At 0 to 3, c0 and c1 as pairs; at 4 to 10, c2 to c8; at 11, the factor of offset² in the error; at 12, the node. */
  cell(index: number): Float64Array {
    return this.cells[index] ?? this.fill(index);
  }

  /** Replaces x by the function's value, from the node of that index. docs/bounds.md derives the error. */
  evaluate(x: Estimate, index: number): void {
    const c = this.cell(index);
    const offset = x.high - c[12];
    const t = offset + x.low;
    // Two factors of 26 bits have an exact product.
    const head = upperHalf(offset);
    const line = c[2] * head;
    const high = c[0] + line;
    const rest = c[0] - high + line + c[1] + (c[2] * (offset - head + x.low) + c[3] * t);
    x.high = high;
    x.low = rest + curve(c, t);
    x.error = t * t * c[11] + Math.abs(high) * LEAST_ERROR;
  }

  private fill(index: number): Float64Array {
    const { node, radius, coefficients, places } = this.expand(index);
    const unit = twoTo(-Number(places));
    const [value, slope] = coefficients;
    const valueHigh = Number(value);
    const slopeHigh = upperHalf(Number(slope));
    const parts = [valueHigh, value - BigInt(valueHigh), slopeHigh, slope - BigInt(slopeHigh)];
    const cell = [...parts, ...coefficients.slice(2, DEGREE + 1)].map((part) => Number(part) * unit);
    let error = 0;
    for (let k = TERMS - 1; k >= 2; k--) {
      // The roundings that a term meets, or twice a term that is left out.
      const share = k > DEGREE ? 2 : 4 * k * ROUNDING;
      error = error * radius + share * Math.abs(Number(coefficients[k]) * unit);
    }
    if (this.cells.length === 0) this.cells = Array.from({ length: this.nodes });
    this.cells[index] = Float64Array.of(...cell, error, node);
    return this.cells[index];
  }
}
