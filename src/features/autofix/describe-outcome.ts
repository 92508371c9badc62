import type { Waiver } from '../../core/journal/events.js';
import type { Repo } from '../../github/repo.js';
import { runUrl } from '../../github/workflows.js';
import { fenced, folded, inert, link } from '../../report/markdown-syntax.js';
import type { Report } from '../../report/report.js';
import { clip, listSome } from '../../support/text.js';
import { type Fix, type Outcome, pullHeadOf } from './outcome.js';

/** The status comment for each outcome. */

export interface Comment {
  headline: string;
  paragraphs: (string | false | undefined)[];
}

export interface Facts {
  repo: Pick<Repo, 'url'>;
  report: Pick<Report, 'failures' | 'tasks' | 'reason'>;
  fix: Fix;
  attempts: number;
  /** The tip of the fix's own branch. */
  published?: string;
  /** What the record says of the last attempt. */
  tried?: string;
  /** Why GitHub did not push the fix, or did not run the jobs again. */
  refusal?: string;
  startsCi: boolean;
  /** CI had failed on an earlier commit than the one that the fix began on. */
  isCarriedOver?: boolean;
}

const MOST_REASONS = 20;
const NO_CI =
  "It was pushed with the workflow's own token, which cannot start CI. To start it, approve the waiting run, or close and reopen this pull request. With the secrets `app-id` and `app-private-key` it starts by itself.";

export function describeOutcome(outcome: Outcome, facts: Facts): Comment {
  const { repo, report, fix, attempts, published, refusal } = facts;
  const ci = link(inert(fix.workflow.name), runUrl(repo, fix.workflow.run));
  const merged = fix.merge ? `, merged with its base at ${short(fix.merge.base)}` : '';
  const head = `${short(pullHeadOf(fix))}${merged}`;
  const failed = facts.isCarriedOver
    ? `${ci} failed before Baton's last push, and was taken up on ${head}`
    : `${ci} failed on ${head}`;
  const noCall = attempts === 0 && 'No agent was called.';
  const said = fix.answer ? `The agent said:\n\n> ${inert(fix.answer)}` : inert(facts.tried ?? '');
  const output = report.failures.map(({ detail }) => folded('Output', fenced(detail)));
  const missing = fix.missing?.length ? `Baton's job goes without these:\n\n${listOf(fix.missing)}` : undefined;
  const comment = (headline: string, ...paragraphs: Comment['paragraphs']): Comment => ({ headline, paragraphs });

  switch (outcome) {
    case 'running':
      return comment('🔄 Autofix is at work', `${failed}.`);
    case 'overtaken':
      return comment(
        '➖ Autofix pushed nothing',
        `${failed}, but the branch has a newer commit. If CI fails on that one too, autofix takes it up.`,
        noCall || (published && `${compareLink('What the agent wrote', facts)} is kept on ${inert(fix.branch)}.`),
      );
    case 'on-base': {
      const branch = inert(fix.compared?.branch ?? '');
      const names = waivedFor(fix, 'on-base').map(({ check }) => check);
      return comment(
        '➖ The base branch has this failure too',
        `${failed}. ${inert(listSome(names))} also fails on ${branch} at ${short(fix.compared?.commit)}, without this pull request's changes${fix.compared?.ci ? '' : ", when Baton's job runs it"}.`,
        `No agent was called. Once ${branch} is fixed, update this branch from it.`,
        describeLeftOut(fix.unchecked.filter((each) => !names.includes(each))),
        ...output,
      );
    }
    case 'cannot-run': {
      const waivers = waivedFor(fix, 'cannot-run');
      // The cause may as well be the agent's own key or account.
      if (waivers.length === 0)
        return comment(
          '⚠️ Autofix cannot run',
          `${failed}, but Baton's job had to stop:`,
          fenced(clip(report.reason ?? '', 4_000)),
          missing,
          `${noCall || 'Nothing was pushed.'} Mend that, and comment \`/baton fix\`. If the job lacks something that CI has, supply it under \`setup\` in \`.github/baton.yml\`.`,
          ...output,
        );
      return comment(
        "⚠️ Autofix cannot run CI's checks",
        `${failed}, but Baton's job lacks something that CI has:`,
        listOf(waivers.map(describeWaiver)),
        missing,
        `${noCall || 'Nothing was pushed.'} Supply what is missing under \`setup\` in \`.github/baton.yml\`, and comment \`/baton fix\`.`,
        ...output,
      );
    }
    case 'not-reproduced':
      return comment(
        '🔁 Autofix cannot reproduce this failure',
        `${failed}, but these checks pass there in Baton's job${toolchainOf(fix)}:`,
        ...describeChecks(fix),
        missing,
        noCall || 'Nothing was changed.',
        refusal
          ? `The failed jobs could not be run again: ${inert(refusal)}.`
          : 'The failed jobs are being run again, once.',
      );
    case 'fixed-already':
      return comment(
        fix.unchecked.length === 0 ? '✅ No further fix is needed' : '➖ What autofix can check passes now',
        `${failed}. There, these checks pass${toolchainOf(fix)}:`,
        ...describeChecks(fix),
        noCall,
      );
    case 'unchanged':
      return comment('🙋 The agent changed nothing', `${failed}, and needs a person.`, said, ...output);
    case 'no-fix': {
      const [task] = report.tasks;
      const why = (task?.status === 'failed' ? task.note : report.reason) ?? '';
      const text = `${ci} failed, and nothing was pushed: ${inert(clip(why, 1_000))}`;
      const crash = fix.agentFailure && `In its last attempt, the agent ${inert(fix.agentFailure)}.`;
      return comment('❌ Autofix found no fix', text, crash, fix.answer && said, ...output);
    }
  }

  if (!published)
    return comment('❌ Autofix could not publish its fix', "The workflow run's summary says how to get it.");
  const take = howToTake(facts);
  if (outcome === 'unverified')
    return comment(
      '⚠️ Autofix offers an unverified fix',
      `No command could be derived from what failed in ${ci}, so nothing has checked this fix, and it was not pushed. \`autofix.checks\` in \`.github/baton.yml\` can name one.`,
      listOf(fix.unchecked),
      said,
      take,
    );

  const passes = [
    `${failed}. With ${short(published)}, these checks pass${toolchainOf(fix)}:`,
    ...describeChecks(fix),
    said,
  ];
  if (outcome === 'needs-review')
    return comment(
      '👀 Autofix offers a fix for review',
      'It changes what the checks test, or how, so it was not pushed:',
      listOf(fix.review ?? []),
      ...passes,
      take,
    );
  if (outcome === 'needs-base')
    return comment(
      '👀 Autofix offers a fix that needs the base merged in',
      'It changes what this branch does not have yet, so it was not pushed.',
      ...passes,
      take,
    );
  if (refusal) return comment('⚠️ Autofix did not push its fix', `${inert(refusal)}.`, take);
  return comment('✅ Autofix pushed a fix', ...passes, !facts.startsCi && NO_CI);
}

/** The checks that passed, and all that they do not vouch for. */
function describeChecks({ checks, waivers = [], unchecked }: Fix): Comment['paragraphs'] {
  const left = [...unchecked, ...waivers.map(describeWaiver)];
  return [fenced(clip(checks.join('\n'), 4_000), 'sh'), describeLeftOut(left)];
}

function describeLeftOut(checks: string[]): string | false {
  return checks.length > 0 && `Not checked:\n\n${listOf(checks)}`;
}

function describeWaiver({ check, cause, detail }: Waiver): string {
  if (cause === 'on-base') return `${check}: it fails on the base branch too`;
  return cause === 'failing' ? `${check}: before any fix, ${detail}` : `${check}: ${detail}`;
}

function howToTake(facts: Facts): string {
  const { branch, needsBase } = facts.fix;
  const take = needsBase ? 'merge FETCH_HEAD' : `cherry-pick ${pullHeadOf(facts.fix).slice(0, 12)}..FETCH_HEAD`;
  const command = fenced(`git fetch origin ${branch} && git ${take}`, 'sh');
  return `It is on the branch ${inert(branch)}. ${compareLink('Look at it', facts)}, and take it with:\n\n${command}`;
}

function compareLink(text: string, { repo, fix }: Facts): string {
  return link(text, `${repo.url}/compare/${fix.needsBase ? fix.source : pullHeadOf(fix)}...${encodeURI(fix.branch)}`);
}

function toolchainOf({ job }: Fix): string {
  return job ? `, set up as ${inert(job)} is` : '';
}

function waivedFor({ waivers = [] }: Fix, cause: Waiver['cause']): Waiver[] {
  return waivers.filter((waiver) => waiver.cause === cause);
}

function listOf(items: string[]): string {
  const more = items.length > MOST_REASONS ? [`and ${items.length - MOST_REASONS} more`] : [];
  return [...items.slice(0, MOST_REASONS), ...more].map((item) => `- ${inert(clip(item, 500))}`).join('\n');
}

function short(commit = ''): string {
  return commit.slice(0, 7);
}
