import path from 'node:path';
import { leavesItsFolder } from '../../support/paths.js';
import type { CiJob, CiStep } from '../recipe/ci-job.js';
import { leadingInstalls } from '../recipe/shell/classify-script.js';
import { asCommand, isShell, quote } from '../recipe/shell/write-script.js';
import { namesStaticCheck, namesTests } from '../test-command.js';

// Finds the step of a CI job that runs the tests, and writes it as a check.

/** Commands that run the tests among other things. */
const RUNS_ALL = [
  /\bmvnw?\b.* (?:verify|package|install)(?: |$)/,
  /\bgradlew?\b.* (?:build|check)(?: |$)/,
  /\b(?:make|just|rake|run) (?:ci|check|verify)$/,
  /\brake$/,
];
const SKIPS_TESTS = /skipTests|test\.skip|-x test|--no-run/;
/** What only CI's own runner has, or what must not run on someone's own machine. */
const NEEDS_RUNNER = /\b(?:GITHUB|RUNNER|STEP)_[A-Z]|\bsudo\b|\/home\/runner/;
/** Such a step runs only a part of the tests. */
const SHARD = /--shard|--partition|--splits/;
const MOST_LINES = 4;

export function testStepsOf({ steps, collects }: CiJob): CiStep[] {
  return collects ? [] : steps.filter(runsTests);
}

/** A step that is dropped, say for a secret, still shows which job runs the tests. */
function runsTests({ kind, wasCheck, name, run = '', env = {}, mayFail, readsResults }: CiStep): boolean {
  const isCheck = kind === 'check' || wasCheck === true;
  if ((!isCheck && kind !== 'build') || mayFail || readsResults || SKIPS_TESTS.test(run)) return false;
  const title = name.startsWith('Run ') && run.startsWith(name.slice('Run '.length)) ? '' : name;
  // A flag or a variable may pick the linter from a test runner, as in `tox -e lint`.
  const isTests = (text: string): boolean => namesTests(text) && !namesStaticCheck(text);
  const choice = Object.entries(env).find(([key]) => /^(?:TOX|NOX)/.test(key))?.[1] ?? '';
  const commands = scriptOf(run).split(/\n|&&/);
  return (
    !namesStaticCheck(choice) &&
    (commands.some((command) => RUNS_ALL.some((pattern) => pattern.test(command.trim()))) ||
      (isCheck && (commands.some(isTests) || (isTests(title) && !commands.some(namesStaticCheck)))))
  );
}

/** The step as a check that runs in the folder `project`. Absent if it cannot run outside its job. */
export function asTestCommand(step: CiStep, job: CiJob, project: string): string | undefined {
  const script = scriptOf(step.run ?? '');
  const lines = script.split('\n');
  if (!isShell(step.shell) || !step.cmd?.endsWith(step.run ?? '') || lines.length > MOST_LINES) return undefined;

  if (leavesItsFolder(step.directory ?? '.')) return undefined;

  // A work job has all of the job's variables, but a local run does not.
  const used = Object.entries(job.env).filter(([name]) => script.includes(name));
  const env = { ...Object.fromEntries(used), ...step.env };
  const directory = path.posix.relative(project, step.directory ?? '.');
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${quote(value)} `);
  // An assignment before a command reaches no other, and only a named bash fails with any part of a pipe.
  const isSimple =
    !/[\n;]/.test(script) && !(/[|&$]/.test(script) && (assignments.length > 0 || step.shell === 'bash'));
  const cmd = isSimple
    ? `${directory && `cd ${quote(directory)} && `}${assignments.join('')}${script}`
    : asCommand({ script, shell: step.shell, directory, env });
  return NEEDS_RUNNER.test(cmd) || SHARD.test(cmd) ? undefined : cmd;
}

/** Without comments, and without the installs that it begins with, which are in the recipe. */
export function scriptOf(run: string): string {
  const lines = run.replace(/ *\\\n\s*/g, ' ').split('\n');
  const installs = leadingInstalls(run)?.split('\n') ?? [];
  const isInstall = (command: string): boolean =>
    !command.startsWith('cd ') && installs.some((each) => each.replace(/\s+/g, ' ').trim() === command.trim());
  return lines
    .map((line) =>
      line
        .split(' && ')
        .filter((command) => !isInstall(command))
        .join(' && '),
    )
    .filter((line) => !/^\s*(?:#|$)/.test(line))
    .join('\n');
}
