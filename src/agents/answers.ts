import { z } from 'zod';
import { parseJson } from '../journal/format.js';
import { lastLine } from '../text.js';

const verdict = z.object({ action: z.string(), reasoning: z.string().optional() });
const commands = z.object({ commands: z.array(z.string()) });

/** Reads `done`, `continue` or `{"action": ...}`. Whatever does not clearly say stop means go on. */
export function readVerdict(answer: string): { verdict: 'done' | 'continue'; reasoning: string } {
  const found = findJson(answer, verdict);
  const word = found?.action ?? lastLine(answer);
  return {
    verdict: /^\W*(?:done|halt)\W*$/i.test(word) ? 'done' : 'continue',
    reasoning: found?.reasoning ?? answer.trim(),
  };
}

/** The command lines in a seed's answer. A script may simply print them; an agent's prose is never read as commands. */
export function readCommands(answer: string, printed: boolean): string[] {
  const lines = printed ? answer.split(/(?<!\\)\n/).filter((line) => /^\s*converge spawn /.test(line)) : [];
  return findJson(answer, commands)?.commands ?? lines;
}

/** Agents put their JSON alone, on the last line, in a fence, or amid prose. */
export function findJson<Value>(answer: string, schema: z.ZodType<Value>): Value | undefined {
  const fenced = answer.split(/^```\w*[ \t]*$/m).reverse();
  const braced = answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1);
  return [lastLine(answer), ...fenced, braced]
    .map((candidate) => schema.safeParse(parseJson(candidate)).data)
    .find((value) => value !== undefined);
}
