import { describe, expect, test } from "vitest";
import { read } from "./read.mjs";

/** Each case has the file, its columns, and what must be said of it; else nothing may be. Options may follow. */
export function cases(title, table) {
  describe(title, () => {
    test.each(Object.entries(table))("%s", async (_, [content, columns, said = /^$/, options]) => {
      const result = await read(content, options);
      expect(result.columns).toEqual(columns);
      expect(result.said).toMatch(said);
    });
  });
}
