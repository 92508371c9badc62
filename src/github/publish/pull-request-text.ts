import { createHash } from 'node:crypto';

/**
 * Baton shares a pull request's title and body with people. Its part of the body lies between two markers, and the second
 * holds digests of the title and of each line that Baton wrote, which tell them from a person's.
 */

export interface PullText {
  title: string;
  body: string;
}

const START = '<!-- baton:start -->';
const SECTION = /<!-- baton:start -->\n?([\s\S]*?)\n?<!-- baton:end ([0-9a-f]+) ([0-9a-f]*) -->/;
/** The last line of a body that release 0.1.0 wrote, with no markers. */
const RELEASED_LINE = /^Made by Baton from the playbook .*, one commit a task\.$/m;
const TICKED = /^(\s*(?:[-*+]|\d+\.) )\[x\]/i;
const DIGEST_LENGTH = 6;

export function markAsBatons({ title, body }: PullText): PullText {
  const lines = body.split('\n').filter((line) => line.trim());
  return { title, body: `${START}\n${body}\n\n<!-- baton:end ${digestOf(title)} ${lines.map(digestOf).join('')} -->` };
}

/**
 * The title and body that bring a pull request up to date. A title that a person changed stays. So does their text, and
 * what they wrote between the markers moves above them. A body whose markers they removed is theirs.
 */
export function updatedText(current: PullText, wanted: PullText): PullText {
  const body = current.body.replaceAll('\r\n', '\n');
  const marked = markAsBatons(wanted).body;
  const [section, inside = '', titleDigest, lineDigests = ''] = SECTION.exec(body) ?? [];
  if (section === undefined)
    return RELEASED_LINE.test(body)
      ? { title: current.title, body: body.replace(RELEASED_LINE, () => marked) }
      : current;

  const replacement = [peoplesLines(inside, lineDigests), withTicks(marked, inside)].filter(Boolean).join('\n\n');
  const updated = body.replace(section, () => replacement);
  return {
    title: digestOf(current.title) === titleDigest ? wanted.title : current.title,
    body: updated === body ? current.body : updated,
  };
}

function peoplesLines(text: string, lineDigests: string): string {
  const unseen = [...(lineDigests.match(new RegExp(`.{${DIGEST_LENGTH}}`, 'g')) ?? [])];
  const lines = text.split('\n').map((line) => {
    const index = line.trim() ? unseen.indexOf(digestOf(line)) : -1;
    if (index === -1) return line;
    unseen.splice(index, 1);
    return '';
  });
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** A template may hold a checklist, whose boxes people tick. */
function withTicks(body: string, earlier: string): string {
  const ticked = new Set(earlier.split('\n').flatMap((line) => (TICKED.test(line) ? unticked(line) : [])));
  return body.replace(/^.*\[ \].*$/gm, (line) => (ticked.has(line.trim()) ? line.replace('[ ]', '[x]') : line));
}

function unticked(line: string): string {
  return line.trim().replace(TICKED, '$1[ ]');
}

function digestOf(line: string): string {
  return createHash('sha256').update(unticked(line)).digest('hex').slice(0, DIGEST_LENGTH);
}
