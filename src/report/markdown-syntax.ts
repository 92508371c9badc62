import { oneLine, plain } from './style.js';

const ZERO_WIDTH_SPACE = '\u200b';

/** Escapes text from a task or an agent, as one line in which nothing is markup, a link, a mention or a reference. */
export function inert(text: string): string {
  return oneLine(text)
    .replace(/[@#]|GH-(?=\d)|:(?=\S)|www(?=\.)/gi, `$&${ZERO_WIDTH_SPACE}`)
    .replace(/[&<>"\\`*_[\]|~$!]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A code block whose fence is longer than any run of backticks in the text, so that the text cannot close it. */
export function fenced(text: string, language = 'text'): string {
  const body = plain(text).trimEnd();
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

export function folded(title: string, markdown: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n${markdown}\n\n</details>`;
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** `text` is Markdown already. */
export function link(text: string, url: string | undefined): string {
  return url
    ? `[${text}](${url.replace(/[\s()<>|]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : text;
}
