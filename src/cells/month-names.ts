const MONTH_NAMES = [
  "january januar jänner janvier enero gennaio janeiro januari",
  "february februar février febrero febbraio fevereiro februari",
  "march märz mrz mars marzo março maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august août agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember décembre diciembre dicembre dezembro",
];

/** Each name, and its abbreviations of three and four letters. */
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) =>
    names
      .split(" ")
      .flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4)].map((key) => [key, index + 1] as const)),
  ),
);

/** From 1 to 12, or NaN if the word names no month. */
export function monthNamed(word: string): number {
  return MONTHS.get(word.toLowerCase()) ?? NaN;
}
