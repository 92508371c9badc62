import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { lastLine } from '../support/text.js';

const LONGEST_ANSWER = 1_000_000;
const MOST_OBJECTS = 300;

const verdict = z.object({ action: z.string(), reasoning: z.string().optional() });
const commands = z.object({ commands: z.array(z.string()) });

/** Reads `done`, `continue` or `{"action": ...}`. Anything but a clear "done" or "halt" means continue. */
export function readVerdict(answer: string): { verdict: 'done' | 'continue'; reasoning: string } {
  const found = findJson(answer, verdict);
  const word = found?.action ?? lastLine(answer);
  return {
    verdict: /^\W*(?:done|halt)\W*$/i.test(word) ? 'done' : 'continue',
    reasoning: found?.reasoning ?? answer.trim(),
  };
}

/** The `converge spawn` commands in a seed's answer. They must be in JSON, unless a script `printed` them as lines. */
export function readCommands(answer: string, printed: boolean): string[] {
  const lines = printed ? answer.split(/(?<!\\)\n/).filter((line) => /^\s*converge spawn /.test(line)) : [];
  return findJson(answer, commands)?.commands ?? lines;
}

/**
 * The last JSON object in an answer that fits the schema. Agents wrap JSON in fences or prose, and may correct
 * themselves.
 */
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
