import MarkdownIt from 'markdown-it';

/** A top-level piece of a Markdown text, or one item of a top-level list. `text` is as it was written. */
export type MarkdownBlock = { line: number; text: string } & (
  | { kind: 'heading'; level: number }
  | { kind: 'paragraph' | 'item' }
  | { kind: 'fence'; language: string }
  | { kind: 'table'; rows: string[][] }
);

type Token = ReturnType<typeof parser.parse>[number];

const parser = new MarkdownIt({ html: true }).disable('inline');

/** A line such as `**Test plan**` or `Test plan:` counts as a heading of the lowest level. */
const LABEL = /^(?:(\*\*|__)[^*_\n]{1,60}\1:?|[\p{L} ]{1,40}:)$/u;
export const LABEL_LEVEL = 7;
const CRITERIA =
  /^(?:acceptance(?! test plan)|(?:success|completion|exit|done) criteria|criteria\b|definition of done|done when|acs?$)/;
const FALLBACK_CRITERIA = /^(?:functional )?requirements$/;
const OTHER_SECTION =
  /^(?:notes?|constraints|tests?(?: plan)?|testing|smoke tests?|out of scope|non goals|approach|edge cases|(?:affected )?files|depend\w+(?: on)?|status|references|open questions)\b/;
const LIST_MARKER = /^\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]?\]\s*)?/;

export function blocksOf(markdown: string): MarkdownBlock[] {
  const lines = markdown.split('\n');
  const tokens = parser.parse(markdown, {});
  return tokens.flatMap((token, index): MarkdownBlock[] => {
    if (!token.map || token.level !== (token.type === 'list_item_open' ? 1 : 0)) return [];
    const line = token.map[0] + 1;
    const text = lines
      .slice(...token.map)
      .join('\n')
      .trim();
    switch (token.type) {
      case 'heading_open':
        return [{ kind: 'heading', level: Number(token.tag.slice(1)), line, text: tokens[index + 1]?.content ?? '' }];
      case 'list_item_open':
        return [{ kind: 'item', line, text: text.replace(LIST_MARKER, '') }];
      case 'fence':
        return [{ kind: 'fence', language: token.info.trim().toLowerCase(), line, text: token.content.trimEnd() }];
      case 'table_open':
        return [{ kind: 'table', rows: rowsOf(tokens, index), line, text }];
      case 'paragraph_open':
      case 'blockquote_open':
        return [
          LABEL.test(text) ? { kind: 'heading', level: LABEL_LEVEL, line, text } : { kind: 'paragraph', line, text },
        ];
      default:
        return [];
    }
  });
}

/** The blocks under each heading that matches `words`. Headings are matched in lower case, without numbers or markup. */
export function sectionsOf(blocks: MarkdownBlock[], words: RegExp): MarkdownBlock[] {
  return under(blocks, words, () => true).filter(({ kind }) => kind !== 'heading');
}

function under(
  blocks: MarkdownBlock[],
  words: RegExp,
  mayClose: (heading: MarkdownBlock & { level: number }) => boolean,
): MarkdownBlock[] {
  let openLevel: number | undefined;
  const title = blocks.find((block) => block.kind === 'heading');
  return blocks.filter((block) => {
    if (block.kind !== 'heading') return openLevel !== undefined;
    if (openLevel !== undefined && (block.level > openLevel || !mayClose(block))) return true;
    const isTitle = block === title && block.level === 1;
    openLevel = !isTitle && words.test(wordsOf(block.text)) ? block.level : undefined;
    return false;
  });
}

export function wordsOf(markdown: string): string {
  return (markdown.toLowerCase().match(/\p{L}+/gu) ?? []).join(' ');
}

/**
 * A document's acceptance criteria. Every item, row and paragraph of the section counts, since a missed one is never
 * judged.
 */
export function criteriaOf(blocks: MarkdownBlock[]): MarkdownBlock[] {
  const mayClose = ({ level, text }: MarkdownBlock & { level: number }): boolean =>
    level < LABEL_LEVEL || OTHER_SECTION.test(wordsOf(text));
  const named = under(blocks, CRITERIA, mayClose);
  const section = named.length > 0 ? named : under(blocks, FALLBACK_CRITERIA, mayClose);
  return section.flatMap((block, index): MarkdownBlock[] => {
    const [before, after] = [section[index - 1], section[index + 1]];
    const isLeadIn = (each?: MarkdownBlock): boolean =>
      each?.kind === 'heading' || (each?.kind === 'paragraph' && /:[*_]*$/.test(each.text));
    const lead = before && isLeadIn(before) ? `${before.text}\n` : '';
    switch (block.kind) {
      case 'table':
        return block.rows.slice(1).map((cells, row) => ({
          kind: 'item',
          line: block.line + row + 2,
          text: cells.filter((cell) => /\p{L}/u.test(cell)).join(': '),
        }));
      case 'fence':
        return [{ kind: 'item', line: block.line, text: `${lead}\`\`\`${block.language}\n${block.text}\n\`\`\`` }];
      case 'item':
        return block.text ? [block] : [];
      default:
        if ((isLeadIn(block) && after && after.kind !== 'heading') || /^\W*smoke test/i.test(block.text)) return [];
        return [{ ...block, text: block.kind === 'heading' ? block.text : lead + block.text }];
    }
  });
}

function rowsOf(tokens: Token[], start: number): string[][] {
  const rows: string[][] = [];
  for (let index = start, token = tokens[index]; token && token.type !== 'table_close'; token = tokens[++index]) {
    if (token.type === 'tr_open') rows.push([]);
    if (token.type === 'inline') rows.at(-1)?.push(token.content);
  }
  return rows;
}
