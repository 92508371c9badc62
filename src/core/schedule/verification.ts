import type { Task } from '../../playbook/model.js';
import { clip, listSome } from '../../support/text.js';
import type { Finding, Verification } from '../journal/events.js';
import { holds } from '../journal/evidence.js';
import type { Attempt } from '../journal/state.js';

/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
export function outcomeOf(task: Task, { findings, problem }: Verification): Finding['verdict'] | 'unreadable' {
  const { criteria = [], rubrics = [] } = task.verify ?? {};
  if (problem !== undefined || findings.length !== criteria.length + rubrics.length) return 'unreadable';
  const has = (verdict: Finding['verdict']): boolean => findings.some((finding) => finding.verdict === verdict);
  return has('fail') ? 'fail' : has('needs-person') ? 'needs-person' : 'pass';
}

function unmet(verification: Verification | undefined): Finding[] {
  return verification?.findings.filter(({ verdict }) => verdict === 'fail') ?? [];
}

export function describeUnmet(verification: Verification | undefined): string {
  const criteria = unmet(verification).map(({ criterion }) =>
    JSON.stringify(clip(criterion, 100).replace(/\s+/g, ' ')),
  );
  return criteria.length > 0 ? `by a model's judgement, it does not meet ${listSome(criteria, 3)}` : '';
}

export function detailUnmet(verification: Verification | undefined): string {
  return unmet(verification)
    .map(({ criterion, evidence }) => `An independent model finds this unmet: ${criterion}\n${evidence}`)
    .join('\n\n');
}

export function hasFailed({ end, evidence, verification, isQuestion }: Attempt): boolean {
  if (!end || end.excused || isQuestion) return false;
  return end.fault !== undefined || (evidence !== undefined && !holds(evidence)) || unmet(verification).length > 0;
}
