import type { Run } from '../core/run.js';
import { prerequisitesOf } from '../core/schedule/ready.js';
import type { Task } from '../playbook/model.js';
import { clip, listSome } from '../support/text.js';
import { bullets, paragraphs, section } from './prompt-format.js';
import { describeScore } from './score-prompt.js';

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
  const { plan } = run.stateOf(task.id);
  const protectedPaths = [
    '.github/',
    '.converge/playbooks/',
    "agents' settings and instructions",
    ...protect,
    ...run.graph.lineageOf(task).flatMap((member) => member.protect),
  ];
  const brief = describeTask(run, task, materials);
  return paragraphs([
    brief,
    section(
      'An independent verifier will judge',
      bullets(task.verify?.criteria.filter((each) => !brief.includes(each)) ?? []),
    ),
    section('A judge will score it by', bullets(task.verify?.rubrics.map(({ text }) => text) ?? [])),
    section('Score', task.score && describeScore(task.score, run.stateOf(task.id), candidate)),
    knowledge,
    section('Spawning', spawning && (spawning.seed ? HOW_TO_SEED : HOW_TO_SPAWN)),
    section(`For the reviewer: ${handoff?.artifact}`, handoff?.generate),
    section('Your plan', plan?.fingerprint === run.fingerprint(task) ? plan.plan : ''),
    section(
      'Rules',
      `Nobody can answer questions. Unless they are your outputs, leave these unchanged: ${listSome(protectedPaths, 20)}. Write no secret to a file. End with a sentence on what you did.`,
    ),
    section('FEEDBACK', feedback),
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
  const { body, skills, inputs, outputs, checks } = task;
  const vars = Object.entries(task.vars).filter(([name]) => name !== 'wave');
  return paragraphs([
    `# ${task.title}`,
    task.description,
    body.kind === 'agent' && body.prompt,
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
      bullets(checks.map((check) => `${check.description ?? check.id}: ${check.cmd}`)),
    ),
  ]);
}

function describePrerequisites(run: Run, task: Task): string {
  const done = [...new Set(prerequisitesOf(run, task))].filter(({ id }) => run.hasPassed(id));
  const lines = done.slice(-MOST_PREREQUISITES).map(({ id, title, outputs }) => {
    const made = outputs.filter((output) => !output.deleted).map((output) => output.path);
    const said = run.stateOf(id).attempts.at(-1)?.end?.answer?.replace(/\s+/g, ' ').trim();
    return [
      title === id ? id : `${id} (${title})`,
      made.length > 0 && `made ${listSome(made, 10)}`,
      said && `said ${JSON.stringify(said.slice(-SUMMARY_LIMIT))}`,
    ]
      .filter(Boolean)
      .join(', ');
  });
  return bullets(done.length > MOST_PREREQUISITES ? [...lines, `and ${done.length - MOST_PREREQUISITES} more`] : lines);
}
