import type { Step } from '../types.js';
import type { PlannedStep } from './step.js';

/** What GitHub calls the step in the list of a job's steps. */
export function titleOf({ kind, isUnnamed }: PlannedStep, { name, command }: Step): string {
  if (!isUnnamed) return name;
  return kind === 'post' ? `Post ${runLine(command)}` : runLine(command);
}

/** What GitHub logs before the step's output. It never has the step's name. */
export function headingOf({ kind }: PlannedStep, { command }: Step): string {
  if (kind === 'post') return 'Post job cleanup.';
  const script = kind === 'script' ? command.trimEnd().split('\n') : [];
  const coloured = script.map((line) => `\u001b[36;1m${line}\u001b[0m`);
  return [`##[group]${runLine(command)}`, ...coloured, '##[endgroup]'].join('\n');
}

function runLine(command: string): string {
  return `Run ${command.trimStart().split('\n')[0]}`;
}
