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
