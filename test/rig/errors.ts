/** Something that works on GitHub but not here. It ends the whole run, so `continue-on-error` cannot hide it. */
export class UnsupportedError extends Error {
  constructor(what: string) {
    super(`The rig does not support ${what}`);
  }
}

/** A fault that GitHub reports too: it fails the step or job concerned, and the run goes on. */
export class WorkflowError extends Error {}

/** The message of a WorkflowError. Anything else is a fault of the rig or the test, and is thrown again. */
export function workflowErrorMessage(error: unknown): string {
  if (error instanceof WorkflowError) return error.message;
  throw error;
}

/** Faults that come up where no test is waiting, such as in a request of the code under test. */
export class Problems {
  readonly #messages: string[] = [];

  add(problem: unknown): void {
    this.#messages.push(problem instanceof Error ? (problem.stack ?? problem.message) : String(problem));
  }

  /** Throws each problem once. */
  raise(): void {
    const messages = new Set(this.#messages.splice(0));
    if (messages.size > 0) throw new Error(`The stand-in for GitHub found problems:\n${[...messages].join('\n')}`);
  }
}
