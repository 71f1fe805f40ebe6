// Work that any thread can do, and its results in order.

/**
 * The input and the output are plain data, and the output depends on the input alone. A typed array of over 4 kB in
 * either is moved to the other thread with its whole buffer. read/tasks.ts lists the tasks by name.
 */
export interface Task<Input, Output> {
  name: string;
  run(input: Input): Output | Promise<Output>;
}

export interface Workers {
  /** How many inputs may be under way while the caller waits for the first. It is 0 if there are no threads. */
  readonly depth: number;
  /** Says that there is as much work as scanning this many bytes, in all. Threads start if they would pay. */
  expect(bytes: number): void;
  run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output>;
  stop(): void;
}

/** Does each task at once, on this thread. */
export const inline: Workers = {
  depth: 0,
  expect(): void {},
  run: async (task, input) => task.run(input),
  stop(): void {},
};

/** The task's outputs, in the order of the inputs. A failure, of a task or of the inputs, is thrown when its turn comes. */
export async function* inOrder<Input, Output>(
  workers: Workers,
  task: Task<Input, Output>,
  inputs: AsyncIterable<Input> | Iterable<Input>,
): AsyncGenerator<Output> {
  const queue: { output: Promise<Output>; isDone: boolean }[] = [];
  let failure: { reason: unknown } | undefined;
  async function* untilFailure(): AsyncGenerator<Input> {
    try {
      yield* inputs;
    } catch (reason) {
      failure = { reason };
    }
  }
  for await (const input of untilFailure()) {
    const started = { output: workers.run(task, input), isDone: false };
    const settle = (): void => {
      started.isDone = true;
    };
    started.output.then(settle, settle);
    queue.push(started);
    while (queue[0]?.isDone || queue.length > workers.depth) yield queue.splice(0, 1)[0].output;
  }
  while (queue.length > 0) yield queue.splice(0, 1)[0].output;
  if (failure) throw failure.reason;
}
