import type { Decimal } from "decimal.js";
import type { Fraction } from "fraction.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only where x has exactly the type T. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [Actual]): void;
};

// @ts-expect-error The check itself refuses a wider type,
typeOf(mean([1])).is<number | bigint>();
// @ts-expect-error and a type that says nothing.
typeOf(JSON.parse("1")).is<number>();

export interface Order {
  city: string;
  price: number;
  discount?: number | null;
  units: bigint;
  total: Decimal;
  share: Fraction;
  day: Date;
  /** As a database driver gives a NUMERIC. */
  amount: string | null;
}
