import { UnreadableText } from '../../support/encoding.js';
import { UserError } from '../../support/errors.js';

/** A YAML file must be text. Any other file is a program that a step runs, and need not be. */
export function readIfText(file: string, read: () => string): string | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    if (/\.ya?ml$/.test(file)) throw new UserError(`${file}: ${error.message}`);
    return undefined;
  }
}
