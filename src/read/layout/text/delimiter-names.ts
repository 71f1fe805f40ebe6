/** A tab is awkward to type in a shell, so the usual delimiters also go by name. */
export const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ["\\t", "\t"],
  ["tab", "\t"],
  ["space", " "],
  ["comma", ","],
  ["semicolon", ";"],
  ["pipe", "|"],
]);
