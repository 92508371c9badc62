import type { EventOf, Evidence, Exit, Finding } from '../core/journal/events.js';
import { describeExit, succeeded } from '../core/journal/evidence.js';
import type { Flake } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { taskStatuses } from '../core/schedule/task-status.js';
import type { Task } from '../playbook/model.js';
import { formatDuration } from '../support/text.js';
import { flakesOf } from './flakes.js';
import { type Colors, indent, mark, oneLine } from './style.js';
import { summarizeTask, type TaskSummary } from './summary.js';
import { formatUsage, summarizeUsage, type UsageSummary } from './usage.js';

interface AttemptRecord {
  number: number;
  wave: number;
  agent?: string;
  prompt?: string;
  /** Absent if the attempt was interrupted. */
  exit?: Exit;
  /** What the agent last said. */
  answer?: string;
  usage?: UsageSummary;
  fault?: string;
  verdict?: string;
  reasoning?: string;
  evidence?: Evidence;
  criteria?: Finding[];
  patch?: string;
}

export interface Inspection extends TaskSummary {
  file: string;
  vars: Task['vars'];
  history: AttemptRecord[];
  /** The latest results of its outputs and checks. */
  evidence?: Evidence;
  /** How each of its flaky checks failed. */
  flakes: Pick<Flake, 'check' | 'failure'>[];
  reviews: Pick<EventOf<'reviewed'>, 'decision' | 'feedback'>[];
  hooks: Pick<EventOf<'hook-ran'>, 'hook' | 'exit'>[];
  /** The patches that work jobs sent back for the task. */
  changes: Pick<EventOf<'work-received'>, 'merged' | 'patch'>[];
}

export function inspect(run: Run, task: Task): Inspection {
  const { attempts, evidence, reviews, hooks, work } = run.stateOf(task.id);
  return {
    ...summarizeTask(run, task, taskStatuses(run).get(task.id) ?? { status: 'pending' }),
    file: task.location.file,
    vars: task.vars,
    history: attempts.map(
      ({ number, wave, start, end, judgement, mark: marked, evidence: found, verification, spending }) => ({
        number,
        wave,
        agent: start.agent,
        prompt: start.prompt,
        exit: end?.exit,
        answer: end?.answer,
        usage: summarizeUsage(spending),
        fault: end?.fault,
        verdict: judgement?.verdict,
        reasoning: judgement?.reasoning ?? marked?.reasoning,
        evidence: found,
        criteria: verification?.findings,
        patch: end?.patch,
      }),
    ),
    evidence,
    flakes: flakesOf(run, task.id).map(({ check, failure }) => ({ check, failure })),
    reviews: reviews.map(({ decision, feedback }) => ({ decision, feedback })),
    hooks: hooks.map(({ hook, exit }) => ({ hook, exit })),
    changes: work.filter(({ patch }) => patch).map(({ merged, patch }) => ({ merged, patch })),
  };
}

export function renderInspection(task: Inspection, colors: Colors): string {
  const section = (title: string, text: string | undefined): string =>
    text?.trim() ? `${colors.bold(oneLine(title))}\n${indent(text)}` : '';
  const vars = Object.entries(task.vars).map(([name, value]) => `${name}=${value}`);
  const isNewer = task.evidence !== task.history.at(-1)?.evidence;
  return [
    `${mark(colors, task.status)} ${colors.bold(oneLine(task.id))} ${task.status}${task.note ? `: ${oneLine(task.note)}` : ''}\n${indent(`${task.title}\n${task.file}`, '  ')}`,
    section('Vars', vars.join('\n')),
    ...task.history.flatMap((attempt) => {
      const name = `Attempt ${attempt.number}`;
      const ending = attempt.exit
        ? `${describeExit(attempt.exit)} after ${formatDuration(attempt.exit.ms)}`
        : 'was interrupted';
      return [
        section(`${name}: prompt for ${attempt.agent}`, attempt.prompt),
        section(`${name} ${ending}`, attempt.exit?.output.trim() || '(no output)'),
        section(`${name}: answer`, attempt.exit?.output.includes(attempt.answer ?? '') ? '' : attempt.answer),
        section(`${name}: usage`, attempt.usage && formatUsage(attempt.usage)),
        section(`${name}: fault`, attempt.fault),
        section(`${name}: verdict`, [attempt.verdict, attempt.reasoning].filter(Boolean).join(': ')),
        section(`${name}: outputs and checks`, renderEvidence(attempt.evidence)),
        section(`${name}: criteria, by a model's judgement`, renderFindings(attempt.criteria)),
        section(`${name}: diff`, attempt.patch),
      ];
    }),
    section('Latest outputs and checks', isNewer ? renderEvidence(task.evidence) : ''),
    section(
      "Criteria, by a model's judgement",
      task.criteria === task.history.at(-1)?.criteria ? '' : renderFindings(task.criteria),
    ),
    ...task.flakes.map(({ check, failure }) =>
      section(`Flaky: check ${check} ${describeExit(failure)}, and then held twice`, failure.output || '(no output)'),
    ),
    ...task.hooks.map(({ hook, exit }) => section(`Hook ${hook} ${describeExit(exit)}`, exit.output || '(no output)')),
    section(
      'Reviews',
      task.reviews.map(({ decision, feedback }) => [decision, feedback].filter(Boolean).join(': ')).join('\n'),
    ),
    ...task.changes.map(({ merged, patch }) => section(merged ? 'Diff, merged' : 'Diff, not merged', patch)),
    section('Left behind', task.leftBehind.join('\n')),
    section('Ignored by git, and not published', task.unpublished.join('\n')),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function renderFindings(findings: Finding[] = []): string {
  const marks = { pass: '✓', fail: '✗', 'needs-person': '?' };
  return findings
    .map(({ verdict, criterion, evidence }) => `${marks[verdict]} ${oneLine(criterion)}\n${indent(evidence, '  ')}`)
    .join('\n');
}

export function renderEvidence({ outputs, checks, unpublished = [] }: Evidence = { outputs: [], checks: [] }): string {
  return [
    ...[...outputs, ...unpublished].map(({ path, problem }) => `✗ ${path} ${problem}`),
    ...checks.flatMap((check) => [
      succeeded(check) ? `✓ ${check.id}` : `✗ ${check.id} ${describeExit(check)}`,
      indent(`$ ${check.cmd}\n${check.output}`, '  '),
    ]),
  ].join('\n');
}
