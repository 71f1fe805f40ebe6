import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { drawCall, FUNCTIONS, outcome } from "../support/calls.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds, setOf, shortData } from "../support/properties.mjs";

describe("on short arrays of any finite doubles", () => {
  test.each(FUNCTIONS)("%s gives the exact value rounded once, or refuses where there is none", (name) => {
    const property = (random, data) => {
      const call = drawCall(random, name, setOf(random, data));
      expect(judge(call)(outcome(library, call))).toBeUndefined();
    };
    forSeeds(300, property, shortData);
  });
});
