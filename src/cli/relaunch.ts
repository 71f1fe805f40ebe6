// WebAssembly reserves 10 GB of addresses for each memory, which `ulimit -v` forbids, unless Node is told to do without.
import { readFileSync } from "node:fs";
import { STOP_SIGNALS } from "./call.ts";

const FLAG = "--disable-wasm-trap-handler";

export function needsRelaunch(): boolean {
  if (process.platform !== "linux" || process.execArgv.includes(FLAG)) return false;
  try {
    const isCapped = /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "latin1"));
    return isCapped && process.allowedNodeEnvironmentFlags.has(FLAG);
  } catch {
    return false;
  }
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
