import { messageOf, UsageError } from "../table/batch/errors.ts";
import { parseArguments } from "./arguments.ts";
import { print, tell } from "./output/streams.ts";
import { needsRelaunch, relaunch } from "./relaunch.ts";

const BAD_DATA = 1;
const WRONG_CALL = 2;

async function main(args: string[]): Promise<void> {
  const request = parseArguments(args);
  if (typeof request === "string") return print(request);
  if (needsRelaunch()) return relaunch();
  const { run } = await import("./run.ts");
  await run(request);
}

function succeed(): void {
  process.exitCode ??= 0;
}

function fail(error: unknown): void {
  tell("error", messageOf(error));
  process.exitCode = error instanceof UsageError ? WRONG_CALL : BAD_DATA;
}

process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});
main(process.argv.slice(2)).then(succeed, fail);
