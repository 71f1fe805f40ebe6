// Carries out a call: reads, renders, writes.
import { setFlagsFromString } from "node:v8";
import { nodePlatform } from "../node/platform.ts";
import type { ReadOptions } from "../read/opening/options.ts";
import { usePlatform } from "../read/platform/platform.ts";
import type { Notice } from "../table/batch/notice.ts";
import type { Call } from "./call.ts";
import { type Product, perform } from "./commands.ts";
import { type Destination, findDestinations } from "./output/destination.ts";
import { Progress } from "./output/progress.ts";
import { print, screenOf, tell } from "./output/streams.ts";

/** V8 would let garbage grow to several times what is in use. Only the command, which owns its process, may change that. */
function spareMemory(): void {
  for (const flag of ["--heap-growing-percent=15", "--semi-space-growth-factor=1"]) setFlagsFromString(flag);
}

export async function run(call: Call): Promise<void> {
  usePlatform({ ...nodePlatform, spareMemory });
  const { output, state } = findDestinations(call.files, call.output, call.saveState);
  const notices: Notice[] = [];
  const view = { ...call, notices, screen: screenOf(output ? undefined : process.stdout) };
  const product = await watched(notices, (listeners) => perform(call, listeners, view));

  const files: [Destination, string][] = [];
  if (state && product.state !== undefined) files.push([state, product.state]);
  if (output) files.push([output, product.text]);
  if (files.length > 0) await (await import("./output/write.ts")).writeWhole(files);
  if (!output) await print(product.text);
}

/** Shows the work's progress and notices as they come, and collects the notices. */
async function watched(notices: Notice[], work: (listeners: ReadOptions) => Promise<Product>): Promise<Product> {
  const progress = new Progress();
  try {
    return await work({
      onProgress: (bytes, total) => progress.update(bytes, total),
      onNotice(notice) {
        notices.push(notice);
        progress.erase();
        tell(notice.level, notice.message);
      },
    });
  } finally {
    progress.stop();
  }
}
