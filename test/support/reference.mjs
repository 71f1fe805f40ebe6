// The reference: each function takes the library's arguments, on finite values in plain arrays, and gives exact values.

export * from "./reference-histogram.mjs";
export * from "./reference-interval.mjs";
export * from "./reference-moments.mjs";
export * from "./reference-order.mjs";
