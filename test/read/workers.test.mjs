import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { buffersIn } from "../../src/node/messages.ts";
import { inline, inOrder } from "../../src/read/platform/workers.ts";

const waiting = { name: "waiting", run: (ms) => (ms < 0 ? Promise.reject(new Error("task")) : setTimeout(ms, ms)) };

async function outcomes(inputs) {
  const seen = [];
  try {
    for await (const output of inOrder({ ...inline, depth: 3 }, waiting, inputs)) seen.push(output);
  } catch ({ message }) {
    seen.push(message);
  }
  return seen;
}

test("outputs come in the order of the inputs", async () => {
  expect(await outcomes([9, 0, 5, 1, 7, 0])).toEqual([9, 0, 5, 1, 7, 0]);
});

test("a failure waits for its turn", async () => {
  function* failing() {
    yield* [9, 1];
    throw new Error("input");
  }
  expect(await outcomes([9, -1, 0, -1])).toEqual([9, "task"]);
  expect(await outcomes(failing())).toEqual([9, 1, "input"]);
});

test("the buffer of each large array is moved, once", () => {
  const large = new Float64Array(2000);
  const data = { columns: [{ large, small: new Uint8Array(8) }, undefined], half: large.subarray(1000) };
  expect(buffersIn(data)).toEqual([large.buffer]);
});
