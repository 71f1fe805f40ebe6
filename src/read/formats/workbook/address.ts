// Addresses such as `B7` and `B7:D9`. Rows and columns count from 0 here.

export interface Range {
  top: number;
  left: number;
  /** The last row and the last column, which belong to it. */
  bottom: number;
  right: number;
}

/** -1 if the address has no letters. */
export function columnOf(address: string): number {
  let number = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++) number = number * 26 + (address.charCodeAt(i) & 31);
  return number - 1;
}

/** -1 if the address has no digits. */
export function rowOf(address: string): number {
  let start = 0;
  while (address.charCodeAt(start) >= 65) start++;
  return Number(address.slice(start)) - 1;
}

export function rangeOf(reference: string): Range {
  const [first, last = first] = reference.replaceAll("$", "").split(":");
  return { top: rowOf(first), left: columnOf(first), bottom: rowOf(last), right: columnOf(last) };
}

function lettersOf(column: number): string {
  return column < 0 ? "" : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));
}

export function addressOf(row: number, column: number): string {
  return lettersOf(column) + (row + 1);
}

export function rangeText({ top, left, bottom, right }: Range): string {
  return `${addressOf(top, left)}:${addressOf(bottom, right)}`;
}

/** A range as a person types it: `B7:D9`, or `B:D` for whole columns. */
export function typedRange(text: string): Range | undefined {
  if (!/^\$?[a-z]{1,3}\$?\d*:\$?[a-z]{1,3}\$?\d*$/i.test(text)) return undefined;
  const range = rangeOf(text);
  return { ...range, bottom: range.bottom < 0 ? Infinity : range.bottom };
}
