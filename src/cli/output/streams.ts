// Standard output and standard error.
import type { WriteStream } from "node:tty";
import type { Screen } from "../../render/present/view.ts";
import { visible } from "../../render/present/visible.ts";
import { paint } from "../../render/terminal/style.ts";
import { writeFailure } from "./failure.ts";

const LEVEL_STYLES = { note: "cyan", warning: "yellow", error: "red" } as const;
const USUAL_TERMINAL_WIDTH = 80;

export function isCapableTerminal(stream: WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

/** How wide a stream is, and whether it takes colour. Without a stream, the answer for a file. */
export function screenOf(stream?: WriteStream): Screen {
  const asked = Number(process.env.COLUMNS);
  const own = stream?.isTTY ? stream.columns || USUAL_TERMINAL_WIDTH : Infinity;
  return {
    width: Number.isInteger(asked) && asked > 0 ? asked : own,
    colour: stream !== undefined && isCapableTerminal(stream) && !process.env.NO_COLOR,
  };
}

// Without a listener, a failed write would also be thrown as an uncaught exception.
function write(stream: WriteStream, text: string, done?: (error?: NodeJS.ErrnoException | null) => void): void {
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  // ASCII is the same in both, and Node copies Latin-1 several times as fast as it encodes UTF-8.
  stream.write(text, /[\u0080-\uffff]/.test(text) ? "utf8" : "latin1", done);
}

/** Writes a result. A reader that has closed the pipe has all that it wants, so that is no error. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    write(process.stdout, text, (error) => {
      if (!error || error.code === "EPIPE") resolve();
      else reject(writeFailure("standard output", error));
    });
  });
}

/** Writes to standard error, where a failure has nowhere to be reported. */
export function printAside(text: string): void {
  write(process.stderr, text);
}

/** Writes a message as one line: it may quote a file's text. */
export function tell(level: keyof typeof LEVEL_STYLES, message: string): void {
  printAside(`exactstats: ${paint(screenOf(process.stderr), LEVEL_STYLES[level], `${level}:`)} ${visible(message)}\n`);
}
