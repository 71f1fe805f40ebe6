import { expect, test } from "vitest";
import { parseDate } from "../../src/cells/date.ts";
import { DateRange } from "../../src/cells/date-range.ts";

const rangeOf = (texts) => texts.reduce((range, text) => range.add(parseDate(text)), new DateRange());

test.each(
  Object.entries({
    "2020-03":
      "2020-03|2020/03|2020M03|2020 M3|03/2020|Mar-2020|March 2020|Mar. 2020|2020 MAR|Mar-20|marzo de 2020|2020年3月",
    "2020-Q3": "2020 Q3|2020Q3|2020-Q3|Q3 2020|Q3-2020|3Q2020|2020-T3",
  }).flatMap(([iso, texts]) => texts.split("|").map((text) => [text, iso])),
)("%s is %s", (text, iso) => expect(rangeOf([text]).bounds()).toMatchObject({ min: iso, max: iso }));

test.each(["2020-13", "2020-00", "2020-1", "2020 Q5", "1234-05", "Max 2020", "2019-2020", "2020.03"])(
  "%s is no date",
  (text) => expect(parseDate(text)).toBeUndefined(),
);

test("dates are printed in the finest form among them, also after a merge", () => {
  const merged = (a, b) =>
    rangeOf([a])
      .merge(DateRange.fromJSON(rangeOf([b]).toJSON()))
      .bounds();
  expect(merged("2020 Q1", "2021 Q4")).toMatchObject({ min: "2020-Q1", max: "2021-Q4" });
  expect(merged("2020 Q2", "2021-05")).toMatchObject({ min: "2020-04", max: "2021-05" });
  expect(merged("2020-02", "2021-05-06")).toMatchObject({ min: "2020-02-01", max: "2021-05-06" });
});
