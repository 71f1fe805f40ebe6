// Installs the package outside the checkout, from its tarball and from the last commit, and uses it as a user would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { parquetWriteBuffer } from "hyparquet-writer";

const scratch = mkdtempSync(join(tmpdir(), "exactstats-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

const SOURCES = {
  "a tarball"() {
    run(".", "npm", "pack", "--ignore-scripts", "--pack-destination", scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(".")}`.replace(/\/$/, ""),
};

/** Says on standard output whether a worker thread sent back any work. */
const WATCH_THREADS = `let replies = 0;
  process.on("worker", (worker) => worker.on("message", () => replies++));
  process.on("exit", () => replies > 1 && require("node:fs").writeSync(1, "threads"));`;

const TYPED_USE = `import { mean, StatisticsError } from "exactstats";
  import { reportFile } from "exactstats/file";
  import { describeFile } from "exactstats/node";
  export const page: Promise<string> = reportFile(new Blob(["1"]));
  export const average: number = mean([{ price: 1 }], { value: "price" });
  export const rows: Promise<number> = describeFile("prices.csv").then((table) => table.rows);
  export const isOurs = (error: unknown): boolean => error instanceof StatisticsError && error.code === "TOO_FEW_VALUES";
  // @ts-expect-error: a name is no number
  mean([{ name: "a" }], { value: "name" });`;

for (const [title, source] of Object.entries(SOURCES)) {
  describe(`installed from ${title}`, () => {
    const project = join(scratch, title);
    const write = (name, contents) => writeFileSync(join(project, name), contents);
    const node = (...args) => run(project, process.execPath, ...args);
    const command = join(project, "node_modules", ".bin", "exactstats");
    const sumOf = (file, ...flags) => [file, "-c", "price", "-s", "sum", ...flags];

    before(() => {
      mkdirSync(project);
      write("package.json", "{}");
      run(project, "npm", "install", "--no-audit", "--no-fund", source());
      write("prices.csv", "item,price\ntea,0.1\nmilk,0.2\n");
      write("prices.parquet", Buffer.from(parquetWriteBuffer({ columnData: [{ name: "price", data: [0.1, 0.2] }] })));
      copyFileSync("test/package/fixtures/prices.xlsx", join(project, "prices.xlsx"));
    });

    test("it brings no other package, and passes on the licences of what it bundles", () => {
      const packages = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
      assert.deepEqual(packages, ["exactstats"]);
      const notices = readFileSync(join(project, "node_modules/exactstats/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
      for (const name of ["commander", "hyparquet", "chardet"]) assert.match(notices, new RegExp(`^${name} `, "m"));
    });

    test("import and require give one and the same library", () => {
      const program = `import("exactstats").then(({ mean, StatisticsError }) =>
        console.log(mean([1e308, 1e308]), StatisticsError === require("exactstats").StatisticsError))`;
      assert.equal(node("-e", program), "1e+308 true");
    });

    test("a loader that cannot require a module gets the library too", () => {
      assert.equal(node("--no-experimental-require-module", "-p", 'require("exactstats").median([1, 4])'), "2.5");
    });

    test("exactstats/node loads by import and by require", () => {
      const use = 'describeFile("prices.csv").then((table) => console.log(table.columns[1].sum))';
      assert.equal(node("--input-type=module", "-e", `import { describeFile } from "exactstats/node"; ${use}`), "0.3");
      assert.equal(node("-e", `require("exactstats/node").${use}`), "0.3");
    });

    for (const file of ["prices.csv", "prices.xlsx", "prices.parquet"]) {
      const use = (input) =>
        `describeFile(${input}, { columns: "price" }).then(({ columns }) => console.log(columns[0].sum))`;

      test(`a loader that cannot require a module, as Jest's cannot, reads ${file}`, () => {
        const bytes = `require("node:fs").readFileSync("${file}")`;
        for (const entry of ["file", "node"])
          assert.equal(
            node("--no-experimental-require-module", "-e", `require("exactstats/${entry}").${use(bytes)}`),
            "0.3",
          );
      });

      test(`a bundle of exactstats/node reads ${file}, far from the package`, () => {
        const stdin = {
          contents: `import { describeFile } from "exactstats/node"; ${use(`"${file}"`)}`,
          resolveDir: project,
        };
        for (const [format, name] of [
          ["esm", "bundle.mjs"],
          ["cjs", "bundle.cjs"],
        ]) {
          const outfile = join(scratch, name);
          assert.deepEqual(buildSync({ stdin, bundle: true, platform: "node", format, outfile }).warnings, []);
          assert.equal(node(outfile), "0.3");
        }
      });

      test(`the command reads ${file}`, () => assert.equal(run(project, command, ...sumOf(file)), "0.3"));
    }

    test("the README's links lead to files of the package", () => {
      const root = join(project, "node_modules", "exactstats");
      const links = readFileSync(join(root, "README.md"), "utf8").match(/(?<=\]\()(?!https?:)[^)#]+/g);
      assert.deepEqual(
        links.filter((link) => !existsSync(join(root, link))),
        [],
      );
    });

    test("the types work in modules and in CommonJS", () => {
      for (const name of ["use.mts", "use.cts"]) write(name, TYPED_USE);
      const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022"];
      assert.equal(run(project, resolve("node_modules/.bin/tsc"), ...flags, "use.mts", "use.cts"), "");
    });

    test("the command uses threads", () => {
      write("long.csv", `item,price\n${"tea,0.1\nmilk,0.2\n".repeat(8_000_000)}`);
      write("watch.cjs", WATCH_THREADS);
      const output = node("--require", "./watch.cjs", command, ...sumOf("long.csv", "--threads", "2"));
      assert.equal(output, "2400000\nthreads");
    });
  });
}
