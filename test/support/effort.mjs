// `npm test` makes a part of each long search. With TEST_EFFORT=full, which `.ci/run` sets, it makes the whole.
export const IS_FULL = process.env.TEST_EFFORT === "full";

/** How many of `count` random draws to make. */
export const draws = (count) => (IS_FULL ? count : Math.ceil(count / 5));

/** Which of a long list of like inputs to try. */
export const someOf = (inputs) => (IS_FULL ? inputs : inputs.filter((_, i) => i % 4 === 0));
