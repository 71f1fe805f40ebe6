import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDate } from "../../src/cells/date.ts";
import { DateRange } from "../../src/cells/date-range.ts";

const rangeOf = (texts) => texts.reduce((range, text) => range.add(parseDate(text)), new DateRange());
const iso = (text) => rangeOf([text]).bounds().min;

describe("parseDate", () => {
  const spellings = {
    "2024-03-25": [
      ...["2024-03-25", "2024/3/25", "2024.03.25", "2024. 3. 25.", "20240325", "2024年3月25日", "2024-Mar-25"],
      ...["25/03/2024", "3/25/2024", "3/25/24", "25.3.2024", "25.03.24", "25-03-2024", "25. 3. 2024"],
      ...["25 March 2024", "25-MAR-24", "25MAR2024", "Mar 25, 2024", "Mar. 25 2024", "March 25th, 2024"],
      ...[
        "Monday, March 25, 2024",
        "25. März 2024",
        "25 de marzo de 2024",
        "2024-03-25 00:00:00",
        "3/25/2024 12:00 AM",
      ],
    ],
    "2024-03-25T14:05:00": [
      ...[
        "2024-03-25T14:05:00",
        "2024-03-25 14:05",
        "20240325T140500",
        "3/25/2024 2:05 PM",
        "3/25/2024, 2:05:00\u202fpm",
      ],
      ...["25/03/2024 14.05.00", "March 25, 2024 at 2:05 p.m.", "Mon Mar 25 14:05:00 2024", "2024-03-25 14:05:00.000"],
    ],
    "2024-03-25T14:05:00Z": [
      ...["2024-03-25T14:05:00Z", "2024-03-25T19:35:00+05:30", "2024-03-25 09:05:00-05", "2024-03-26T00:05+1000"],
      ...["2024-03-25 14:05:00 UTC", "Mon, 25 Mar 2024 10:05:00 EDT", "25/Mar/2024:15:05:00 +0100"],
      ...["Mon Mar 25 2024 15:05:00 GMT+0100 (Central European Standard Time)", "Mon Mar 25 14:05:00 UTC 2024"],
    ],
    "2024-03-25T14:05:00.250": ["2024-03-25T14:05:00.25", "2024-03-25 14:05:00,250"],
    "1969-12-31T23:59:59.000000001": ["1969-12-31T23:59:59.000000001"],
    "1969-01-13": ["1/13/69"],
    "2068-01-13": ["1/13/68"],
    "0001-01-01": ["0001-01-01"],
  };
  for (const [expected, texts] of Object.entries(spellings)) {
    test.each(texts)(`%s is ${expected}`, (text) => expect(iso(text)).toBe(expected));
  }

  test.each([
    ...[
      "",
      "2024",
      "12:30:00",
      "1.2.10",
      "10.0.12.1",
      "13/13/2024",
      "2023-02-29",
      "1900-02-29",
      "0000-00-00",
      "1/2/345",
    ],
    ...[
      "2024-03-25 25:00",
      "2024-03-25 13:00 PM",
      "2024-03-25x",
      "2024-03-2x",
      "555-12-1234",
      "Room 12, 2024",
      "2024-03-25 12",
    ],
  ])("%j is no date", (text) => expect(parseDate(text)).toBeUndefined());

  test("every moment of the years 1 to 9999 comes back as it was written", () => {
    const moments = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    fc.assert(
      fc.property(moments, (date) => {
        expect(iso(date.toISOString())).toBe(date.toISOString().replace(".000", ""));
        expect(iso(date.toISOString().slice(0, 10))).toBe(date.toISOString().slice(0, 10));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe("DateRange", () => {
  test("one date that reads only one way decides the column", () => {
    expect(rangeOf(["01/02/2024", "13/01/2024"]).bounds()).toEqual({
      min: "2024-01-13",
      max: "2024-02-01",
      order: "day-first",
      ambiguous: false,
      mixed: false,
    });
  });

  test("a column that reads both ways says so, and takes the preferred order", () => {
    const range = rangeOf(["01/02/2024", "03/01/2024"]);
    expect(range.bounds()).toMatchObject({ min: "2024-01-02", ambiguous: true });
    expect(range.bounds("day-first")).toMatchObject({ min: "2024-01-03", ambiguous: true });
  });

  test("dots put the day first", () => {
    expect(rangeOf(["01.02.2024"]).bounds()).toMatchObject({ min: "2024-02-01", ambiguous: false });
  });

  test("a column with both orders says so, and loses no date", () => {
    expect(rangeOf(["13/01/2024", "02/14/2024"]).bounds()).toMatchObject({
      min: "2024-01-13",
      max: "2024-02-14",
      mixed: true,
    });
  });

  test("a group is read in its column's order", () => {
    const column = rangeOf(["01/02/2024", "13/01/2024"]);
    expect(rangeOf(["01/02/2024"]).bounds("month-first", column)).toMatchObject({
      min: "2024-02-01",
      ambiguous: false,
    });
  });

  test("any split, merged through JSON, gives the bounds of the whole", () => {
    const texts = fc.constantFrom(
      "01/02/2024",
      "13/01/2020",
      "2/14/2030",
      "2024-01-02T10:00:00.5",
      "1.3.2019",
      "1950-05-05",
    );
    fc.assert(
      fc.property(fc.array(texts), fc.array(texts), (a, b) => {
        const copy = DateRange.fromJSON(JSON.parse(JSON.stringify(rangeOf(b))));
        expect(copy.merge(rangeOf(a)).bounds()).toEqual(rangeOf([...a, ...b]).bounds());
      }),
      { seed: 2 },
    );
  });

  test("a damaged state is refused", () => {
    expect(() => DateRange.fromJSON({ ...new DateRange().toJSON(), dayFirst: {} })).toThrow(/damaged/);
  });
});
