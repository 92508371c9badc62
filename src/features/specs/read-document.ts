import type { Findings } from '../../playbook/diagnostics.js';
import { readMarkdown } from '../../playbook/front-matter.js';
import { blocksOf, LABEL_LEVEL, type MarkdownBlock, sectionsOf, wordsOf } from '../../playbook/markdown-sections.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { Field } from '../../playbook/yaml-field.js';

/** A spec, a brief or a README. Front matter is optional. */
export interface Document {
  file: string;
  front: Field;
  body: string;
  /** The body's blocks. Their line numbers count from the start of the file. */
  blocks: MarkdownBlock[];
  title?: string;
}

export interface TextAtLine {
  text: string;
  line: number;
}

const FRONT_MATTER = /^\s*---(?!-).*\n(?:.*\n)*?---/;
/** `> **Status:** Ready`, `- Status: Ready` or `| Status | Ready |`. Several may share a line. */
const LABELLED = /^[\s>|*_+-]*(\p{L}[\p{L} ]{0,30}?)[*_]* ?(?::|\|| [-–—] )[*_]* ?(.*)$/su;
const NEXT_LABEL = / (?:[|·•] )?(?=\*\*[\p{L} ]{1,30}(?::\*\*|\*\*:))| [|·•] (?=[\p{L} ]{1,30}: )/u;
const LONGEST_LINE = 2_000;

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

/**
 * The values for a label such as "Status": in the lines under the title and the first `sections` sections, and under
 * any heading with the same words.
 */
export function headerValues({ blocks }: Document, label: RegExp, sections = 0): TextAtLine[] {
  const headings = blocks.flatMap((block, index) =>
    block.kind === 'heading' && block.level < LABEL_LEVEL ? index : [],
  );
  const header = blocks.slice(0, headings[1 + sections]);
  const below = sectionsOf(blocks, label).filter(({ kind }) => kind === 'paragraph' || kind === 'item');
  return [
    ...labelledIn(header, label),
    ...below.map(({ text, line }) => ({ text: text.slice(0, LONGEST_LINE), line })),
  ];
}

export function labelledIn(blocks: MarkdownBlock[], label: RegExp): TextAtLine[] {
  return blocks.flatMap((block, index) => {
    if (block.kind === 'fence') return [];
    const [head = [], values = []] = block.kind === 'table' ? block.rows : [];
    const column = head.findIndex((cell) => label.test(wordsOf(cell)));
    if (column > 0 || (column === 0 && head.length > 2))
      return values[column] ? { text: values[column], line: block.line + 2 } : [];

    const lines = block.text.split('\n').map((text) => text.slice(0, LONGEST_LINE).replace(/\s+/g, ' ').trim());
    return lines.flatMap((written, offset) =>
      written.split(NEXT_LABEL).flatMap((part): TextAtLine[] => {
        const [, name = '', given = ''] = LABELLED.exec(part) ?? [];
        if (!label.test(wordsOf(name))) return [];
        const value = given.replace(/ ?\|$/, '').trim();
        const rest = lines.slice(offset + 1);
        const end = rest.findIndex((text) => LABELLED.test(text));
        const own = rest
          .slice(0, end === -1 ? undefined : end)
          .map((text, more) => ({ text: text.replace(/^[>*+ -]+/, ''), line: block.line + offset + more + 1 }));
        // A value may be wrapped, or be the list that follows its label.
        if (value) return [{ text: value, line: block.line + offset }, ...(/(?:,|\band)$/.test(value) ? own : [])];
        return own.length > 0 || block.kind === 'item' ? own : itemsAfter(blocks, index);
      }),
    );
  });
}

function itemsAfter(blocks: MarkdownBlock[], index: number): TextAtLine[] {
  const end = blocks.findIndex(({ kind }, other) => other > index && kind !== 'item');
  return blocks
    .slice(index + 1, end === -1 ? undefined : end)
    .map(({ text, line }) => ({ text: text.slice(0, LONGEST_LINE), line }));
}

export function codeSpansIn(text: string): string[] {
  return [...text.matchAll(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g)].map(([, , span = '']) => span.trim());
}
