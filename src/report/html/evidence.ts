import type { CheckResult, Evidence, Exit, Verification } from '../../core/journal/events.js';
import { describeExit, failedChecks, succeeded } from '../../core/journal/evidence.js';
import type { Flake } from '../../core/journal/state.js';
import { clip, formatDuration } from '../../support/text.js';
import { textBlock } from './blocks.js';
import { disclosure, icon, leftOut, mutedNote, shorten } from './parts.js';
import type { SizeLimits } from './size-limits.js';
import { type Content, type Html, html } from './template.js';

const VERDICT_ICONS = {
  fail: icon('failed', 'not met'),
  'needs-person': icon('waiting', 'needs a person'),
  pass: icon('passed', 'met'),
};

export function evidenceList(evidence: Evidence | undefined, limits: SizeLimits): Content {
  if (!evidence) return undefined;
  const { outputs, checks, unpublished = [] } = evidence;
  return [
    outputs
      .slice(0, limits.entries)
      .map(
        ({ path, problem }) => html`<p>${icon('failed')} Output <code>${shorten(path)}</code> ${shorten(problem)}</p>`,
      ),
    leftOut(outputs.length - limits.entries, 'more output'),
    checkList(checks, limits),
    unpublished
      .slice(0, limits.entries)
      .map(
        ({ path, problem }) =>
          html`<p>${icon('failed')} A clone would lack <code>${shorten(path)}</code>, which ${shorten(problem)}</p>`,
      ),
    leftOut(unpublished.length - limits.entries, 'more file'),
  ];
}

function checkList(checks: CheckResult[], limits: SizeLimits): Content {
  const shown = [...failedChecks(checks), ...checks.filter(succeeded)].slice(0, limits.entries);
  return [
    shown.map((check) => commandResult('Check', check.id, check, limits)),
    leftOut(checks.length - shown.length, 'more check'),
  ];
}

/** How each flaky check failed. */
export function flakeList(flakes: Flake[], limits: SizeLimits): Content {
  return [
    flakes.slice(0, limits.entries).map(({ check, failure }) => commandResult('Flaky check', check, failure, limits)),
    leftOut(flakes.length - limits.entries, 'more flaky check'),
  ];
}

export function commandResult(kind: string, name: string, exit: Exit & { cmd?: string }, limits: SizeLimits): Html {
  const hasFailed = !succeeded(exit);
  const title = html`${icon(hasFailed ? 'failed' : 'passed')} ${kind} <code>${shorten(name)}</code>
    <span class="muted">${hasFailed && `${describeExit(exit)} · `}${formatDuration(exit.ms)}</span>`;
  const transcript = exit.cmd === undefined ? exit.output || '(no output)' : `$ ${exit.cmd}\n${exit.output}`;
  return disclosure(title, textBlock(transcript, limits), hasFailed);
}

export function criteriaList(verification: Verification | undefined, { entries, characters }: SizeLimits): Content {
  if (!verification) return undefined;
  const { findings, problem } = verification;
  const unmetFirst = findings.toSorted((a, b) => Number(a.verdict === 'pass') - Number(b.verdict === 'pass'));
  const items = unmetFirst.slice(0, entries).map(
    ({ verdict, criterion, evidence }) => html`<li>${VERDICT_ICONS[verdict]} ${clip(criterion, characters)}
      ${verdict === 'needs-person' && html`<span class="waiting">(needs a person)</span>`}
      ${mutedNote(clip(evidence, characters))}</li>`,
  );
  return html`<div class="criteria"><p><b>Criteria</b> <span class="muted">· a model's judgement, which can be wrong</span></p>
    ${problem && mutedNote(clip(problem, characters))}<ul>${items}</ul>${leftOut(findings.length - entries, 'more finding')}</div>`;
}
