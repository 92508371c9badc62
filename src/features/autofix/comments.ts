import type { CiRun } from '../../github/ci-runs.js';
import { upsertComment } from '../../github/comments.js';
import type { Repo } from '../../github/repo.js';
import { runUrl } from '../../github/workflows.js';
import { inert, link } from '../../report/markdown-syntax.js';
import { clip, plural } from '../../support/text.js';
import { attemptsUsed, type FixRecord } from './record.js';

export const DECLINED = '➖ Autofix did not run';

export function linksTo(runs: CiRun[]): string {
  return runs.map(({ name, html_url }) => link(inert(name ?? 'CI'), html_url)).join(', ');
}

/** Autofix keeps one status comment for each workflow of a pull request, and edits it in place. */
export function postStatusComment(
  repo: Repo,
  about: number | { pull: number; suffix?: string },
  headline: string,
  ...paragraphs: (string | false | undefined)[]
): Promise<void> {
  const { pull, suffix = '' } = typeof about === 'number' ? { pull: about } : about;
  return upsertComment(repo, pull, `baton-autofix${suffix}`, render(headline, paragraphs));
}

/** Says that the attempts are used up. This is a new comment, since an edit notifies nobody. */
export function postHandoverComment(repo: Repo, pull: number, record: FixRecord): Promise<void> {
  const tried = record.tries.flatMap(({ id, commit, attempts, tried: texts, outcome }) =>
    Array.from({ length: attempts }, (_, index) => {
      const text = inert(clip(texts[index] ?? 'Its run ended before it could report.', 600));
      const pushed = outcome === 'pushed' && index === attempts - 1 ? ' It was pushed, and CI failed again.' : '';
      return `1. On ${commit.slice(0, 7)} (${link('run', runUrl(repo, Number.parseInt(id, 10)))}): ${text}${pushed}`;
    }),
  );
  const markdown = render(`🙋 Autofix hands over after ${plural(attemptsUsed(record), 'attempt')}`, [
    'CI still fails, and needs a person. This was tried:',
    tried.slice(-50).join('\n'),
    '**Next:** push a fix, or comment `/baton fix` to start again.',
  ]);
  return upsertComment(repo, pull, `baton-autofix-handover-${record.epoch}`, markdown);
}

function render(headline: string, paragraphs: (string | false | undefined)[]): string {
  return `${[`### ${headline}`, ...paragraphs].filter(Boolean).join('\n\n')}\n`;
}
