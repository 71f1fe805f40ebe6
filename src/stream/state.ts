// What the saved states have in common. Their format is described in docs/streams.md.
import { magnitude } from "../exact/integer.ts";
import { Rational } from "../exact/rational.ts";
import { show } from "../input/checks.ts";
import { StatisticsError } from "../input/errors.ts";

export const VERSION = 1;

/** Throws, naming the field, unless it is sound. */
export type Check = (field: string, isSound: unknown) => void;

/** Checks a state's type and version, and gives the means to check the rest. */
export function openState(type: string, state: unknown): Check {
  const refuse = (reason: string): never => {
    throw new StatisticsError("BAD_STATE", `${type}.fromJSON: ${reason}`);
  };
  const check: Check = (field, isSound) => isSound || refuse(`the state is damaged; see its field "${field}"`);
  if (typeof state !== "object" || !state) refuse(`expected the state that toJSON gives, got ${show(state)}`);
  const { type: found, version } = state as Record<string, unknown>;
  if (isCount(version) && version > VERSION) {
    refuse(`the state has version ${version}, newer than ${VERSION}; upgrade exactstats to read it`);
  }
  check("version", version === VERSION);
  if (found !== type) refuse(`expected a state of type "${type}", got ${show(found)}`);
  return check;
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** As text, since JSON has no -0 and no infinities. */
export function writeDouble(x: number): string {
  return Object.is(x, -0) ? "-0" : String(x);
}

/** NaN for anything that `writeDouble` does not write. */
export function readDouble(text: unknown): number {
  return typeof text === "string" && writeDouble(Number(text)) === text ? Number(text) : NaN;
}

/** In lowest terms, so that equal states have equal text. */
export function writeFraction({ num, den }: Rational): string {
  let [divisor, rest] = [den, magnitude(num)];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return divisor === den ? `${num / den}` : `${num / divisor}/${den / divisor}`;
}

export function readSums(texts: unknown, length: number, check: Check): Rational[] {
  check("sums", Array.isArray(texts) && texts.length === length);
  return Array.from(texts as unknown[], (text) => {
    check("sums", typeof text === "string" && /^-?\d+(\/[1-9]\d*)?$/.test(text));
    const [num, den] = (text as string).split("/").map(BigInt);
    return new Rational(num, den);
  });
}

/** Refuses to merge anything but an instance of the same class. */
export function checkMergeable(type: string, isSame: boolean, other: unknown): void {
  if (!isSame)
    throw new TypeError(`${type}.merge expected a ${type}, got ${show(other)}; ${type}.fromJSON opens a saved state`);
}
