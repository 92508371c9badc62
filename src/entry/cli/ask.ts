import { createInterface } from 'node:readline/promises';
import { UserError } from '../../support/errors.js';
import type { Output } from './output.js';

/** Gives the answer to a question, which off a terminal is its `usual` one. */
export type Ask = (question: string, usual: string, valid?: RegExp) => Promise<string>;

export async function withQuestions<Result>(
  output: Output,
  takesUsual: boolean,
  action: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  if (takesUsual || !process.stdin.isTTY || !output.stream.isTTY) return action(async (_, usual) => usual);

  const terminal = createInterface({ input: process.stdin, output: output.stream });
  const left = new AbortController();
  terminal.on('close', () => left.abort());
  const ask: Ask = async (question, usual, valid = /^/) => {
    const typed = await terminal
      .question(`${question} ${output.colors.dim(`(${usual || 'none'})`)} `, { signal: left.signal })
      .catch(() => {
        throw new UserError('Stopped. Nothing was written.');
      });
    const answer = typed.trim() || usual;
    return valid.test(answer) ? answer : ask(question, usual, valid);
  };
  return action(ask).finally(() => terminal.close());
}
