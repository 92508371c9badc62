import path from 'node:path';
import { describeExit, detailFailures, succeeded } from '../journal/evidence.js';
import type { TaskState } from '../journal/state.js';
import type { Playbook, Task } from '../playbook/model.js';
import { findSkill } from '../playbook/skills.js';
import { clip } from '../text.js';

const BODY_OUTPUT_LIMIT = 4_000;

const HOW_TO_SEED = `Do not do the children's work. Either run the \`converge spawn\` commands yourself, or answer with them as JSON:
{"commands": ["converge spawn template --path <TASK.md> --id <id> --var name=value"]}`;

const HOW_TO_SPAWN = `Register each child task with: converge spawn <id> <template> [--var name=value] [--after <id>]
The children run when you have finished.`;

export function workPrompt(playbook: Playbook, task: Task, feedback: string): string {
  const { body, spawning, handoff } = task;
  const skills = task.skills.flatMap((name) => findSkill(playbook.project.root, playbook.dir, name) ?? []);
  return [
    `# ${task.title}`,
    task.description,
    body.kind === 'agent' ? body.prompt : '',
    section('Skills to read and follow', bullets(skills.map((file) => path.resolve(playbook.project.root, file)))),
    section('Spawning', spawning && (spawning.seed ? HOW_TO_SEED : HOW_TO_SPAWN)),
    section(`For the reviewer: ${handoff?.artifact}`, handoff?.generate),
    section('Inputs', bullets(task.inputs)),
    section(
      'Outputs',
      bullets(task.outputs.map((output) => (output.deleted ? `${output.path} (delete it)` : output.path))),
    ),
    section(
      'Checks that must exit 0, run from the project root',
      bullets(task.checks.map((check) => `${check.description ?? check.id}: ${check.cmd}`)),
    ),
    section('FEEDBACK', feedback),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function verdictPrompt(task: Task, question: string): string {
  return [
    `# Is "${task.title}" finished?`,
    question.trim(),
    'Change no file. Answer with one line of JSON: {"action": "done" or "continue", "reasoning": "..."}',
  ].join('\n\n');
}

/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export function feedbackFor({ reopening, attempts, evidence }: Readonly<TaskState>): string {
  const last = attempts.at(-1);
  if (!last) return reopening?.detail ?? '';
  const { end, judgement } = last;
  const failures = evidence ? detailFailures(evidence) : '';
  return [
    reopening?.detail,
    !end && 'The last attempt was interrupted, and may have left its work half done.',
    end?.fault && `The last attempt failed: ${end.fault}`,
    end &&
      !succeeded(end.exit) &&
      `The last attempt ${describeExit(end.exit)}:\n${clip(end.exit.output, BODY_OUTPUT_LIMIT)}`,
    judgement?.verdict === 'continue' && `The last wave was not the final one: ${judgement.reasoning}`,
    reopening?.detail.includes(failures) ? '' : failures,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function section(title: string, text: string | undefined): string {
  return text ? `## ${title}\n\n${text.trim()}` : '';
}

function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}
