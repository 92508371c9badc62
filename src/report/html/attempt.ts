import { describeExit, describeFailures, holds, succeeded } from '../../core/journal/evidence.js';
import type { Attempt } from '../../core/journal/state.js';
import { clip, formatDuration } from '../../support/text.js';
import { formatUsage, summarizeUsage } from '../usage.js';
import { foldedDiff, foldedText } from './blocks.js';
import { criteriaList, evidenceList } from './evidence.js';
import { icon, mutedNote, shorten } from './parts.js';
import type { SizeLimits } from './size-limits.js';
import { type Content, type Html, html, separated } from './template.js';

interface AttemptCardOptions {
  isLatest: boolean;
  isRunning: boolean;
  limits: SizeLimits;
}

export function attemptCard(attempt: Attempt, { isLatest, isRunning, limits }: AttemptCardOptions): Html {
  const { number, start, end, model, judgement, mark, scored } = attempt;
  const usage = summarizeUsage(attempt.spending);
  const unfinished = isRunning ? 'running' : 'interrupted';
  const traits = [
    failureOf(attempt),
    end
      ? `${start.agent ? 'agent' : 'body'} ${describeExit(end.exit)} after ${formatDuration(end.exit.ms)}`
      : unfinished,
    scored && `score ${scored.value ?? 'unknown'}, ${scored.kept ? 'kept' : 'rolled back'}`,
    start.agent && shorten(model ? `${start.agent} (${model})` : start.agent),
    usage && formatUsage(usage),
  ];
  const remark = (name: string, text: string | undefined): Content =>
    text && html`<p><b>${name}:</b> ${clip(text, limits.characters)}</p>`;
  const outcome = end
    ? icon(wentWell(attempt) ? 'passed' : 'failed')
    : icon(isRunning ? 'running' : 'cancelled', unfinished);

  return html`<details class="attempt"${isLatest && html` open`}>
    <summary>${outcome} <b>Attempt ${number}</b> <span class="muted">${separated(traits, ' · ')}</span></summary>${[
      remark('Fault', end?.fault),
      remark('Not counted', end?.excused && `cut short by ${end.excused === 'outage' ? 'an outage' : 'the budget'}`),
      remark('No score', scored?.problem),
      remark('Verdict', judgement && `${judgement.verdict}. ${judgement.reasoning}`),
      remark('Marked', mark && `${mark.status}. ${mark.reasoning ?? ''}`),
      foldedText('Prompt', start.prompt, limits),
      end && (foldedText('Output', end.exit.output, limits, !succeeded(end.exit)) || mutedNote('It printed nothing.')),
      evidenceList(attempt.evidence, limits),
      criteriaList(attempt.verification, limits),
      foldedDiff('Diff', end?.patch, limits),
    ]}</details>`;
}

/** The checks decide the outcome. The body's exit code counts only if no check ran. */
function wentWell(attempt: Attempt): boolean {
  const { end, evidence, scored } = attempt;
  if (!end || failureOf(attempt) || scored?.kept === false) return false;
  return evidence !== undefined || succeeded(end.exit);
}

function failureOf({ end, evidence, verification }: Attempt): string | undefined {
  if (end?.fault) return shorten(end.fault, 80);
  if (evidence && !holds(evidence)) return shorten(describeFailures(evidence), 80);
  return verification?.findings.some(({ verdict }) => verdict === 'fail') ? 'criteria not met' : undefined;
}
