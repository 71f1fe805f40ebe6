export function copies(count: usize, value: f64): i32 {
  const wanted = f64x2.splat(value);
  let found = i64x2.splat(0);
  // A match is -1 in its lane.
  for (let at: usize = 0; at < count << 3; at += 16) found = i64x2.sub(found, i64x2.eq(v128.load(at), wanted));
  return i32(i64x2.extract_lane(found, 0) + i64x2.extract_lane(found, 1));
}
