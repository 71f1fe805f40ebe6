// A thread of the pool. It says when it is ready, and answers each request with its task's output.
import { parentPort } from "node:worker_threads";
import { usePlatform } from "../read/platform/platform.ts";
import { TASKS } from "../read/tasks.ts";
import { buffersIn, type Reply, type Request } from "./messages.ts";
import { nodePlatform } from "./platform.ts";

async function answer({ id, task, input }: Request): Promise<void> {
  let reply: Reply;
  try {
    reply = { id, output: await (await TASKS[task]()).run(input as never) };
  } catch (error) {
    reply = { id, error, errorName: (error as Error | undefined)?.name };
  }
  parentPort?.postMessage(reply, buffersIn(reply));
}

usePlatform(nodePlatform);
parentPort?.on("message", answer);
parentPort?.postMessage("ready");
