import type { CheckResult, Exit, Job, JournalEvent, NewEvent, RunRequest } from '../../src/core/journal/events.js';
import { Run } from '../../src/core/run.js';
import { gateOf } from '../../src/core/schedule/gate.js';
import type { Playbook, RunSettings, Task } from '../../src/playbook/model.js';

/**
 * Builds a `Run` in memory, with no file and no process:
 *
 *     runOf([task('a'), task('b', { needs: ['a'] })], [passes('a'), turn('b'), attempt('b'), checksFail('b')])
 */

/** An event, a list of them, or a function that makes them from the run so far. An event's time is 0 unless given. */
export type Story = (NewEvent & { at?: number }) | Story[] | ((run: Run) => Story);

export type TaskOptions = Partial<Omit<Task, 'needs'>> & { needs?: string[] };

export interface RunOptions {
  playbook?: Partial<Playbook>;
  settings?: Partial<RunSettings>;
  request?: Partial<RunRequest>;
}

export const REQUEST: RunRequest = { playbook: 'demo', vars: {}, select: [], stub: false };
export const AGENT = { kind: 'agent', prompt: 'Do the work.' } as const;
export const NO_BODY = { kind: 'none' } as const;

/** A script with one check, unless the options say otherwise. */
export function task(id: string, { needs = [], ...options }: TaskOptions = {}): Task {
  return {
    id,
    title: id,
    location: { file: `tasks/${id}/TASK.md`, line: 1 },
    body: { kind: 'shell', script: 'work' },
    checks: [{ id: 'test', cmd: 'test' }],
    dependsOn: needs,
    needs: needs.map((need) => ({ id: need, reason: 'declared' })),
    ...{ inputs: [], outputs: [], vars: {}, tags: [], skills: [], ai: [], materials: [], protect: [], resetOnFail: [] },
    ...{ bodyFirst: false, gateway: false, always: false, final: true },
    ...options,
  };
}

export function playbookOf(tasks: Task[], { playbook, settings }: RunOptions = {}): Playbook {
  return {
    name: 'demo',
    dir: 'demo',
    file: 'demo/playbook.yml',
    project: { root: '/project', defaultProviders: [], providers: {}, hooks: {} },
    run: { maxTaskAttempts: 2, maxStalls: 0, stallBackoffMs: 0, ...settings },
    tasks,
    publishing: { labels: [], draft: true },
    ...{ vars: {}, checks: [], goals: [], hooks: [], scripts: [], sources: [] },
    ...{ templates: new Map(), skills: new Map(), supportDigests: new Map() },
    ...playbook,
  };
}

/** A run that has been started, and to which `story` has happened since. */
export function runOf(tasks: Task[], story: Story = [], options: RunOptions = {}): Run {
  const run = new Run(playbookOf(tasks, options));
  play(run, [started(options.request), story]);
  return run;
}

/** Adds the story's events to the run, and returns them. */
export function play(run: Run, story: Story): JournalEvent[] {
  if (typeof story === 'function') return play(run, story(run));
  if (Array.isArray(story)) return story.flatMap((part) => play(run, part));
  const event = { at: 0, ...story };
  run.replay(event);
  return [event];
}

export function exit(code = 0, ms = 0): Exit {
  return { code, timedOut: false, output: '', ms };
}

export function checkResult(code = 0, ms = 0): CheckResult {
  return { id: 'test', cmd: 'test', ...exit(code, ms) };
}

type Fields<Type> = Partial<Omit<Extract<NewEvent, { type: Type }>, 'type'>>;
type Value<Type, Key extends keyof Fields<Type>> = NonNullable<Fields<Type>[Key]>;

export function started(request?: Partial<RunRequest>): Story {
  return { type: 'run-started', ...REQUEST, ...request };
}

export function ended(status: Value<'run-ended', 'status'>, at = 0): Story {
  return { type: 'run-ended', status, reason: '', at };
}

export function turn(id: string, fields?: Fields<'turn-started'>): Story {
  return (run) => {
    const fingerprint = run.fingerprint(run.graph.get(id));
    return { type: 'turn-started', task: id, fingerprint, worker: 'here', ...fields };
  };
}

/** The body starts and ends. */
export function attempt(id: string, end?: Fields<'attempt-ended'>): Story {
  return (run) => [
    { type: 'attempt-started', task: id, agent: run.graph.get(id).body.kind === 'agent' ? 'mock' : undefined },
    { type: 'attempt-ended', task: id, exit: exit(), ...end },
  ];
}

export function agentCall(id: string, usage?: Value<'agent-called', 'usage'>, fields?: Fields<'agent-called'>): Story {
  return { type: 'agent-called', task: id, role: 'work', agent: 'mock', usage, ms: 0, ...fields };
}

export function checksHold(id: string, ms = 0): Story {
  return { type: 'checked', task: id, evidence: { outputs: [], checks: [checkResult(0, ms)] } };
}

export function checksFail(id: string): Story {
  return { type: 'checked', task: id, evidence: { outputs: [], checks: [checkResult(1)] } };
}

export function rechecked(id: string, occasion: Value<'rechecked', 'occasion'>, result: 'holds' | 'fails'): Story {
  const evidence = { outputs: [], checks: [checkResult(result === 'holds' ? 0 : 1)] };
  return { type: 'rechecked', task: id, occasion, evidence };
}

export function waiting(id: string, reason: Value<'task-waiting', 'for'>): Story {
  return { type: 'task-waiting', task: id, for: reason };
}

export function passed(id: string): Story {
  return { type: 'task-passed', task: id };
}

export function failed(id: string, reason: Value<'task-failed', 'reason'> = 'checks'): Story {
  return { type: 'task-failed', task: id, reason, message: 'it broke' };
}

export function reopened(id: string, cause: Value<'task-reopened', 'cause'>, fields?: Fields<'task-reopened'>): Story {
  return { type: 'task-reopened', task: id, cause, detail: '', force: false, ...fields };
}

export function reviewed(id: string, decision: Value<'reviewed', 'decision'>): Story {
  return { type: 'reviewed', task: id, decision, feedback: '' };
}

/** The task's checks become due, because they have not seen the work of `unseen`. */
export function joined(id: string, ...unseen: string[]): Story {
  return { type: 'joined', tasks: [{ id, unseen }] };
}

/** With no `wave`, the score of the files before any wave. */
export function scored(id: string, value: number | undefined, fields?: Fields<'scored'>): Story {
  return { type: 'scored', task: id, value, kept: true, files: [], ms: 0, ...fields };
}

/** The parent spawns a child, a script with one check, from a template that the event itself holds. */
export function spawns(parent: string, id: string, needs: string[] = []): Story {
  const source = { text: '---\nchecks: [{ id: test, cmd: test }]\npassthrough: true\n---\n```sh\nwork\n```\n' };
  const child = { id, template: 'child.md', source, vars: {}, inherited: {}, wave: 0, after: [] };
  const edges = needs.map((need) => ({ id: need, reason: 'declared' as const }));
  return [
    { type: 'child-spawned', task: parent, child },
    { type: 'children-linked', task: parent, linked: [{ id, needs: edges }], dropped: [] },
  ];
}

/** A whole turn for each task, in which one attempt passes. */
export function passes(...ids: string[]): Story {
  return ids.map((id) => [turn(id), attempt(id), checksHold(id), passed(id)]);
}

/** A whole turn, in which one attempt fails and the task gives up. */
export function fails(id: string, reason?: Value<'task-failed', 'reason'>): Story {
  return [turn(id), attempt(id), checksFail(id), failed(id, reason)];
}

/** A whole turn, which ends with the work up for review. */
export function awaitsReview(id: string): Story {
  return [turn(id), attempt(id), checksHold(id), waiting(id, 'review')];
}

export function idsOf(tasks: Iterable<Task>): string[] {
  return [...tasks].map(({ id }) => id);
}

export function job(fields?: Partial<Job>): Job {
  return { name: 'job', hooks: [], join: [], lanes: [], gate: false, ...fields };
}

export function roundOpened(jobs: Job[], fields?: Fields<'round-opened'>): Story {
  return (run) => ({
    type: 'round-opened',
    round: run.state.lastRound + 1,
    nonce: 'nonce',
    origin: 'here',
    agents: false,
    tracked: false,
    jobs,
    ...fields,
  });
}

/** The gate that is due runs, and each of the playbook's own checks exits with `code`. */
export function gateRan(code: number): Story {
  return (run) => {
    const { fingerprint, checks } = gateOf(run);
    return { type: 'gate-ran', fingerprint, checks: checks.map(() => checkResult(code)) };
  };
}

/** A whole turn, in which the agent changes nothing and asks "EUR or USD?". */
export function asks(id: string): Story {
  return [turn(id), attempt(id, { question: 'EUR or USD?', delta: '0' }), waiting(id, 'question')];
}
