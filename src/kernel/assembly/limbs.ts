import { laneSum } from "./_lanes";

function onGrid(x: v128, anchor: v128): v128 {
  return f64x2.sub(f64x2.add(x, anchor), anchor);
}

function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}

export function limbSums(count: usize, anchor: f64, ratio: f64): bool {
  const anchorA = f64x2.splat(anchor);
  const anchorB = f64x2.splat(anchor * ratio);
  const anchorC = f64x2.splat(anchor * ratio * ratio);
  const anchorD = f64x2.splat(anchor * ratio * ratio * ratio);
  const zero = f64x2.splat(0);
  let sumA = zero;
  let sumB = zero;
  let sumC = zero;
  let sumD = zero;
  let aa = zero;
  let ab = zero;
  let ac = zero;
  let ad = zero;
  let bb = zero;
  let bc = zero;
  let bd = zero;
  let cc = zero;
  let cd = zero;
  let dd = zero;
  let leftOver = zero;
  for (let at: usize = 0; at < count << 3; at += 16) {
    let rest = v128.load(at);
    const a = onGrid(rest, anchorA);
    rest = f64x2.sub(rest, a);
    const b = onGrid(rest, anchorB);
    rest = f64x2.sub(rest, b);
    const c = onGrid(rest, anchorC);
    rest = f64x2.sub(rest, c);
    const d = onGrid(rest, anchorD);
    leftOver = v128.or(leftOver, f64x2.ne(rest, d));
    sumA = f64x2.add(sumA, a);
    sumB = f64x2.add(sumB, b);
    sumC = f64x2.add(sumC, c);
    sumD = f64x2.add(sumD, d);
    aa = addProduct(aa, a, a);
    ab = addProduct(ab, a, b);
    ac = addProduct(ac, a, c);
    ad = addProduct(ad, a, d);
    bb = addProduct(bb, b, b);
    bc = addProduct(bc, b, c);
    bd = addProduct(bd, b, d);
    cc = addProduct(cc, c, c);
    cd = addProduct(cd, c, d);
    dd = addProduct(dd, d, d);
  }
  // Only eight doubles lie above RESULTS, so these go where the block was.
  store<f64>(0, laneSum(sumA));
  store<f64>(8, laneSum(sumB));
  store<f64>(16, laneSum(sumC));
  store<f64>(24, laneSum(sumD));
  store<f64>(32, laneSum(aa));
  store<f64>(40, laneSum(ab));
  store<f64>(48, laneSum(ac));
  store<f64>(56, laneSum(ad));
  store<f64>(64, laneSum(bb));
  store<f64>(72, laneSum(bc));
  store<f64>(80, laneSum(bd));
  store<f64>(88, laneSum(cc));
  store<f64>(96, laneSum(cd));
  store<f64>(104, laneSum(dd));
  return !v128.any_true(leftOver);
}
