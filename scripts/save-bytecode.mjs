// Runs the command with these arguments, then saves the bytecode of every function that it used.
import { writeFileSync } from "node:fs";
import { cachePath, script } from "../dist/cli.cjs";

process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
