// The calling convention, as types.

/**
 * A `Fraction` of fraction.js.
 *
 * @example
 * import Fraction from "fraction.js";
 * mean([new Fraction(1, 3), new Fraction(1, 2)]).toFraction(); // "5/12"
 */
export interface FractionLike {
  readonly s: bigint | number;
  readonly n: bigint | number;
  readonly d: bigint | number;
  toFraction(): string;
}

/**
 * A `Decimal` of decimal.js.
 *
 * @example
 * import { Decimal } from "decimal.js";
 * sum([new Decimal("0.1"), new Decimal("0.2")]).toString(); // "0.3"
 */
export interface DecimalLike {
  toExponential(): string;
  toSignificantDigits(): unknown;
}

/**
 * A value of any number type that the statistics take. Integers mix with any one other type.
 *
 * @example
 * const values: Numeric[] = [1, 2n, 6];
 * fmean(values); // 3
 */
export type Numeric = number | bigint | FractionLike | DecimalLike;

type NumberOrMissing = Numeric | null | undefined;

/** What a value may be. `D` is the type of the option `asDecimal`, which admits text and objects that print as text. */
export type Readable<D> = [D] extends [true] ? NumberOrMissing | string | object : NumberOrMissing;

/**
 * What to do with `NaN`, `null`, `undefined` and holes.
 *
 * @example
 * mean([1, NaN, 3]); // NaN
 * mean([1, NaN, null, 3], { missing: "skip" }); // 2
 */
export type Missing = "propagate" | "skip" | "throw";

/** A tuple's `"1"` as `1`. */
type Index<Key> = Key extends `${infer Position extends number}` ? Position : Key;

type KeyOf<T, Value> = [T] extends [readonly unknown[]]
  ? { [K in keyof T]-?: T[K] extends Value ? Index<K> : never }[number & keyof T]
  : { [K in keyof T]-?: T[K] extends Value ? K : never }[keyof T];

/**
 * A key of the records, or a function, that gives each record's value. `undefined` for plain values. This and `Given`
 * are conditional types, which lose their names, so that the compiler's error for a wrong key lists the right ones.
 */
export type Selector<T, Value = NumberOrMissing> = unknown extends T
  ? PropertyKey | ((record: T, index: number) => Value) | undefined
  : KeyOf<NonNullable<T>, Value> | ((record: T, index: number) => Value) | undefined;

type IsNever<S> = [S] extends [never] ? true : false;

/**
 * The type of the option `value`, which is `S`. TypeScript checks a call once before it looks at a function such as
 * `(order) => order.price`; `S` would then be `undefined`, and the records refused. The `Record` makes it `never` in
 * that first check, and the signature beside it gives `order` its type.
 */
export type Given<T, S> =
  IsNever<S> extends true ? S | (Record<S & string, never> & ((record: T, index: number) => unknown)) : S;

/** No data have this type. Its `length` makes it an array's nearest match, so the compiler's refusal prints the hint. */
export interface Hint {
  readonly length: number;
  readonly "data must be numbers, or records with the option { value: key }": never;
}

/** Any iterable: of numbers, or of records when `value` says where each record's number is. */
export type Data<T, S = undefined, D = false, Also = never> = Iterable<T> &
  ([S, undefined] extends [undefined, S] ? Iterable<Readable<NoInfer<D>> | Also> | Hint : unknown);

/** A key of the records, or a function, that gives each record's weight. */
export type Weight<T, D = false> = NoInfer<Selector<T, Readable<D>>>;

/** What a selector takes from a record. */
export type Selected<T, S> = S extends (...args: never[]) => infer Value
  ? Value
  : S extends keyof NonNullable<T>
    ? NonNullable<T>[S]
    : T;

/** The type of a value picked from the data. Data of type `any`, such as parsed JSON, count as numbers. */
export type Member<T, S = undefined, D = false> = UnlessDecimal<NoInfer<D>, Present<Selected<T, S>>>;

/** With `asDecimal` every result is a `number`. */
type UnlessDecimal<D, Result> = D extends true ? number : Result;

type Present<Value> = unknown extends Value ? (0 extends 1 & Value ? Value : number) : Value & {};

type Keeping<Value, Kept, Otherwise> = 0 extends 1 & Value
  ? number
  : [Extract<Value, Kept>] extends [never]
    ? Otherwise
    : Extract<Value, Kept> | (Numeric extends Value ? Otherwise : never);

/**
 * The type of a computed result: `Fraction` and `Decimal` data keep their type, and the rest give a `number`.
 *
 * @example
 * const centre = <T extends Numeric>(data: T[]): Computed<T> => mean(data);
 * centre([1n, 2n]); // 1.5
 */
export type Computed<T, S = undefined, D = false> = UnlessDecimal<
  NoInfer<D>,
  Keeping<Member<T, S>, FractionLike | DecimalLike, number>
>;

/**
 * The type of a result that takes a root, which a `Fraction` cannot hold.
 *
 * @example
 * const spread = <T extends Numeric>(data: T[]): Rooted<T> => pstdev(data);
 * spread([1n, 2n]); // 0.5
 */
export type Rooted<T, S = undefined, D = false> = UnlessDecimal<NoInfer<D>, Keeping<Member<T, S>, DecimalLike, number>>;

type Widened<Value> = [Value] extends [never] ? number : Value extends bigint ? bigint : number;

/**
 * The type of a sum or a range, which a `bigint` can hold.
 *
 * @example
 * const total = <T extends Numeric>(data: T[]): Total<T> => sum(data);
 * total([1n, 2n]); // 3n
 */
export type Total<T, S = undefined, D = false> = UnlessDecimal<
  NoInfer<D>,
  Keeping<Member<T, S>, FractionLike | DecimalLike, Widened<Member<T, S>>>
>;

/**
 * The options that every statistic takes. `S` is the type of `value`, and `D` that of `asDecimal`.
 *
 * @example
 * const prices: Options<"price"> = { value: "price", missing: "skip" };
 * max([{ price: 2 }, { price: null }, { price: 5 }], prices); // 5
 */
export interface Options<S = undefined, D extends boolean = false> {
  /** A key, or a function, that takes the value from each record. */
  value?: S | undefined;
  /**
   * `"propagate"` (the default): a `NaN` makes the result `NaN`, and `null` or `undefined` is a `TypeError`.
   * `"skip"`: all three are left out. `"throw"`: each is a `StatisticsError`.
   */
  missing?: Missing | undefined;
  /**
   * Counts each value as the decimal that it spells, so that 0.1 is one tenth. Decimal strings of any length are
   * taken too, and a blank one is missing. Results are `number`s.
   */
  asDecimal?: D | undefined;
}

/**
 * The options of a statistic that takes weights. Whole weights give the result of repeating each value.
 *
 * @example
 * median([1, 5, 9], { weights: [3, 1, 1] }); // 1
 */
export interface WeightedOptions<S = undefined, D extends boolean = false, W = never> extends Options<S, D> {
  /** A frequency for each value: finite, not negative and not all zero. A list, or a key or a function like `value`. */
  weights?: (Iterable<Readable<NoInfer<D>>> & object) | W | undefined;
}

/** The options as the readers see them, before they are checked. */
export interface RawOptions {
  readonly value?: unknown;
  readonly missing?: unknown;
  readonly asDecimal?: unknown;
  readonly weights?: unknown;
}
