import { NEXT } from './next-step.js';

/**
 * A holdout's verdict in a comment. The holdout repository has only the comment's text to work on, and a report that is
 * published again finds the verdict there, so both edit the Markdown.
 */

export interface HoldoutLine {
  state: 'pending' | 'success' | 'failure' | 'error';
  /** The first characters of the commit that was judged. */
  commit: string;
  description: string;
}

const ICONS = { pending: '🔄', success: '✅', failure: '❌', error: '❌' };
const LINE = /\n*<!-- holdout -->\n(\S+) \*\*Holdout\*\*, on (\w+): ([^\n]*)\.\s*$/;
const PASSED = /^### ✅ (.*) passed(?:, but no work.*)?$/m;
const HEADLINE = /^### .*$/m;
const NEXT_LINE = /\*\*Next:\*\* .*/;
const REPLACED = /^<!-- before-holdout ([\w+/=]*) ([\w+/=]*) -->\n/m;
export const NOT_RUN = 'The scenarios could not be run';

const WORDS = {
  pending: { next: 'review the changes, and merge once the holdout scenarios have passed.' },
  failure: {
    caveat: 'failed the holdout scenarios',
    next: "do not merge. The holdout repository's log says what failed. Push a fix, or comment `/baton revise [task] <what is wrong>`.",
  },
  error: {
    caveat: 'the holdout scenarios could not be run',
    next: "do not merge yet. The holdout repository's log says what went wrong. Mend that, and run its workflow again.",
  },
};

export function isRejection(line: HoldoutLine | undefined): boolean {
  return line?.state === 'failure' || line?.state === 'error';
}

export function readHoldoutLine(markdown: string): HoldoutLine | undefined {
  const [, icon, commit, description = ''] = LINE.exec(markdown) ?? [];
  if (commit === undefined) return undefined;
  const rejected = description === NOT_RUN ? 'error' : 'failure';
  return {
    state: icon === ICONS.pending ? 'pending' : icon === ICONS.success ? 'success' : rejected,
    commit,
    description,
  };
}

/** The comment with this verdict as its last line, in place of any earlier one. */
export function withHoldoutLine(markdown: string, { state, commit, description }: HoldoutLine): string {
  const line = `<!-- holdout -->\n${ICONS[state]} **Holdout**, on ${commit}: ${description}.\n`;
  return `${markdown.replace(LINE, '').trim()}\n\n${line}`.trimStart();
}

/** The report of a pass, with a headline and a next step that take the verdict in. Any other report is left as it is. */
export function withHoldoutHeadline(markdown: string, { state }: HoldoutLine): string {
  const original = withoutHoldoutHeadline(markdown);
  const [headline, playbook] = PASSED.exec(original) ?? [];
  if (state === 'success' || !headline || !original.startsWith(headline)) return original;
  const words = WORDS[state];
  const saved = [headline, NEXT_LINE.exec(original)?.[0] ?? ''].map((text) => Buffer.from(text).toString('base64'));
  const changed = 'caveat' in words ? `### ❌ ${playbook} passed its checks, but ${words.caveat}` : headline;
  const rest = original.slice(headline.length).replace(NEXT_LINE, () => `${NEXT} ${words.next}`);
  return `${changed}\n<!-- before-holdout ${saved.join(' ')} -->\n${rest}`;
}

/** Whether a report would call its run passed, were it not for the holdout. */
export function hasHoldoutHeadline(markdown: string): boolean {
  return withoutHoldoutHeadline(markdown) !== markdown;
}

function withoutHoldoutHeadline(markdown: string): string {
  // Only the second line counts. Further down, the marker may be in a check's output.
  const second = markdown.indexOf('\n') + 1;
  const found = REPLACED.exec(markdown);
  if (found?.index !== second) return markdown;
  const [headline = '', next = ''] = found.slice(1).map((text) => Buffer.from(text, 'base64').toString());
  return (markdown.slice(0, second - 1) + markdown.slice(second + found[0].length))
    .replace(HEADLINE, () => headline)
    .replace(NEXT_LINE, () => next);
}
