// What count, histogram and outliers print, and how units, durations, dates and weights show.
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../src/render/renderer.ts";
import { folderWith, json, ORDERS, output } from "./in-process.mjs";

const PAIRS = "count,size\nb,10\na,2\nb,2\nb,2\n,2\n";
const FAR = "name,value\na,-90\nb,2\nc,100.0\nd,3\ne,4\nf,3\ng,2\n";

describe("count", () => {
  test("draws a bar for each value", async () => {
    expect(await output(["count", "-c", "count"], { input: PAIRS })).toMatch(
      /^b +3 +60\.0% +█{48}\na +1 +20\.0% +█{16}\n\(missing\) +1 +20\.0% +█{16}$/m,
    );
  });

  test("crosses two columns, with numbers in their order and totals", async () => {
    const text = await output(["count", "-c", "count,size"], { input: PAIRS });
    expect(text).toMatch(
      /^count \\ size +2 +10 +\(total\)\n─+\nb +2 +1 +3 .*\na +1 +0 +1 .*\n\(missing\) .*\n\(total\) +4 +1 +5$/m,
    );
  });

  test("puts a cross table in the order that is asked for", async () => {
    const text = await output(["count", "-c", "count,size", "--ascending"], { input: PAIRS });
    expect(text).toMatch(/size +10 +2 +\(total\)\n─+\na .*\nb /);
  });

  test("lists the pairs under --top, where a cross table would show false zeros", async () => {
    const text = await output(["count", "-c", "count,size", "--top", "1"], { input: PAIRS });
    expect(text).toMatch(/5 rows, the first 1 combination\n.*^b \/ 2 +2 +40\.0%/ms);
  });

  test("adds up weights as decimals", async () => {
    const text = await output(["count", "-c", "a,b", "--weights", "w"], { input: "a,b,w\nx,p,0.1\nx,q,0.2\n" });
    expect(text).toMatch(/^\(total\) +0\.2 +0\.1 +0\.3$/m);
  });

  test("keeps a column named count apart in CSV", async () => {
    expect(await output(["count", "-c", "count", "-f", "csv"], { input: PAIRS })).toBe(
      "group_count,count\nb,3\na,1\n,1\n",
    );
  });
});

test("histogram has a row for each bin, empty ones too", async () => {
  const call = (format) =>
    output(["histogram", "--width", "0.1", "-f", format], { input: "v\n0.12\n0.3\n0.31\n0.47\n" });
  expect(await call("csv")).toBe("from,to,count\n0.1,0.2,1\n0.2,0.3,0\n0.3,0.4,2\n0.4,0.5,1\n");
  expect(await call("table")).toMatch(/^0\.2 to 0\.3 +0 +0\.0%\n0\.3 to 0\.4 +2 +50\.0% +█{48}$/m);
  expect(await call("html")).toContain("<title>0.3 to 0.4: 2</title>");
});

test("histogram's own bins are few enough to read, and keep whole numbers apart", async () => {
  const bins = (values) => json(["histogram"], { input: `v\n${values.join("\n")}\n` });
  expect(await bins([1, 1, 2, 3, 3, 3])).toMatchObject({ edges: [1, 2, 3, 4], counts: [2, 1, 3] });
  const { counts } = await bins(Array.from({ length: 500 }, (_, at) => 1e4 / (at + 1)));
  expect(counts.length).toBeLessThan(60);
  const weighted = await json(["histogram", "-c", "v", "--weights", "w"], { input: "v,w\n1,1\n2,1\n9000000,0\n" });
  expect(weighted.counts.length).toBeLessThan(60);
});

test("outliers shows each row as it was typed, and on which side it lies", async () => {
  const call = (format) => output(["outliers", "-c", "value", "-f", format], { input: FAR });
  expect(await call("csv")).toBe("line,value,name,row_value\n2,-90,a,-90\n4,100,c,100.0\n");
  expect(await call("table")).toMatch(/^2 +-90 +- █+.? +a\n4 +100\.0 +\+ █{9} +c$/m);
});

test.each(FORMATS)("%s has a result for each command when no row is kept", async (format) => {
  for (const call of [["describe"], ["describe", "-g", "region"], ["count"], ["histogram"], ["outliers"]]) {
    const text = await output([...call, ORDERS, "-c", "total", "-w", "total<0", "-f", format]);
    expect(text).toMatch(/\w/);
    expect(text).not.toMatch(/NaN|undefined/);
  }
});

test("the title tells the conditions and the weights", async () => {
  const text = await output([ORDERS, "-w", "price>10", "-w", "days!=", "--weights", "items"]);
  expect(text).toMatch(/; only rows where price>10 and days!=; weighted by items\n\nNumbers +count +weight /);
});

test("groups of files are named without the folder that they share", async () => {
  const folder = folderWith({ "a.txt": "1\n2\n", "b.txt": "3\n4\n" });
  const text = await output([`${folder}/a.txt`, `${folder}/b.txt`, "--by-file", "-s", "mean"]);
  expect(text).toMatch(/^a\.txt +2 +1\.5.*\nb\.txt +2 +3\.5/m);
});

test("a unit follows its column's name, and durations look as they were typed", async () => {
  const input = "load,lap\n12.5 kg,1:02:03\n13 kg,1:02:05\n";
  const text = await output(["-s", "mean,variance"], { input });
  expect(text).toMatch(/^load \(kg\) +2 +12\.75 /m);
  expect(text).toMatch(/^lap +2 +1:02:04 +2 /m);
  expect(await output(["-s", "mean", "-f", "csv"], { input })).toMatch(/,mean,unit\nload,.*,kg\nlap,.*,3724,s\n/);
});

test("dates are drawn as rows over time", async () => {
  const input = "day,v\n2025-01-01,1\n2025-02-01,1\n2025-02-01,1\n2025-04-01,1\n";
  expect(await output([], { input })).toMatch(/rows over time\n─+\nday .* ▄{10}▇{10} {10}▄{10}$/m);
  expect(await output(["-f", "html"], { input })).toContain("<title>2025-02: 2 rows</title>");
});

test("a weight of 0 takes its row out of a fitted line, and out of its count", async () => {
  const input = "x,y,w\n1,2,1\n2,5,1\n3,90,0\n4,7,1\n";
  const fit = (...args) => json(["regress", "--x", "x", "--y", "y", ...args], { input });
  expect(await fit("--weights", "w")).toEqual(await fit("-w", "w>0"));
});

test("merge takes the quantile method that its note names", async () => {
  const cwd = folderWith({ "a.csv": "v,w\n1,0.5\n2,0.5\n3,0.5\n4,0.5\n" });
  await output(["a.csv", "--weights", "w", "--save-state", "a.state"], { cwd });
  const q1 = (...args) => output(["merge", "a.state", "-s", "q1", ...args], { cwd });
  expect([await q1(), await q1("--quantile-method", "1")]).toEqual(["1.5\n", "1\n"]);
});

test("a name with a comma can stand in quotes after every flag", async () => {
  const [input, name] = ['"a,b",v\n1,2\n2,4\n3,6\n', '"a,b"'];
  const { groups } = await json(["-g", `${name}:2`, "--weights", name, "-w", `${name}>1`], { input });
  expect(groups).toMatchObject([{ key: { "a,b:2": 2 }, columns: [{ weight: 5 }] }]);
  for (const x of [name, "a,b"]) expect((await json(["regress", "--x", x, "--y", "v"], { input })).slope).toBe(2);
});

test("a line break from Windows is still a line break in CSV", async () => {
  expect(await output(["count", "-c", "1", "-f", "csv"], { input: '"a\r\nb",v\r\nx,1\r\n' })).toBe(
    '"a\nb",count\nx,1\n',
  );
});

test("a histogram is drawn in one piece, on edges that are round in its unit", async () => {
  expect(await output(["histogram"], { input: "t\n0:45:10\n1:30:00\n1:55:00\n" })).toMatch(/^0:30:00 to 1:00:00 /m);
  expect(await output(["histogram"], { input: "size\n3 MiB\n1.5 GiB\n1 KiB\n" })).toMatch(/^1G to 2G /m);
  const long = await output(["histogram", "--width", "1"], { input: "v\n1\n50\n", terminal: "stdout" });
  expect(long.match(/share/g)).toHaveLength(1);
});

test("a chart of weighted values says that its bars are weights", async () => {
  const input = "v,w\n1,9\n2,9\n3,9\n90,2.5\n";
  const page = await output(["--weights", "w", "-f", "html"], { input });
  expect(page).toContain(": weight 2.5<");
  expect(page).not.toContain("2.5 outliers");
});
