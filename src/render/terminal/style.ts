import type { Screen } from "../present/view.ts";

// Only the sixteen standard colours are used: a terminal's theme makes them readable on its own background.
const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof STYLES;

export function paint(screen: Screen, style: Style | undefined, text: string): string {
  if (!screen.colour || !style || text === "") return text;
  const [on, off] = STYLES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
}
