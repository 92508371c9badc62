/** Bad input or set-up. The message names the cause and the way out, and is all that the user is shown. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

/** The operating system refused something, such as a write to a full disk. Its message names the file and the cause. */
export function isSystemError(error: unknown): error is Error {
  return error instanceof Error && 'syscall' in error;
}

export function describeCrash(error: unknown): string {
  const detail = error instanceof Error ? error.stack : String(error);
  return `Baton hit a bug of its own. Finished work is in the journal, and running again resumes.\n${detail}`;
}
