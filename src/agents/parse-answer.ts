import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { lastLine } from '../support/text.js';

const LONGEST_ANSWER = 1_000_000;
const MOST_OBJECTS = 300;
/** A line's list marker, emphasis or emoji; the word with its colon, and the emphasis that closes there; the rest. */
const BLOCKED = /^((?:\s{0,8}\d{1,3}[.)])?[^\p{L}\p{N}"']{0,16})BLOCKED([*_`]{1,3}:|:[*_`]{1,3}(?=\s|$)|:)(.*)$/u;
const NOT_BLOCKED = /^\W*(?:no|none|nothing|n\/a|false)\W*$/i;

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

/**
 * The question in an answer: all from the first line that begins with `BLOCKED:`, outside any code block. Models put the
 * word in bold, in a list, in a heading or after an emoji, and also write "BLOCKED: none" to say that they are not.
 */
export function readQuestion(answer: string): string | undefined {
  const lines = answer.slice(-LONGEST_ANSWER).split(/\r?\n/);
  let isInCode = false;
  for (const [index, line] of lines.entries()) {
    if (/^\s*(?:```|~~~)/.test(line)) isInCode = !isInCode;
    const [, lead = '', colon, first] = (!isInCode && BLOCKED.exec(line)) || [];
    if (first === undefined) continue;
    // In `**BLOCKED: Which?**` the emphasis closes at the end of the line.
    const start = colon === ':' && /[*_`]$/.test(lead) ? first.replace(/[*_`]{1,3}\s*$/, '') : first;
    const question = [start, ...lines.slice(index + 1)].join('\n').trim();
    if (!NOT_BLOCKED.test(question.split('\n', 1)[0] ?? ''))
      return question || 'The agent is blocked, and did not say why.';
  }
  return undefined;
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
