// The form: it offers what a table has, and gives what the user chose.
import { nameOf, visible } from "../render/present/visible.ts";
import type { Notice } from "../table/batch/notice.ts";
import { byId } from "./elements.ts";
import type { Choices, ColumnName } from "./messages.ts";

const PERIODS = ["year", "quarter", "month", "week", "day", "hour", "weekday"];
/** The conditions that take no value. */
const PRESENCE: Record<string, string | undefined> = { missing: "=", present: "!=" };

const form = byId<HTMLFormElement>("choices");
const question = byId("question");
/** In the order of their boxes. */
let columns: ColumnName[] = [];

const field = (name: string): HTMLSelectElement => form.elements.namedItem(name) as HTMLSelectElement;
const textOf = (name: string): string => field(name).value.trim();
const boxes = (): HTMLInputElement[] => [...byId("columns").querySelectorAll("input")];
const shown = (name: string): string => visible(nameOf(name));

/** A field is hidden while it has nothing to offer. */
function offer(name: string, first: string, options: [label: string, value: string][]): void {
  const select = field(name);
  select.replaceChildren(new Option(first, ""), ...options.map(([label, value]) => new Option(label, value)));
  (select.parentElement as HTMLElement).hidden = options.length === 0;
}

export function offerTables({ option, names }: NonNullable<Notice["choices"]>): void {
  if (field(option).options.length > 1) return;
  // Sheets have names of their own; a table's title may be missing or repeated.
  offer(
    option,
    "automatic",
    names.map((name, at) => [shown(name), option === "sheet" ? name : String(at + 1)]),
  );
}

/** Only the first report of a table has all of its columns. */
export function offerColumns(all: ColumnName[]): void {
  if (!question.hidden) return;
  columns = all;
  const labels = all.map(({ name }) => {
    const label = document.createElement("label");
    label.append(
      Object.assign(document.createElement("input"), { type: "checkbox", checked: true }),
      ` ${shown(name)}`,
    );
    return label;
  });
  byId("columns").replaceChildren(...labels);
  const groupings = all.flatMap(({ name, type }): [string, string][] => [
    [shown(name), name],
    ...(type === "date" ? PERIODS : []).map((period): [string, string] => [
      `${shown(name)}: ${period}`,
      `${name}:${period}`,
    ]),
  ]);
  offer("groupBy", "no groups", groupings);
  offer(
    "whereColumn",
    "all rows",
    all.map(({ name }) => [shown(name), name]),
  );
  question.hidden = false;
}

function conditions(): string[] {
  const [column, operator, value] = [field("whereColumn").value, textOf("whereOperator"), textOf("whereValue")];
  const test = PRESENCE[operator] ?? (value && operator + value);
  const name = /[!=<>~"']/.test(column) ? `"${column.replaceAll('"', '""')}"` : column;
  return column && test ? [name + test] : [];
}

function questionChoices(): Choices {
  const ticks = boxes().map(({ checked }) => checked);
  const { value: group } = field("groupBy");
  return {
    columns: ticks.every(Boolean) ? [] : columns.filter((_, at) => ticks[at]).map(({ name }) => name),
    groupBy: group ? [group] : [],
    where: conditions(),
  };
}

export function readChoices(): Choices {
  const all: Choices = {
    sheet: field("sheet").value,
    ...Object.fromEntries(
      ["table", "delimiter", "decimal", "dateOrder", "encoding"].map((name) => [name, textOf(name)]),
    ),
    header: textOf("header") && textOf("header") === "true",
    keepTotals: textOf("keepTotals") && true,
    skip: textOf("skip") && Number(textOf("skip")),
    missing: textOf("missing") && [textOf("missing")],
    ...(question.hidden ? {} : questionChoices()),
  };
  const isGiven = (value: Choices[string]): boolean => value !== "" && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(all).filter(([, value]) => isGiven(value)));
}

export function resetForm(): void {
  form.reset();
  for (const name of ["sheet", "table"]) offer(name, "", []);
  question.hidden = true;
  form.hidden = false;
}

export function watchForm(changed: (isOfReading: boolean) => void): void {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("change", ({ target }) => {
    const { name } = target as HTMLInputElement;
    if (name === "sheet") offer("table", "", []);
    // Another reading may give other columns.
    const isOfReading = !question.contains(target as Node);
    if (isOfReading && name !== "missing" && name !== "keepTotals") question.hidden = true;
    changed(isOfReading);
  });
  for (const [id, checked] of [
    ["all-columns", true],
    ["no-columns", false],
  ] as const) {
    byId(id).addEventListener("click", () => {
      for (const box of boxes()) box.checked = checked;
      changed(false);
    });
  }
}
