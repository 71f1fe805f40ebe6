// A progress bar on standard error. It never hides the cursor, so an interrupted run has nothing to restore.

import type { Screen } from "../../render/present/view.ts";
import { paint } from "../../render/terminal/style.ts";
import { isCapableTerminal, printAside, screenOf } from "./streams.ts";

const FIRST_DRAW_MS = 1000;
const REDRAW_MS = 100;
const BAR_WIDTH = { least: 5, most: 30 };
const ERASE_LINE = "\r\x1b[K";

function size(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(2)} GB`;
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${Math.round(bytes / 1e3)} kB`;
}

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole} s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The bar's line, narrower than the screen: one that wrapped could not be erased. */
export function progressLine(bytes: number, total: number | undefined, seconds: number, screen: Screen): string {
  const room = screen.width - 1;
  const rate = `${size(bytes / seconds)}/s`;
  if (!total) return `${size(bytes)} read  ${rate}  ${duration(seconds)}`.slice(0, room);

  const share = Math.min(bytes / total, 1);
  const left = share < 1 ? `${duration((seconds * (1 - share)) / share)} left` : "finishing";
  const words = `${String(Math.floor(share * 100)).padStart(3)}% of ${size(total)}  ${rate}  ${left}`;
  const width = Math.min(BAR_WIDTH.most, room - words.length - 1);
  if (width < BAR_WIDTH.least) return words.slice(0, room);
  const filled = Math.floor(share * width);
  return `${paint(screen, "cyan", "█".repeat(filled))}${paint(screen, "dim", "░".repeat(width - filled))} ${words}`;
}

export class Progress {
  readonly #start = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;
  #nextDraw = this.#start + FIRST_DRAW_MS;
  #shown = false;
  #bytes = 0;
  #total: number | undefined;

  constructor() {
    // The timer moves the bar while the input stalls; `update` moves it while reading keeps timers from running.
    if (isCapableTerminal(process.stderr)) this.#timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
  }

  update(bytes: number, total: number | undefined): void {
    this.#bytes = bytes;
    this.#total = total;
    if (this.#timer) this.#draw();
  }

  /** Makes room for a message; the bar comes back below it. */
  erase(): void {
    if (this.#shown) printAside(ERASE_LINE);
    this.#shown = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#nextDraw = Infinity;
    this.erase();
  }

  #draw(): void {
    const now = performance.now();
    if (now < this.#nextDraw || this.#bytes === 0) return;
    this.#nextDraw = now + REDRAW_MS;
    this.#shown = true;
    const seconds = (now - this.#start) / 1000;
    printAside(ERASE_LINE + progressLine(this.#bytes, this.#total, seconds, screenOf(process.stderr)));
  }
}
