// What people and programs write in place of a missing number or date. Among text, these are values.

/** Statistics offices also write `: c` for confidential, and `[x]` or `(X)` for not available. */
const MARKERS =
  /^(?:n\/?a|n\.a\.|#n\/a|<na>|\(na\)|[-+]?nan|nat|null|\(null\)|\\n|none|[?…–—−]|-+|\.{1,4}|\*{3,}|:(?: [a-z]{1,3})?|\[[cxz]\]|\([dx]\)|\p{Sc} *-|- *\p{Sc})$/iu;

export function isMarker(text: string): boolean {
  return text.length < 9 && MARKERS.test(text);
}
