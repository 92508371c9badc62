import { describeExit, detailFailures, succeeded } from '../core/journal/evidence.js';
import type { TaskState } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { prerequisitesOf } from '../core/schedule/ready.js';
import { detailUnmet } from '../core/schedule/verification.js';
import type { Score, Task } from '../playbook/model.js';
import { clip, listSome } from '../support/text.js';

const BODY_OUTPUT_LIMIT = 4_000;
const PATCH_LIMIT = 20_000;
const MOST_WAVES = 20;
const MOST_UPSTREAM = 20;
const SUMMARY_LIMIT = 300;

const HOW_TO_SEED = `Do not do the children's work. Either run the \`converge spawn\` commands yourself, or answer with them as JSON:
{"commands": ["converge spawn template --path <TASK.md> --id <id> --var name=value"]}`;

const HOW_TO_SPAWN = `Register each child task with: converge spawn <id> <template> [--var name=value] [--after <id>]
The children run when you have finished.`;

export interface Extras {
  feedback: string;
  materials: string[];
  /** The policy's globs. */
  protect: string[];
  knowledge: string;
  candidate?: number;
}

export function workPrompt(
  run: Run,
  task: Task,
  { feedback, materials, protect, knowledge, candidate }: Extras,
): string {
  const { spawning, handoff } = task;
  const { plan } = run.stateOf(task.id);
  const guarded = [
    '.github/',
    '.converge/playbooks/',
    "agents' settings and instructions",
    ...protect,
    ...run.graph.lineageOf(task).flatMap((member) => member.protect),
  ];
  const brief = briefOf(run, task, materials);
  return paragraphs([
    brief,
    section(
      'An independent verifier will judge',
      bullets(task.verify?.criteria.filter((each) => !brief.includes(each)) ?? []),
    ),
    section('A judge will score it by', bullets(task.verify?.rubrics.map(({ text }) => text) ?? [])),
    section('Score', task.score && scoreBrief(task.score, run.stateOf(task.id), candidate)),
    knowledge,
    section('Spawning', spawning && (spawning.seed ? HOW_TO_SEED : HOW_TO_SPAWN)),
    section(`For the reviewer: ${handoff?.artifact}`, handoff?.generate),
    section('Your plan', plan?.fingerprint === run.fingerprint(task) ? plan.plan : ''),
    section(
      'Rules',
      `Nobody can answer questions. Unless they are your outputs, leave these unchanged: ${listSome(guarded, 20)}. Write no secret to a file. End with a sentence on what you did.`,
    ),
    section('FEEDBACK', feedback),
  ]);
}

export function planPrompt(run: Run, task: Task, materials: string[]): string {
  const request = paragraphs([
    'Change no file yet. Read what you need, and answer with a short plan for this task.',
    task.plan?.prompt,
  ]);
  return paragraphs([briefOf(run, task, materials), section('Plan first', request)]);
}

export function verdictPrompt(task: Task, question: string): string {
  return paragraphs([
    `# Is "${task.title}" finished?`,
    question.trim(),
    'Change no file. Answer with one line of JSON: {"action": "done" or "continue", "reasoning": "..."}',
  ]);
}

/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export function feedbackFor({ reopening, attempts, evidence, verification, setAside }: Readonly<TaskState>): string {
  const last = attempts.at(-1);
  if (!last) return reopening?.detail ?? '';
  const { end, judgement } = last;
  const failures = evidence ? detailFailures(evidence) : '';
  return paragraphs([
    reopening?.detail,
    !end && 'The last attempt was interrupted, and may have left its work half done.',
    end?.fault && `The last attempt failed: ${end.fault}`,
    end &&
      !succeeded(end.exit) &&
      `The last attempt ${describeExit(end.exit)}:\n${clip(end.exit.output, BODY_OUTPUT_LIMIT)}`,
    judgement?.verdict === 'continue' && `The last wave was not the final one: ${judgement.reasoning}`,
    !reopening?.detail.includes(failures) && failures,
    detailUnmet(verification),
    setAside && `Its changes are not in the files now. They were:\n\n${clip(setAside, PATCH_LIMIT)}`,
  ]);
}

function scoreBrief(
  { cmd, direction, target, candidates }: Score,
  { scores, scoreProgress }: Readonly<TaskState>,
  candidate?: number,
): string {
  const waves = scores.filter(({ wave }) => wave !== undefined).slice(-MOST_WAVES);
  const tried = waves.map(({ type, wave, value, problem, kept, files, said }) => {
    const fate = kept ? 'kept' : type === 'outscored' ? 'beaten by another candidate' : 'rolled back';
    const words = said ? `, and said ${JSON.stringify(said)}` : '';
    return `Wave ${wave}, ${fate}: ${value ?? clip(problem ?? '', SUMMARY_LIMIT)}. It changed ${listSome(files) || 'nothing'}${words}`;
  });
  return paragraphs([
    `Make the number that this prints ${direction === 'max' ? 'higher' : 'lower'}: ${cmd}`,
    [
      scoreProgress?.best !== undefined && `It is now ${scoreProgress.best}.`,
      target !== undefined && `The target is ${target}.`,
      'Your change is kept only if the checks pass and the number improves. Do not commit it.',
    ]
      .filter(Boolean)
      .join(' '),
    candidate !== undefined &&
      `You are candidate ${candidate} of ${candidates} who try this at once. Rank your ideas, and take the one in place ${candidate}.`,
    tried.length > 0 && `Tried so far:\n${bullets(tried)}`,
  ]);
}

/** The task and its contract. */
function briefOf(run: Run, task: Task, materials: string[]): string {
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
    section('Done before this task', upstream(run, task)),
    section('Materials', bullets(materials)),
    section('Inputs', bullets(inputs)),
    section('Outputs', bullets(outputs.map(({ path, deleted }) => (deleted ? `${path} (delete it)` : path)))),
    section(
      'Checks that must exit 0, run from the project root',
      bullets(checks.map((check) => `${check.description ?? check.id}: ${check.cmd}`)),
    ),
  ]);
}

function upstream(run: Run, task: Task): string {
  const done = [...new Set(prerequisitesOf(run, task))].filter(({ id }) => run.hasPassed(id));
  const lines = done.slice(-MOST_UPSTREAM).map(({ id, title, outputs }) => {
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
  return bullets(done.length > MOST_UPSTREAM ? [...lines, `and ${done.length - MOST_UPSTREAM} more`] : lines);
}

export function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function section(title: string, text: string | undefined): string {
  return text ? `## ${title}\n\n${text.trim()}` : '';
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}
