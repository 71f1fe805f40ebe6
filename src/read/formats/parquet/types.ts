// What the stored values of each declared type mean.
import { utf8 } from "../../bytes/text.ts";
import type { SchemaElement } from "../../libraries/parquet.ts";
import type { Entries } from "./entries.ts";
import { FLOAT, FLOAT16, halfFromBits, widened } from "./narrow-floats.ts";
import { decimals, doubles, integers } from "./numbers.ts";
import { scaleOf } from "./schema.ts";
import { type Stored, viewOf } from "./stored.ts";
import { dates, julianTimestamps, timesOfDay, timestamps } from "./times.ts";
import { bytesAsText, intervalText, spelled, texts, uuidText } from "./words.ts";

function floats({ count, bytes, spans }: Stored): Entries {
  const all = new Float64Array(count);
  const view = viewOf(bytes);
  if (bytes.length === 8 * count && !spans) new Uint8Array(all.buffer).set(bytes);
  else if (!spans) for (let i = 0; i < count; i++) all[i] = widened(view.getFloat32(4 * i, true), FLOAT);
  else for (let i = 0; i < count; i++) all[i] = widened(halfFromBits(view.getUint16(spans[2 * i], true)), FLOAT16);
  return doubles(all);
}

/** A type is declared as a logical type, or in the older way as a converted type, or both. */
function fromIntegers(stored: Stored, element: SchemaElement): Entries {
  const { converted_type: converted = "", logical_type: logical } = element;
  if (logical?.type === "TIMESTAMP") return timestamps(stored, logical.unit, logical.isAdjustedToUTC);
  if (logical?.type === "TIME") return timesOfDay(stored, logical.unit);
  if (logical?.type === "DATE" || converted === "DATE") return dates(stored);
  const unit = converted.endsWith("MILLIS") ? "MILLIS" : "MICROS";
  if (converted.startsWith("TIMESTAMP_")) return timestamps(stored, unit, false);
  if (converted.startsWith("TIME_")) return timesOfDay(stored, unit);
  const isSigned = logical?.type === "INTEGER" ? logical.isSigned : !converted.startsWith("UINT_");
  return integers(stored, isSigned, scaleOf(element) ?? 0);
}

export function entriesOf(stored: Stored, element: SchemaElement): Entries {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (type === "INT32" || type === "INT64") return fromIntegers(stored, element);
  if (type === "INT96") return julianTimestamps(stored);
  if (type === "FLOAT" || type === "DOUBLE" || logical?.type === "FLOAT16") return floats(stored);
  const scale = scaleOf(element);
  if (scale !== undefined) return decimals(stored, scale);
  if (logical?.type === "UUID") return spelled(stored, uuidText);
  if (converted === "INTERVAL") return spelled(stored, intervalText);
  return texts(stored, logical?.type === "STRING" || converted === "UTF8" ? utf8 : bytesAsText);
}
