import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { fenced, inert, table } from '../../src/report/markdown-syntax.js';

const markdown = new MarkdownIt({ html: true, linkify: true });
const pieces = [
  '`',
  '```',
  '|',
  '\n',
  '\r',
  '<b>',
  '</details>',
  '*',
  '_',
  '[a](b)',
  '![',
  '@all',
  '#1',
  'GH-1',
  '&lt;',
  '\\',
  ' ',
  'a',
  'http://x.example',
  '~~',
];
const hostile = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

test('text in a table cell stays text, in its cell', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const html = markdown.render(table(['h', 'h'], [[inert(text), 'end']]));
      expect(html).toMatch(/<tr>\n<td>[^<]*<\/td>\n<td>end<\/td>\n<\/tr>\n<\/tbody>/);
      expect(html).not.toMatch(/@all|#1|GH-1/);
    }),
    { seed: 1 },
  );
});

test('text cannot close the block that holds it', () => {
  fc.assert(
    fc.property(
      hostile,
      (text) => void expect(markdown.parse(fenced(text), {}).map(({ type }) => type)).toEqual(['fence']),
    ),
    { seed: 1 },
  );
});
