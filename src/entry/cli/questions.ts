import { createInterface } from 'node:readline/promises';
import type { Ask } from '../../features/init/interview.js';
import { UserError } from '../../support/errors.js';
import type { Output } from './output.js';

/** Runs `action` with a way to ask. Off a terminal, or with `takesDefaults`, every question gets its default answer. */
export async function withQuestions<Result>(
  output: Output,
  takesDefaults: boolean,
  action: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  if (takesDefaults || !process.stdin.isTTY || !output.stream.isTTY)
    return action(async (_, defaultAnswer) => defaultAnswer);

  const terminal = createInterface({ input: process.stdin, output: output.stream });
  const left = new AbortController();
  terminal.on('close', () => left.abort());
  const ask: Ask = async (question, defaultAnswer, valid = /^/) => {
    const typed = await terminal
      .question(`${question} ${output.colors.dim(`(${defaultAnswer || 'none'})`)} `, { signal: left.signal })
      .catch(() => {
        throw new UserError('Stopped. Nothing was written.');
      });
    const answer = typed.trim() || defaultAnswer;
    return valid.test(answer) ? answer : ask(question, defaultAnswer, valid);
  };
  return action(ask).finally(() => terminal.close());
}
