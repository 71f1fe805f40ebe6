// What a row's label suggests. It never decides: `Total` is also a company, and `All` a value.

export interface Hint {
  /** `blank` lacks the label, number or date that the other rows have; `name` has a label that suggests nothing. */
  kind: "total" | "all" | "mean" | "statistic" | "blank" | "name";
  /** The label holds nothing but the word. */
  isBare: boolean;
  /** The same for rows that are labelled alike, as `North subtotal` and `South subtotal` are. */
  family: string;
  text: string;
}

const TOTAL =
  /(?<![\p{L}\d])(?:(?:sub|sous|del)?[- ]?(?:total(?:s|e|es|en|t|i)?|totaa?l|totaux)|aggregated?|tot|sum|summa|\p{L}*summe|somme|suma|soma|gesamt\p{L}*|insgesamt|zusammen|ensemble|razem|ogółem|celkem|spolu|ukupno|skupaj|kokku|összesen|yhteensä|i alt|toplam|jumlah|tổng|σύνολο|итого?|всего|всього|разом|общо|المجموع|सकल|कुल|σ)(?![\p{L}\d])|[合小总總総][计計数數]|^[計计계]$|[합소총]계|รวม/u;
const QUALIFIER = /grand|overall|g[eé]n[eé]rale?|geral|\P{L}/gu;
const ALL =
  /^\P{L}*(?:all|alle|tous|toutes|tod[oa]s|tutti|overall|both|combined|everyone|whole|world|national|全体|全国|전체)(?!\p{L})/u;
const MEAN =
  /(?<!\p{L})(?:(?:geo)?mean|averages?|avg|mittelwert|durchschnitt|moyenne|m[eé]dia|promedio|gemiddelde|среднее|平均|평균)(?!\p{L})/u;
const STATISTIC =
  /^(?:count|n|median|min(?:imum)?|max(?:imum)?|highest|lowest|s\.?d|sem?|std?\.? ?(?:dev|err(?:or)?)?|standard (?:deviation|error)|variance|range|%? ?(?:cv|rsd) ?\(?%?\)?)[.:]*$/;
const BALANCE =
  /^(?:(?:opening|closing|beginning|starting|ending|final|account|available|current|previous|new) balance\b|balance(?::?$| (?:as |at |on |brought|carried|forward|[bc]\/[fd]))|(?:(?:alter|neuer|nouveau|ancien) |anfangs|end|schluss|begin|eind)?(?:saldo|kontostand|solde)(?::?$| (?:a[lmu]|per|vom|ini[tcz]ial|final|anterior)))/i;
const WORDS = [
  ["total", TOTAL],
  ["mean", MEAN],
  ["all", ALL],
  ["statistic", STATISTIC],
] as const;
/** A longer text is a sentence. */
const LONGEST = 80;

export function hintOf(text: string): Hint {
  const lower = text.length > LONGEST ? "" : text.toLowerCase();
  for (const [kind, spelling] of WORDS) {
    const word = spelling.exec(lower)?.[0];
    if (!word) continue;
    const isBare = lower.replace(word, "").replace(QUALIFIER, "") === "";
    return { kind, isBare, family: kind === "total" ? word.replace(/\P{L}/gu, "") : lower, text };
  }
  return { kind: text ? "name" : "blank", isBare: false, family: "", text };
}

export function isWorded(hint: Hint | undefined): hint is Hint {
  return hint !== undefined && hint.family !== "";
}

/** What the label alone adds to the evidence that its row sums up others, in bits. */
export function priorOf({ kind, isBare }: Hint): number {
  if (kind === "total") return isBare ? 10 : 6;
  return kind === "blank" ? 5 : kind === "all" || kind === "mean" ? (isBare ? 6 : 3) : 0;
}

/** Whether a reader should be told if a row with this label is kept. `sum` and `Total Recall` are everyday values. */
export function isPlainlyTotal({ kind, isBare, family }: Hint): boolean {
  return (
    kind === "total" &&
    (family.startsWith("sub") || (isBare && !/^(?:aggregated?|sum|tot|som[am]e?|suma|ensemble|σ)$/.test(family)))
  );
}

/** `All`, `Average` and `All files` speak of the other rows. `All Saints` does not. */
export function isOverall({ kind, isBare, text }: Hint): boolean {
  return (kind === "all" || kind === "mean") && (isBare || /^(?:[Aa]ll[- ][\p{Ll} ]+s|ALL [A-Z]+S)$/u.test(text));
}

/** Among dates or numbers, such a label can only sum them up. `All` and `ensemble` may be one more setting, after 10 and 100. */
export function namesSummary({ kind, family, text }: Hint): boolean {
  if (kind === "total") return !/^(?:ensemble|aggregated?)$/.test(family);
  return kind === "mean" || /^(?:summary|overall)\b/i.test(text);
}

export function namesYear(text: string): boolean {
  return /^(?:annual|year|jahr|année|año|anual)$/i.test(text);
}

/** `OECD average` may speak of the other rows. */
export function endsInMean({ text }: Hint): boolean {
  return /(?<!moving|rolling|running)\s(?:average|avg\.?|mean):?$/i.test(text);
}

/** The row is a share of the one above it, so a total does not count it. */
export function isShareLabel(text: string): boolean {
  return /^\P{L}*(?:of which|thereof|darunter|dar\.|dont|waarvan|w\.o\.|di cui|de los cuales|varav|heraf|herav|w tym|из них|うち)(?![a-z])/iu.test(
    text,
  );
}

/** What an account holds before or after the entries of a statement. */
export function isBalanceLabel(text: string): boolean {
  return BALANCE.test(text);
}

/** Whether a cell is the short label of a total, or the name of a statistic. */
export function isSummaryLabel(text: string): boolean {
  const { kind, isBare } = hintOf(text);
  return kind === "total" ? text.length < 40 : isBare && kind !== "all";
}

/** No company or category has such a name. */
export function isGrandTotal({ text }: Hint): boolean {
  return /grand|g[eé]n[eé]ral|geral|overall|ergebnis|[总總総][计計]/i.test(text);
}
