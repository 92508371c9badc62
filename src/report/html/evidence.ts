import type { CheckResult, Evidence, Exit, Verification } from '../../core/journal/events.js';
import { describeExit, failedChecks, succeeded } from '../../core/journal/evidence.js';
import { clip, formatDuration } from '../../support/text.js';
import type { Allowance } from './allowance.js';
import { textBlock } from './blocks.js';
import { type Content, type Html, html } from './markup.js';
import { aside, disclosure, icon, leftOut, shorten } from './parts.js';

const VERDICT_ICONS = {
  fail: icon('failed', 'not met'),
  'needs-person': icon('waiting', 'needs a person'),
  pass: icon('passed', 'met'),
};

export function evidenceList(evidence: Evidence | undefined, allowance: Allowance): Content {
  if (!evidence) return undefined;
  const { outputs, checks } = evidence;
  return [
    outputs
      .slice(0, allowance.entries)
      .map(
        ({ path, problem }) => html`<p>${icon('failed')} Output <code>${shorten(path)}</code> ${shorten(problem)}</p>`,
      ),
    leftOut(outputs.length - allowance.entries, 'more output'),
    checkList(checks, allowance),
  ];
}

export function checkList(checks: CheckResult[], allowance: Allowance): Content {
  const shown = [...failedChecks(checks), ...checks.filter(succeeded)].slice(0, allowance.entries);
  return [
    shown.map((check) => commandResult('Check', check.id, check, allowance)),
    leftOut(checks.length - shown.length, 'more check'),
  ];
}

export function commandResult(kind: string, name: string, exit: Exit & { cmd?: string }, allowance: Allowance): Html {
  const hasFailed = !succeeded(exit);
  const title = html`${icon(hasFailed ? 'failed' : 'passed')} ${kind} <code>${shorten(name)}</code>
    <span class="muted">${hasFailed && `${describeExit(exit)} · `}${formatDuration(exit.ms)}</span>`;
  const transcript = exit.cmd === undefined ? exit.output || '(no output)' : `$ ${exit.cmd}\n${exit.output}`;
  return disclosure(title, textBlock(transcript, allowance), hasFailed);
}

export function criteriaList(verification: Verification | undefined, { entries, characters }: Allowance): Content {
  if (!verification) return undefined;
  const { findings, problem } = verification;
  const unmetFirst = findings.toSorted((a, b) => Number(a.verdict === 'pass') - Number(b.verdict === 'pass'));
  const items = unmetFirst.slice(0, entries).map(
    ({ verdict, criterion, evidence }) => html`<li>${VERDICT_ICONS[verdict]} ${clip(criterion, characters)}
      ${verdict === 'needs-person' && html`<span class="waiting">(needs a person)</span>`}
      ${aside(clip(evidence, characters))}</li>`,
  );
  return html`<div class="criteria"><p><b>Criteria</b> <span class="muted">· a model's judgement, which can be wrong</span></p>
    ${problem && aside(clip(problem, characters))}<ul>${items}</ul>${leftOut(findings.length - entries, 'more finding')}</div>`;
}
