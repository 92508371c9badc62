import matter from 'gray-matter';
import MarkdownIt from 'markdown-it';
import type { Findings } from './diagnostics.js';
import { readYaml } from './yaml.js';
import type { Field } from './yaml-field.js';

export interface MarkdownFile {
  front: Field;
  body: string;
}

const SHELLS = new Set(['', 'bash', 'sh', 'shell']);
const blocks = new MarkdownIt('commonmark').disable('inline');

/** gray-matter only splits the file. By default it would run front matter that is marked as JavaScript. */
const skip = (): object => ({});
const SPLIT_ONLY = { engines: { yaml: skip, js: skip, javascript: skip } };

/** Reads a Markdown file that begins with YAML front matter. Absent if it does not. */
export function readMarkdown(text: string, file: string, findings: Findings): MarkdownFile | undefined {
  const trimmed = text.trimStart();
  const line = text.slice(0, text.length - trimmed.length).split('\n').length;
  const refuse = (message: string, hint: string): undefined => void findings.error({ file, line }, message, hint);

  // Split at \n, as gray-matter does. A regular expression's dot would also stop at U+2028, and see another first line.
  const [opening = ''] = trimmed.split('\n', 1);
  const language = /^---(?!-)/.test(opening) ? opening.slice(3).trim() : undefined;
  if (language === undefined) {
    return refuse('The file has no front matter.', 'Begin it with YAML between two "---" lines.');
  }
  if (!/^(?:ya?ml)?$/i.test(language)) {
    return refuse(
      `Front matter must be YAML, not "${language}". It is never run.`,
      'Write YAML after a plain "---" line.',
    );
  }
  if (!trimmed.includes('\n---')) return refuse('The front matter never ends.', 'Close it with a "---" line.');

  const split = matter(`---${trimmed.slice(opening.length)}`, SPLIT_ONLY);
  const front = readYaml(split.matter, file, findings, line);
  return front && { front, body: split.content.trim() };
}

/** The shell in a body: its fenced blocks that are marked as shell or not at all, joined. Absent if there is none. */
export function shellOf(body: string): string | undefined {
  const fences = blocks
    .parse(body, {})
    .filter(({ type, info }) => type === 'fence' && SHELLS.has(info.trim().split(/\s/)[0]?.toLowerCase() ?? ''));
  return fences.length > 0 ? fences.map((fence) => fence.content.replace(/\n$/, '')).join('\n') : undefined;
}
