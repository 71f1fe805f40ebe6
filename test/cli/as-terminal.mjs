// Preloaded into the command, so that pipes pass for a terminal on any system.
import { syncBuiltinESMExports } from "node:module";
import tty from "node:tty";

for (const name of process.env.TERMINAL_STREAMS.split(" ")) {
  if (name === "stdin") tty.isatty = (descriptor) => descriptor === 0;
  else Object.assign(process[name], { isTTY: true, columns: 80 });
}
syncBuiltinESMExports();
