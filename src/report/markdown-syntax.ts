import { oneLine, plain } from './style.js';

const ZERO_WIDTH_SPACE = '\u200b';

/** Escapes text from a task or an agent, as one line in which nothing is markup, a link, a mention or a reference. */
export function inert(text: string): string {
  return oneLine(text)
    .replace(/[@#]|GH-(?=\d)|:(?=\S)|www(?=\.)/gi, `$&${ZERO_WIDTH_SPACE}`)
    .replace(/[&<>"\\`*_[\]|~$!]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * Text in a code font. It is escaped and not put in backticks, because a squash merge may copy it into a commit's message.
 * Nothing is inserted, so a command can be copied from the page.
 */
export function code(text: string): string {
  const escaped = oneLine(text).replace(
    /[&<>"\\`*_[\]|~$!@#:]|(?<=GH)-|(?<=www)\./gi,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  return `<code>${escaped}</code>`;
}

/** As `inert`, but what the text has in backticks is shown in a code font. */
export function prose(text: string): string {
  return oneLine(text).replace(/`([^`]+)`|[^`]+|`/g, (part, span?: string) =>
    span === undefined ? part.replace(/\S(?:.*\S)?/, inert) : code(span),
  );
}

export function sections(parts: string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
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
