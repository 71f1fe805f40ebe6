// Writes files whole or not at all: each is drafted beside its place, and renamed into it once all are complete.
import { closeSync, fchmodSync, fsync, openSync, renameSync, rmSync, writeFile } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { Destination } from "./destination.ts";
import { writeFailure } from "./failure.ts";
import { STOP_SIGNALS } from "./signals.ts";

const PERMISSION_BITS = 0o777;

export async function writeWhole(files: [Destination, string][]): Promise<void> {
  const drafts = new Map<Destination, string>();
  const cleanUp = (): void => {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  // Signals are caught only here. At any other time nothing needs undoing, and the system's own handling is prompter.
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    for (const [destination, text] of files) await naming(destination, () => writeDraft(destination, text, drafts));
    for (const [destination, draft] of drafts) await naming(destination, () => renameSync(draft, destination.path));
  } finally {
    cleanUp();
  }
}

async function naming(destination: Destination, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw writeFailure(destination.name, error);
  }
}

async function writeDraft(destination: Destination, text: string, drafts: Map<Destination, string>): Promise<void> {
  const { path, existing } = destination;
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return promisify(writeFile)(path, text);

  const draft = join(dirname(path), `.exactstats-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  // Opened synchronously, so that no signal handler runs between the draft's creation and its listing.
  const descriptor = openSync(draft, "wx");
  drafts.set(destination, draft);
  try {
    if (existing) fchmodSync(descriptor, Number(existing.mode) & PERMISSION_BITS);
    await promisify(writeFile)(descriptor, text);
    await promisify(fsync)(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
