import { describeExit, describeFailures, holds, succeeded } from '../../core/journal/evidence.js';
import type { Attempt } from '../../core/journal/state.js';
import { clip, formatDuration } from '../../support/text.js';
import { formatUsage, summarizeUsage } from '../usage.js';
import type { Allowance } from './allowance.js';
import { foldedDiff, foldedText } from './blocks.js';
import { criteriaList, evidenceList } from './evidence.js';
import { type Content, type Html, html, separated } from './markup.js';
import { aside, icon, shorten } from './parts.js';

interface Setting {
  isLatest: boolean;
  isRunning: boolean;
  allowance: Allowance;
}

export function attemptCard(attempt: Attempt, { isLatest, isRunning, allowance }: Setting): Html {
  const { number, start, end, model, judgement, mark, scored } = attempt;
  const usage = summarizeUsage(attempt.spending);
  const unfinished = isRunning ? 'running' : 'interrupted';
  const traits = [
    setbackOf(attempt),
    end
      ? `${start.agent ? 'agent' : 'body'} ${describeExit(end.exit)} after ${formatDuration(end.exit.ms)}`
      : unfinished,
    scored && `score ${scored.value ?? 'unknown'}, ${scored.kept ? 'kept' : 'rolled back'}`,
    start.agent && shorten(model ? `${start.agent} (${model})` : start.agent),
    usage && formatUsage(usage),
  ];
  const remark = (name: string, text: string | undefined): Content =>
    text && html`<p><b>${name}:</b> ${clip(text, allowance.characters)}</p>`;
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
      foldedText('Prompt', start.prompt, allowance),
      end && (foldedText('Output', end.exit.output, allowance, !succeeded(end.exit)) || aside('It printed nothing.')),
      evidenceList(attempt.evidence, allowance),
      criteriaList(attempt.verification, allowance),
      foldedDiff('Diff', end?.patch, allowance),
    ]}</details>`;
}

/** Checks decide, so the body's exit code counts only where none ran. */
function wentWell(attempt: Attempt): boolean {
  const { end, evidence, scored } = attempt;
  if (!end || setbackOf(attempt) || scored?.kept === false) return false;
  return evidence !== undefined || succeeded(end.exit);
}

function setbackOf({ end, evidence, verification }: Attempt): string | undefined {
  if (end?.fault) return shorten(end.fault, 80);
  if (evidence && !holds(evidence)) return shorten(describeFailures(evidence), 80);
  return verification?.findings.some(({ verdict }) => verdict === 'fail') ? 'criteria not met' : undefined;
}
