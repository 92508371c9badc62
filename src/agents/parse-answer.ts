import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { lastLine } from '../support/text.js';

const LONGEST_ANSWER = 1_000_000;
const MOST_OBJECTS = 300;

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

/** Agents put their JSON alone, in a fence or amid prose, and may think again. The last that fits is their answer. */
export function findJson<Value>(answer: string, schema: z.ZodType<Value>): Value | undefined {
  const text = answer.slice(-LONGEST_ANSWER);
  const starts = [...text.matchAll(/\{\s*"/g)].map(({ index }) => index).slice(-MOST_OBJECTS);
  const objects = starts.map((start) => ({ start, end: closingBrace(text, start) })).sort((a, b) => b.end - a.end);
  for (const { start, end } of objects) {
    const { data } = schema.safeParse(parseJson(text.slice(start, end + 1)));
    if (data !== undefined) return data;
  }
  return undefined;
}

function closingBrace(text: string, start: number): number {
  const token = /"(?:[^"\\\n]|\\.)*"|[{}]/g;
  token.lastIndex = start;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    depth += Number(match[0] === '{') - Number(match[0] === '}');
    if (depth === 0) return match.index;
  }
  return -1;
}
