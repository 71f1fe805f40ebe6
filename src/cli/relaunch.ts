// WebAssembly reserves 10 GB of addresses for each memory, which `ulimit -v` forbids, unless Node is told to do without.
import { addressSpaceLeft } from "../node/memory.ts";
import { STOP_SIGNALS } from "./output/signals.ts";

const FLAG = "--disable-wasm-trap-handler";

export function needsRelaunch(): boolean {
  return (
    !process.execArgv.includes(FLAG) && addressSpaceLeft() < Infinity && process.allowedNodeEnvironmentFlags.has(FLAG)
  );
}

/** Makes the same call in a Node that has the flag, and ends as that one does. */
export async function relaunch(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], { stdio: "inherit" });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => {
    process.exitCode = status ?? undefined;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
