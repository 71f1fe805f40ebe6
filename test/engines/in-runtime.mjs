// For Node, Bun and Deno: in-runtime.mjs CALLS_FILE ANSWERS_FILE
import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { answer } from "./answer.mjs";

writeFileSync(argv[3], JSON.stringify(await answer(readFileSync(argv[2], "utf8"))));
