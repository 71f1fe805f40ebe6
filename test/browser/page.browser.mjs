import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CLI } from "../cli/command.mjs";
import { csvOf, folderWith, ORDERS, output, run } from "../cli/in-process.mjs";
import { expectUsable, openTab, SCREENS } from "./tabs.mjs";

const fixture = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function openPage(options) {
  const path = join(folderWith(), "page.html");
  await output(["page", "-o", path]);
  return openTab(path, options);
}

const settled = (tab) => tab.locator("#result:visible, #failure:not(:empty)").waitFor();

async function choose(tab, ...paths) {
  await tab.locator("#files").setInputFiles(paths);
  await settled(tab);
}

async function saved(tab, format) {
  await settled(tab);
  const [download] = await Promise.all([tab.waitForEvent("download"), tab.getByText(`Save as ${format}`).click()]);
  return readFileSync(await download.path(), "utf8");
}

/** What the command that the page shows prints in a shell. */
async function outputOfShown(tab, cwd) {
  const script = `exactstats() { "$NODE" "$CLI" "$@"; }; ${await tab.locator("#command").textContent()} -f json`;
  return execFileSync("sh", ["-c", script], {
    cwd,
    env: { NODE: process.execPath, CLI },
    encoding: "utf8",
    stdio: "pipe",
  });
}

test("each format gives the command's JSON", async () => {
  const folder = folderWith({ "a.csv.gz": gzipSync(readFileSync(ORDERS)), "b.jsonl": '{"v":0.1}\n{"v":0.2}\n' });
  const tab = await openPage();
  const others = [fixture("package/fixtures/prices.xlsx"), fixture("read/formats/parquet/fixtures/duckdb.parquet")];
  for (const path of [ORDERS, join(folder, "a.csv.gz"), join(folder, "b.jsonl"), ...others]) {
    await choose(tab, path);
    expect(await saved(tab, "JSON"), path).toBe(await output([path, "-f", "json"]));
  }
});

test("the saved HTML and CSV are the command's", async () => {
  const tab = await openPage();
  await choose(tab, ORDERS);
  for (const format of ["HTML", "CSV"])
    expect(await saved(tab, format)).toBe(await output([ORDERS, "-f", format.toLowerCase()]));
});

test("the command that it shows gives the same as the choices, whatever the names", async () => {
  const rows = [
    ['it\'s, "a"', "$price!", "day", "n"],
    ["x", 1, "2025-01-05", 1],
    ["y", 2.5, "2025-02-01", 2],
    ["x", 4, "2025-02-03", 3],
  ];
  const cwd = folderWith({ count: csvOf(rows) });
  const tab = await openPage();
  await choose(tab, join(cwd, "count"));
  await tab.getByLabel("n", { exact: true }).uncheck();
  await tab.getByLabel("Group by").selectOption({ index: 1 });
  await tab.getByLabel("Only rows where").selectOption("$price!");
  await tab.getByLabel("Comparison").selectOption("is more than");
  await tab.getByLabel("Value").fill("1");
  await tab.keyboard.press("Enter");
  const json = await saved(tab, "JSON");
  expect(JSON.parse(json).groups.map(({ columns }) => columns.map(({ sum }) => sum))).toEqual([
    [undefined, 2.5, undefined],
    [undefined, 4, undefined],
  ]);
  expect(await outputOfShown(tab, cwd)).toBe(json);
  await tab.getByLabel("Comparison").selectOption("is");
  expect(JSON.parse(await saved(tab, "JSON")).rows).toBe(1);
});

test("one of several tables can be chosen, and a wrong reading corrected", async () => {
  const cwd = folderWith({
    "two.csv": "Fruit\nkind,price\napple,1\npear,-7\nplum,3\n\nStaff\nname,age,room\nAl,30,1\nBo,40,2\n",
  });
  const tab = await openPage();
  await choose(tab, join(cwd, "two.csv"));
  await tab.getByText("If the file was read wrongly").click();
  await tab.getByLabel("Also missing").fill("-7");
  await tab.keyboard.press("Tab");
  expect(JSON.parse(await saved(tab, "JSON")).columns[1]).toMatchObject({ name: "price", mean: 2 });
  await tab.locator("[name=table]").selectOption({ index: 2 });
  const json = await saved(tab, "JSON");
  expect(JSON.parse(json).columns[1]).toMatchObject({ name: "age", mean: 35 });
  expect(await outputOfShown(tab, cwd)).toBe(json);
});

test.each(["drop", "paste"])("after a %s, a cell that holds markup stays text", async (way) => {
  const markup = "<img src=x onerror=alert(1)>";
  const tab = await openPage();
  await tab.evaluate(
    ([type, text]) => {
      const data = new DataTransfer();
      if (type === "drop") data.items.add(new File([text], "<b>.tsv"));
      else data.setData("text/plain", text);
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(new (type === "drop" ? DragEvent : ClipboardEvent)(type, options));
    },
    [way, `${markup}\tv\n${markup}\t1\nb\t2\n`],
  );
  await settled(tab);
  expect(await tab.locator("#report").textContent()).toContain(markup);
  expect(await tab.locator("img").count()).toBe(0);
});

test("a bad file gets the command's own message", async () => {
  const cwd = folderWith({ "bad.csv": 'k,v\na,1\n"b,2\n' });
  const tab = await openPage();
  await choose(tab, join(cwd, "bad.csv"));
  const { stderr } = await run(["bad.csv"], { cwd });
  expect(`exactstats: error: ${await tab.getByRole("alert").textContent()}\n`).toBe(stderr);
});

test("a long reading shows its progress and can be cancelled, and the next one works", async () => {
  const tab = await openPage();
  await tab.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array(1000).fill(new Blob(["1.5,2\n".repeat(50_000)])), "long.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await tab.waitForFunction(() => document.querySelector("progress").value > 0);
  await tab.getByText("Cancel").click();
  expect(await tab.getByRole("status").textContent()).toBe("Cancelled.");
  await choose(tab, ORDERS);
  expect(await tab.getByRole("status").textContent()).toMatch(/^Read 200 rows/);
});

test("it works by keyboard alone", async () => {
  const tab = await openPage();
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 30 && !(await tab.locator(`${selector}:focus`).count()); presses++)
      await tab.keyboard.press("Tab");
  };
  const chooser = tab.waitForEvent("filechooser");
  await tabTo("#files");
  await tab.keyboard.press("Space");
  await (await chooser).setFiles(ORDERS);
  await settled(tab);
  await tabTo("[name=groupBy]");
  await tab.keyboard.type("r");
  await tab.getByRole("status").getByText("4 groups by region").waitFor();
  await tabTo("[data-format=csv]");
  const [download] = await Promise.all([tab.waitForEvent("download"), tab.keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toBe("orders-summary.csv");
});

test.each(SCREENS)("it is usable at $viewport.width pixels, $colorScheme, before and after a file", async (screen) => {
  const tab = await openPage(screen);
  await expectUsable(tab);
  await choose(tab, ORDERS);
  await tab.getByText("If the file was read wrongly").click();
  await expectUsable(tab);
});
