import { posix } from 'node:path';
import type { Run } from '../core/run.js';
import { prerequisitesOf } from '../core/schedule/ready.js';
import { standingRequests } from '../core/schedule/requests.js';
import { requiredChecks } from '../core/schedule/required-checks.js';
import type { Task } from '../playbook/model.js';
import { changedFilesOf } from '../report/changed-files.js';
import { notesOf } from '../report/closing-notes.js';
import { clip, listSome, truncate } from '../support/text.js';
import { describeRequests } from './people-requests.js';
import { bullets, paragraphs, section } from './prompt-format.js';
import { describeScore } from './score-prompt.js';
import { describeEnding, describeRules } from './work-rules.js';

const MOST_PREREQUISITES = 20;
const SUMMARY_LIMIT = 300;

const HOW_TO_SEED = `Do not do the children's work. Either run the \`converge spawn\` commands yourself, or answer with them as JSON:
{"commands": ["converge spawn template --path <TASK.md> --id <id> --var name=value"]}`;

const HOW_TO_SPAWN = `Register each child task with: converge spawn <id> <template> [--var name=value] [--after <id>]
The children run when you have finished.`;

export interface PromptContext {
  feedback: string;
  materials: string[];
  /** The policy's `protect` globs. */
  protect: string[];
  knowledge: string;
  candidate?: number;
}

export function workPrompt(
  run: Run,
  task: Task,
  { feedback, materials, protect, knowledge, candidate }: PromptContext,
): string {
  const { spawning, handoff } = task;
  const state = run.stateOf(task.id);
  const { plan } = state;
  const brief = describeTask(run, task, materials);
  return paragraphs([
    brief,
    section('Criteria', bullets(task.verify?.criteria.filter((each) => !brief.includes(each)) ?? [])),
    section('A judge will score it by', bullets(task.verify?.rubrics.map(({ text }) => text) ?? [])),
    section('Score', task.score && describeScore(task.score, run.stateOf(task.id), candidate)),
    knowledge,
    section('Spawning', spawning && (spawning.seed ? HOW_TO_SEED : HOW_TO_SPAWN)),
    section(`For the reviewer: ${handoff?.artifact}`, handoff?.generate),
    section('Your plan', plan?.fingerprint === run.fingerprint(task) ? plan.plan : ''),
    section('Asked for by people, which wins where the task says otherwise', describeRequests(standingRequests(state))),
    section('FEEDBACK', feedback && `Find the cause of this, and deal with it first.\n\n${feedback}`),
    section('Rules', describeRules(run, task, protect)),
    section('Your answer', describeEnding(run, task)),
  ]);
}

export function planPrompt(run: Run, task: Task, materials: string[]): string {
  const request = paragraphs([
    'Change no file yet. Read what you need, and answer with a short plan for this task.',
    task.plan?.prompt,
  ]);
  return paragraphs([describeTask(run, task, materials), section('Plan first', request)]);
}

export function verdictPrompt(task: Task, question: string): string {
  return paragraphs([
    `# Is "${task.title}" finished?`,
    question.trim(),
    'Change no file. Answer with one line of JSON: {"action": "done" or "continue", "reasoning": "..."}',
  ]);
}

/** The part of a prompt that says what the task is, and which outputs and checks prove it done. */
function describeTask(run: Run, task: Task, materials: string[]): string {
  const { body, skills, inputs, outputs } = task;
  const checks = requiredChecks(task, run.stateOf(task.id));
  const heading = `# ${task.title}`;
  const prompt = body.kind === 'agent' ? body.prompt : '';
  const vars = Object.entries(task.vars).filter(([name]) => name !== 'wave');
  return paragraphs([
    heading,
    task.description,
    prompt.startsWith(`${heading}\n`) ? prompt.slice(heading.length).trimStart() : prompt,
    ...skills
      .flatMap((name) => run.playbook.skills.get(name) ?? [])
      .map(({ file, text }) => section(`Skill: ${file}`, text)),
    section('Vars', bullets(vars.map(([name, value]) => `${name}: ${clip(value, 1_000)}`))),
    section('Done before this task', describePrerequisites(run, task)),
    section('Materials', bullets(materials)),
    section('Inputs', bullets(inputs)),
    section('Outputs', bullets(outputs.map(({ path, deleted }) => (deleted ? `${path} (delete it)` : path)))),
    section(
      'Checks that must exit 0, run from the project root',
      bullets(checks.map(({ description, cmd }) => (description ? `${description}: ${cmd}` : cmd))),
    ),
  ]);
}

function describePrerequisites(run: Run, task: Task): string {
  const done = [...new Set(prerequisitesOf(run, task))].filter(({ id }) => run.hasPassed(id));
  const lines = done.slice(-MOST_PREREQUISITES).map(({ id, title, outputs }) => {
    const made = outputs.filter((output) => !output.deleted).map((output) => output.path);
    const changed = changedFilesOf(run.stateOf(id))
      .map(({ path }) => posix.relative(run.state.source?.project ?? '.', path))
      .filter((path) => !made.includes(path));
    const said = notesOf(run.stateOf(id).attempts.slice(-1)).summary.join(' ');
    return [
      title === id ? id : `${id} (${title})`,
      made.length > 0 && `made ${listSome(made, 10)}`,
      changed.length > 0 && `changed ${listSome(changed, 10)}`,
      said && `said ${JSON.stringify(truncate(said, SUMMARY_LIMIT))}`,
    ]
      .filter(Boolean)
      .join(', ');
  });
  return bullets(done.length > MOST_PREREQUISITES ? [...lines, `and ${done.length - MOST_PREREQUISITES} more`] : lines);
}
