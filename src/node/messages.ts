// What passes between the pool and its threads.

export interface Request {
  id: number;
  task: string;
  input: unknown;
}

/** An error's class does not survive the passage, so a `DataError` and a `UsageError` are named. */
export type Reply = { id: number; output: unknown } | { id: number; error: unknown; errorName: string | undefined };

/** Moving a buffer has a cost of its own, so small arrays are copied. */
const LARGEST_COPIED = 4096;

/** The buffers of the large typed arrays in plain data. */
export function buffersIn(data: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBufferLike>();
  const seen = new Set<object>();
  function visit(value: unknown): void {
    if (typeof value !== "object" || value === null) return;
    if (ArrayBuffer.isView(value)) {
      if (value.byteLength > LARGEST_COPIED) buffers.add(value.buffer);
    } else if (!seen.has(value)) {
      seen.add(value);
      for (const member of Array.isArray(value) ? value : Object.values(value)) visit(member);
    }
  }
  visit(data);
  return [...buffers] as ArrayBuffer[];
}
