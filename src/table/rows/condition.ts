// What a condition such as `price>=10` says: its column, its operator and its values.
import { UsageError } from "../batch/errors.ts";
import type { Columns } from "../columns/names.ts";

export type Operator = "=" | "!=" | "<" | "<=" | ">" | ">=" | "~";

export interface Operand {
  text: string;
  /** It stood in quotes, so it is text whatever its form. */
  isQuoted: boolean;
}

export interface Condition {
  typed: string;
  column: string;
  operator: Operator;
  /** All that follows the operator. */
  value: Operand;
  /** The value, separated at its commas if the operator takes a list. */
  items: Operand[];
}

const OPERATORS = /!=|<=|>=|[=<>~]/g;
const QUOTED = /^(?:"((?:[^"]|"")*)"|'([^']*)')$/s;
/** The name in a second condition: `... and price>3`, `...,price>3` or `...&&price>3`. */
const JOINED = /(?:\s(?:and|or|&|\|)\s|,|&&|\|\|)\s*([^,]+?)\s*[!=<>~]/i;
const LIST_ITEM = /(?:^|,)(\s*"(?:[^"]|"")*"\s*(?=,|$)|[^,]*)/g;

export function wrongCondition(typed: string, why: string): UsageError {
  const examples = "'price>=10', 'region=north,south', 'day<=2025-01-31' or 'note~gift'";
  return new UsageError(`the condition ${JSON.stringify(typed)} ${why}; --where takes conditions such as ${examples}`);
}

function operandOf(typed: string): Operand {
  const quoted = QUOTED.exec(typed.trim());
  const text = quoted ? (quoted[1]?.replaceAll('""', '"') ?? quoted[2]) : typed.trim();
  return { text: text.normalize(), isQuoted: quoted !== null };
}

function faultIn({ operator, value: { text, isQuoted } }: Condition, columns: Columns): string | undefined {
  const second = JOINED.exec(text)?.[1];
  if (!isQuoted && second && columns.find(second) !== undefined)
    return "joins two conditions: give each its own --where, or list the values with commas";
  if (!isQuoted && /^[=<>~]/.test(text))
    return `has the operator ${operator}${text[0]}, which is none of = != < <= > >= ~ (put a value that starts with ${text[0]} in double quotes)`;
  return text === "" && operator !== "=" && operator !== "!=" ? `has no value after ${operator}` : undefined;
}

/** A column's name may hold an operator, so a condition is read at each of its operators. */
function readingsOf(typed: string): Condition[] {
  const nameEnd = /^\s*"(?:[^"]|"")*"/.exec(typed)?.[0].length ?? 1;
  return [...typed.matchAll(OPERATORS)]
    .filter(({ index }) => index >= nameEnd)
    .map(({ 0: sign, index }) => {
      const [operator, rest] = [sign as Operator, typed.slice(index + sign.length)];
      const value = operandOf(rest);
      const isList = operator.endsWith("=") && !/[<>]/.test(operator) && !value.isQuoted;
      const items = isList ? [...rest.matchAll(LIST_ITEM)].map(([, item]) => operandOf(item)) : [value];
      return { typed, column: operandOf(typed.slice(0, index)).text, operator, value, items };
    });
}

/** @throws {UsageError} if the text is no condition for any table. */
export function checkCondition(typed: string): void {
  if (readingsOf(typed).length === 0) throw wrongCondition(typed, "needs a column and one of = != < <= > >= ~");
}

/**
 * The reading with the longest name that the table has, or else the first.
 *
 * @throws {UsageError} if the table has the column, and the rest is wrong.
 */
export function readCondition(typed: string, columns: Columns): Condition {
  const readings = readingsOf(typed);
  const found = readings.findLast(({ column }) => columns.find(column) !== undefined);
  const fault = found && faultIn(found, columns);
  if (fault) throw wrongCondition(typed, fault);
  return found ?? readings[0];
}
