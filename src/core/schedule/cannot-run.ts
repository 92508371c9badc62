import type { Task } from '../../playbook/model.js';
import type { CheckResult } from '../journal/events.js';
import { failedChecks } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { missingCommand, namesWord } from './missing-command.js';
import { isUnreadable } from './score.js';

/** Tells a check or score that cannot run, which no further attempt would mend, from work that is wrong. */

/** The files through which a task can add a tool to the project. */
const MANIFEST =
  /(?:^|[/ ])(?:package\.json|pyproject\.toml|requirements[\w-]*\.txt|setup\.py|Gemfile|go\.mod|Cargo\.toml|composer\.json)(?:$|\s)/m;

const SOURCED = /(?<=(?:^|[\s;&(])(?:\.|source) +["']?(?:[\w.-]+\/)*)[\w.-]+\.\w+(?![\w./-])/g;

/** Why a task's agent is not to be paid again. Undefined if another attempt could help. */
export function whyCannotRun(run: Run, task: Task): string | undefined {
  if (task.body.kind !== 'agent') return undefined;
  const { stoppedBy } = run.state;
  if (stoppedBy) return `it was stopped, because a check of ${stoppedBy.task} cannot run`;

  const { attemptsUsed } = run.stateOf(task.id);
  for (const check of latestFailures(run, task)) {
    const command = missingCommand(run.playbook, check);
    if (!command || mayProvide(run, task, command)) continue;
    // A task may install a tool that it does not name, so it gets one attempt, unless others need the tool no later.
    if (attemptsUsed > 0 || isNeededBeside(run, task, check, command)) return describeMissing(run, check, command);
  }
  return whyNoScore(run, task);
}

/** The same for checks that held before, and now fail at a join or the gate. With no `task`, they are the playbook's. */
export function whyCannotRunAgain(run: Run, task: Task | undefined, checks: CheckResult[]): string | undefined {
  // In a new job, only the recipe and `setup` can install what a task has added to a manifest.
  const { source } = run.state;
  const canBeInstalled = source === undefined || source.recipe !== undefined || source.policy.setup.length > 0;
  for (const check of failedChecks(checks)) {
    const command = missingCommand(run.playbook, check);
    if (command && !(task && canBeInstalled && mayProvide(run, task, command)))
      return describeMissing(run, check, command);
  }
  return undefined;
}

function describeMissing({ state }: Run, { id }: FailedCommand, command: string): string {
  const wayOut = state.source ? 'Install it under "setup" in .github/baton.yml' : 'Install it';
  return `check ${id} cannot run: the command ${command} was not found. ${wayOut}, or correct the check. If a task is to provide the command, name it in that task's prompt`;
}

type FailedCommand = Pick<CheckResult, 'id' | 'cmd' | 'code' | 'output'>;

/** The task's failed checks, and its score or verdict command, of which the journal keeps only a description. */
function latestFailures(run: Run, task: Task): FailedCommand[] {
  const { evidence, evidenceIsCurrent, scores, scoreProgress, currentAttempt } = run.stateOf(task.id);
  const described = (id: string, cmd = '', text = ''): FailedCommand[] => {
    const [, code, output = ''] = /exited with (\d+):?\s(.*)/s.exec(text) ?? [];
    return code ? [{ id, cmd, code: Number(code), output }] : [];
  };
  return [
    ...(evidence && evidenceIsCurrent ? failedChecks(evidence.checks) : []),
    ...(scoreProgress?.best === undefined ? described('score', task.score?.cmd, scores.at(-1)?.problem) : []),
    ...described('converge', '', currentAttempt?.judgement?.reasoning),
  ];
}

/** Whether the task's text or its work so far names the command or a manifest. A quotation of the check does not count. */
function mayProvide(run: Run, task: Task, command: string): boolean {
  const { title, description, body, outputs, checks } = task;
  const written = [title, description, body.kind === 'agent' ? body.prompt : ''].join('\n');
  const prose = checks.reduce((text, { cmd }) => (cmd.trim() === command ? text : text.replaceAll(cmd, '')), written);
  const work = [
    ...outputs.map(({ path }) => path),
    ...run.stateOf(task.id).attempts.map(({ end }) => end?.patch ?? ''),
  ];
  // The command may be a function of a file that a check sources.
  const names = [command, ...checks.flatMap(({ cmd }) => cmd.match(SOURCED) ?? [])];
  return (
    [prose, ...work].some((text) => names.some((name) => namesWord(text, name))) ||
    work.some((text) => MANIFEST.test(text))
  );
}

function isNeededBeside({ graph }: Run, task: Task, check: FailedCommand, command: string): boolean {
  const later = graph.downstreamOf([task]);
  return graph.tasks.some(
    (other) =>
      other !== task &&
      !other.skip &&
      !later.has(other) &&
      other.checks.some(({ cmd }) => cmd === check.cmd || namesWord(cmd, command)),
  );
}

/** A score may be unreadable until the work exists, so one wave is tried. Several numbers on its line are no such case. */
function whyNoScore(run: Run, { id, score }: Task): string | undefined {
  const { scores, scoreProgress } = run.stateOf(id);
  if (!score || !scoreProgress || scoreProgress.best !== undefined) return undefined;
  const problems = scores.slice(-1 - scoreProgress.waves).map(({ problem = '' }) => problem);
  const kinds = problems.map(isUnreadable);
  const isHopeless = kinds.at(-1) === 'several-numbers' || (kinds.length > 1 && kinds.every(Boolean));
  return isHopeless ? `its score cannot be read: ${problems.at(-1)}. Correct baton.score.cmd` : undefined;
}
