import { laneSum, setResult } from "./_lanes";

const FIRST: usize = 8192 * 8;
const RESTS: usize = 2048 * 8;
const SECOND: usize = 2 * RESTS;

export function products(count: usize, xAnchor: f64, yAnchor: f64): void {
  const xAnchors = f64x2.splat(xAnchor);
  const yAnchors = f64x2.splat(yAnchor);
  let parts = f64x2.splat(0);
  let fine = parts;
  let left = parts;
  for (let at = FIRST; at < FIRST + (count << 3); at += 16) {
    const partOfX = v128.load(at);
    const partOfY = v128.load(at, SECOND);
    const restOfX = v128.load(at, RESTS);
    const restOfY = v128.load(at, SECOND + RESTS);
    const fineX = f64x2.sub(f64x2.add(restOfX, xAnchors), xAnchors);
    const fineY = f64x2.sub(f64x2.add(restOfY, yAnchors), yAnchors);
    parts = f64x2.add(parts, f64x2.mul(partOfX, partOfY));
    fine = f64x2.add(fine, f64x2.add(f64x2.mul(partOfX, fineY), f64x2.mul(fineX, partOfY)));
    const leftOfY = f64x2.mul(partOfX, f64x2.sub(restOfY, fineY));
    const leftOfX = f64x2.mul(f64x2.sub(restOfX, fineX), partOfY);
    left = f64x2.add(left, f64x2.add(f64x2.add(leftOfY, leftOfX), f64x2.mul(restOfX, restOfY)));
  }
  setResult(0, laneSum(parts));
  setResult(1, laneSum(fine));
  setResult(2, laneSum(left));
}
