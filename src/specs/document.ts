import type { Findings } from '../playbook/diagnostics.js';
import { Field } from '../playbook/field.js';
import type { ProjectFiles } from '../playbook/files.js';
import { readMarkdown } from '../playbook/markdown.js';
import { type Block, blocksOf, LABEL_LEVEL, sectionsOf, wordsOf } from '../playbook/sections.js';

/** A spec, a brief or a README. Front matter is optional. */
export interface Document {
  file: string;
  front: Field;
  body: string;
  /** With their lines in the file. */
  blocks: Block[];
  title?: string;
}

export interface Line {
  text: string;
  line: number;
}

const FRONT_MATTER = /^\s*---(?!-).*\n(?:.*\n)*?---/;
/** `> **Status:** Ready`, `- Status: Ready` or `| Status | Ready |`. Several may share a line. */
const LABELLED = /^[\s>|*_+-]*([\p{L}][\p{L} -]*?)[*_]*\s*(?::|\|)[*_]*(?=\s|$|\p{L})\s*(.*?)[\s|]*$/u;
const NEXT_LABEL = /\s+(?:[|·•]\s+)?(?=\*\*[\p{L} ]+(?::\*\*|\*\*:))|\s+[|·•]\s+(?=[\p{L} ]+:\s)/u;

export function readDocument(files: ProjectFiles, file: string): Document | undefined {
  const text = files.text(file);
  return text === undefined ? undefined : parseDocument(text, file, files.findings);
}

export function parseDocument(text: string, file: string, findings: Findings): Document | undefined {
  const [matter = ''] = FRONT_MATTER.exec(text) ?? [];
  const front = matter
    ? readMarkdown(text, file, findings)?.front
    : new Field(undefined, { findings, locate: () => ({ file, line: 1 }) });
  if (!front) return undefined;

  const body = text.slice(matter.length);
  const blocks = blocksOf(matter.replace(/[^\n]/g, '') + body);
  const heading = blocks.find((block) => block.kind === 'heading' && block.level < LABEL_LEVEL);
  return { file, front, body: body.trim(), blocks, title: front.get('title').text()?.trim() || heading?.text };
}

/** What the lines under the title give for a label, and what stands under a heading with the same words. */
export function headerValues({ blocks }: Document, label: RegExp): Line[] {
  const isHeading = (block: Block): boolean => block.kind === 'heading' && block.level < LABEL_LEVEL;
  const title = blocks.findIndex(isHeading);
  const end = blocks.findIndex((block, index) => index > title && isHeading(block));
  const header = blocks.slice(0, end === -1 ? undefined : end);
  return [...labelledIn(header, label), ...sectionsOf(blocks, label).filter(({ kind }) => kind !== 'fence')];
}

export function labelledIn(blocks: Block[], label: RegExp): Line[] {
  return blocks
    .filter(({ kind }) => kind !== 'fence')
    .flatMap(({ text, line }) =>
      text.split('\n').flatMap((written, offset) =>
        written.split(NEXT_LABEL).flatMap((part) => {
          const [, name = '', value = ''] = LABELLED.exec(part) ?? [];
          return value && label.test(wordsOf(name)) ? { text: value, line: line + offset } : [];
        }),
      ),
    );
}

export function codeSpansIn(text: string): string[] {
  return [...text.matchAll(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g)].map(([, , span = '']) => span.trim());
}
