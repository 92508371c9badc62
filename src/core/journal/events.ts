import { z } from 'zod';
import { STORED_POLICY } from '../../policy/schema.js';
import { recipe } from './recipe.js';

const id = z.string().min(1);
const count = z.int().nonnegative();
const vars = z.record(z.string(), z.string());
const objectId = z.string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);

/** How a command ended. `output` is the head and tail of both streams. */
const exit = z.object({ code: z.int(), timedOut: z.boolean(), output: z.string(), ms: count });

const checkResult = exit.extend({
  id,
  cmd: z.string(),
  /** Set on a check that failed at a join or the gate, and then held twice in a row: how it failed. */
  flaky: exit.optional(),
});

/** The ignored paths that a body wrote, from the top of the repository, by whether they were there before it ran. */
const ignoredWrites = z.object({
  created: z.array(z.string()),
  changed: z.array(z.string()),
  /** Ignored paths from before the body that it removed or made publishable. */
  cleared: z.array(z.string()).optional(),
  /** Each file that it wrote there. Absent if there are too many, and all that the paths hold then counts. */
  files: z.array(z.string()).optional(),
});

/** The files that failed checks need and a clone would lack, each with the agent's task that wrote it and why git leaves it out. */
const unpublished = z.array(z.object({ path: z.string(), task: id, problem: z.string() }));

/** What was found when a task's outputs and checks were tested. */
const evidence = z.object({
  outputs: z.array(z.object({ path: z.string(), problem: z.string() })),
  checks: z.array(checkResult),
  unpublished: unpublished.optional(),
});

export const finding = z.object({
  /** Set where it is a check of type `ai`. */
  check: id.optional(),
  criterion: z.string(),
  verdict: z.enum(['pass', 'fail', 'needs-person']),
  evidence: z.string(),
});

/** A wave's score, or with no `wave`, that of the files before any. `problem` says why there is no `value`. */
const scoring = {
  task: id,
  wave: count.optional(),
  value: z.number().optional(),
  problem: z.string().optional(),
  kept: z.boolean(),
  /** What the wave changed, and what its agent said of that. */
  files: z.array(z.string()),
  said: z.string().optional(),
  ms: count,
};

const lesson = z.object({
  title: z.string(),
  wrong: z.string(),
  worked: z.string(),
  evidence: z.string(),
  task: z.string(),
  checks: z.array(z.string()),
});

/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
const spawn = z.object({
  id,
  template: z.string(),
  /** The template itself, when it is not one of the playbook's. */
  source: z.object({ text: z.string(), params: z.string().optional() }).optional(),
  vars,
  inherited: vars,
  wave: count,
  after: z.array(z.string()),
});

const edge = z.object({ id, reason: z.enum(['declared', 'input', 'order']), via: z.string().optional() });

/** A working tree as two git trees: the files that are published, and the ignored files that are carried between jobs. */
export const snapshot = z.object({ files: objectId, carried: objectId });

const job = z.object({
  /** The job's value in the matrix. */
  name: z.string(),
  hooks: z.array(z.enum(['project:start', 'project:complete', 'project:fail'])),
  /** Passed tasks to check again before anything builds on them. */
  join: z.array(id),
  /** Chains of tasks. Each task in a lane builds on the one before; lanes are independent. */
  lanes: z.array(z.array(id)),
  /** Whether the job may run the last gate, should it get that far. */
  gate: z.boolean(),
  /** Set, from 1, where several jobs try the same wave. */
  candidate: count.optional(),
});

const amount = z.number().nonnegative();
export const budget = z.object({ usd: amount, tokens: amount, minutes: amount });

/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
const usage = z.object({ inputTokens: count.optional(), outputTokens: count.optional(), usd: amount.optional() });

/** A check that a task need not pass, because of how it failed before the task's first attempt. */
export const waiver = z.object({ check: id, cause: z.enum(['failing', 'on-base', 'cannot-run']), detail: z.string() });

/** A failed CI run on a pull request, with all that is needed to compile a playbook for its fix. */
export const incident = z.object({
  /** The id of this try in the pull request's autofix record. */
  id,
  pull: count,
  /** Ends the names of the run and of its comment, if another workflow's fix has the plain names. */
  suffix: z.string().optional(),
  workflow: z.object({ name: z.string(), file: z.string(), run: count }),
  /**
   * A check with no `role` is a step that failed in CI, and one that is `needed` prepares for it. The job's remaining
   * checks are `other`, or `blocked` if what failed is an install or a build.
   */
  checks: z.array(z.object({ id, cmd: z.string(), role: z.enum(['needed', 'blocked', 'other']).optional() })),
  /** Failed steps that no check stands for. */
  unchecked: z.array(z.string()),
  /** What the failed jobs run in CI besides `checks`. A fix must not weaken that either. */
  otherCommands: z.array(z.string()).optional(),
  /** What CI's job has and the recipe leaves out, although the failed steps may depend on it. */
  missing: z.array(z.string()).optional(),
  /** `file` holds the whole log, in work jobs. */
  logs: z.array(z.object({ job: z.string(), excerpt: z.string(), file: z.string().optional() })),
  /** Set where the run's source is the pull request's merge with its base: the two commits that were merged. */
  merge: z.object({ head: objectId, base: objectId }).optional(),
  /** The commit to look for the same failure on, and how the failed steps fared there in CI. */
  base: z.object({ branch: z.string(), commit: objectId, ci: z.enum(['passed', 'failed']).optional() }).optional(),
  /** What came of earlier attempts, and how many are left. */
  tried: z.array(z.string()),
  attempts: count,
});

/** What `baton new` is asked for. */
const draft = z.object({ name: z.string(), goal: z.string(), guide: z.string() });

export const perJob = z.enum(['auto', 'task', 'wave']);
export const markStatus = z.enum(['todo', 'doing', 'awaiting-review', 'done', 'blocked', 'dropped']);

const failureReason = z.enum([
  'checks',
  'body',
  'loop',
  'hook',
  'missing-input',
  'rejected',
  'conflict',
  'join',
  'gate',
  'lost',
  'outage',
  'secret',
  'protected',
  'verifier',
  'score',
  'cannot-run',
]);

const reopenCause = z.enum([
  'retry',
  'changed',
  'output-missing',
  'upstream',
  'revise',
  'reset',
  'conflict',
  'join',
  'gate',
]);

function event<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.object({ type: z.literal(type), at: count, ...shape });
}

/** What happens while a task has its turn. */
const turnEvents = [
  event('turn-started', {
    task: id,
    fingerprint: z.string(),
    inputs: z.string().optional(),
    worker: z.string(),
    /** The turn works in a copy of the tree, so its work counts only once it has been received. */
    slot: z.boolean().optional(),
  }),
  event('checked', { task: id, evidence }),
  event('checks-waived', { task: id, waivers: z.array(waiver) }),
  event('attempt-started', {
    task: id,
    agent: z.string().optional(),
    prompt: z.string().optional(),
    lessons: z.array(z.string()).optional(),
  }),
  event('agent-called', {
    task: id,
    role: z.string(),
    agent: z.string(),
    model: z.string().optional(),
    usage: usage.optional(),
    trouble: z.string().optional(),
    ms: count,
  }),
  event('planned', { task: id, fingerprint: z.string(), plan: z.string() }),
  event('child-spawned', { task: id, child: spawn }),
  event('children-linked', { task: id, linked: z.array(z.object({ id, needs: z.array(edge) })), dropped: z.array(id) }),
  event('marked', { task: id, target: id, status: markStatus, reasoning: z.string().optional() }),
  event('attempt-ended', {
    task: id,
    exit,
    /** Why the attempt cannot pass, whatever the checks say. */
    fault: z.string().optional(),
    /** Set on a loop's wave that neither changed a file nor spawned. */
    stalled: z.boolean().optional(),
    /** It was cut short by an outage or the budget, and does not count against the task. */
    excused: z.enum(['outage', 'budget']).optional(),
    /** Files that it left with a secret in them. */
    tainted: z.array(z.string()).optional(),
    /** The paths that cannot be published. A later attempt is judged on them too. */
    unpublishable: z.array(z.string()).optional(),
    answer: z.string().optional(),
    /** What its agent asked, on a line that begins with `BLOCKED:`. */
    question: z.string().optional(),
    patch: z.string().optional(),
    /** Set where an agent has a hand in the task. The deltas of attempts XOR to 0 if together they changed nothing. */
    delta: z
      .string()
      .regex(/^[0-9a-f]+$/)
      .optional(),
    ignored: ignoredWrites.optional(),
    /** The published files that it changed, from the top of the repository. Kept only for a task with a verifier. */
    files: z.array(z.string()).optional(),
  }),
  event('wave-judged', {
    task: id,
    verdict: z.enum(['continue', 'done', 'give-up']),
    reasoning: z.string(),
    agent: z.string().optional(),
    ms: count,
  }),
  /** `problem` says why there are no findings. `digest` is of the files that the task wrote, as they were judged. */
  event('verified', {
    task: id,
    findings: z.array(finding),
    problem: z.string().optional(),
    digest: z.string().optional(),
  }),
  event('scored', scoring),
  event('lesson-drawn', { task: id, lesson }),
  event('task-waiting', { task: id, for: z.enum(['children', 'wave', 'review', 'reset', 'budget', 'question']) }),
  event('task-passed', { task: id, inputs: z.string().optional() }),
  event('task-failed', { task: id, reason: failureReason, message: z.string() }),
] as const;

/** All that a work job may report. */
export const workEvent = z.discriminatedUnion('type', [
  ...turnEvents,
  /** Something to tell whoever reads the report, until the run is started again. */
  event('noted', { task: id.optional(), note: z.string() }),
  event('hook-ran', { task: id.optional(), hook: z.string(), exit }),
  event('rechecked', { task: id, occasion: z.enum(['lane', 'join', 'gate']), evidence }),
  /** The gate found that the files which a verifier judged have changed since. */
  event('verdict-outdated', { task: id }),
  event('gate-ran', { fingerprint: z.string(), checks: z.array(checkResult), unpublished: unpublished.optional() }),
]);

export const journalEvent = z.discriminatedUnion('type', [
  ...workEvent.options,
  event('run-started', {
    playbook: z.string(),
    vars,
    select: z.array(z.string()),
    stub: z.boolean(),
    perJob: perJob.optional(),
    budget: budget.optional(),
    incident: incident.optional(),
    draft: draft.optional(),
    /** In place: the files are not those that the run last ended on. */
    filesChanged: z.boolean().optional(),
  }),
  event('run-ended', {
    status: z.enum(['passed', 'failed', 'paused', 'cancelled']),
    reason: z.string(),
    /** The run stopped on a fault in its set-up, not in a task. */
    misconfigured: z.boolean().optional(),
    /** In place: a digest of the tree that this ending speaks of. */
    tree: z.string().optional(),
  }),
  event('task-reopened', {
    task: id,
    cause: reopenCause,
    detail: z.string(),
    /** The body must run, even if the checks hold. */
    force: z.boolean(),
    /** New values for the task's counters; absent ones are kept. */
    spent: count.optional(),
    wave: count.optional(),
  }),
  event('reviewed', { task: id, decision: z.enum(['approve', 'revise', 'reject']), feedback: z.string() }),
  /** A person's words have reached the task. `threads` are the review threads that they come from. */
  event('change-requested', {
    task: id,
    text: z.string(),
    by: z.string().optional(),
    threads: z.array(count).optional(),
    /** They are about finished work, so attempts that change nothing have not met them. */
    mustChange: z.boolean().optional(),
  }),
  /** A comment or a review has been acted on, so a second delivery of it is not. */
  event('review-heard', { digest: z.string() }),
  /** `unseen` names a few of the tasks whose work the task has not been checked with. With `mayBeSuperseded`, a failure is only a warning. */
  event('joined', { tasks: z.array(z.object({ id, unseen: z.array(id), mayBeSuperseded: z.boolean().optional() })) }),
  /** `branch` is the run's own, and `base` the one that the source commit is on. */
  event('source-set', {
    commit: objectId,
    project: z.string(),
    branch: z.string(),
    base: z.string().optional(),
    isDefault: z.boolean(),
    /** Someone asked for this very commit, so the run does not follow its base branch. */
    isPinned: z.boolean().optional(),
    /** The tip of the run's branch, whose commits have been taken in or passed over. */
    tip: objectId.optional(),
    policy: STORED_POLICY,
    /** How each work job gets the toolchain of the project's CI. */
    recipe: recipe.optional(),
  }),
  /** Other people's commits came in. `anchors` are those, besides the source, that the run's work now stands on. */
  event('history-merged', { anchors: z.array(objectId) }),
  /** The work of these tasks is on the base branch. `pullHead` is the head of the pull request that took it there. */
  event('work-merged', { tasks: z.array(id), commits: z.array(objectId), pullHead: objectId.optional() }),
  /** These tasks have left the playbook, and their commits the branch. */
  event('work-dropped', { tasks: z.array(id) }),
  event('task-renamed', { task: id, from: id }),
  /** The journal was lost, and this one takes over its branch and what it had spent. */
  event('recovered', { spent: budget, agents: z.boolean() }),

  /** The score of a candidate that lost to another job's. */
  event('outscored', scoring),
  /** In place: what the next start found of an attempt that never ended. */
  event('attempt-interrupted', { task: id, ignored: ignoredWrites.optional() }),
  /** The lessons drawn so far have been written to their files. */
  event('curated', {}),
  event('inputs-seen', { task: id, inputs: z.string() }),
  event('page-attached', { url: z.string() }),
  event('jobs-located', { urls: vars }),
  event('head-moved', { commit: objectId, snapshot }),
  /** A commit on top of the head, to be published in its place until the run starts again. */
  event('result-made', { commit: objectId }),
  /** A person's rebase has made a copy of such a commit. */
  event('result-copied', { commit: objectId }),
  /** What the plan found in a fix for CI: why it needs review, and whether it applies only with the base merged in. */
  event('fix-judged', { review: z.array(z.string()), needsBase: z.boolean() }),
  event('round-opened', {
    round: count,
    nonce: z.string(),
    origin: z.string(),
    agents: z.boolean(),
    /** The run's current handle is kept on a ref. */
    tracked: z.boolean(),
    jobs: z.array(job),
  }),
  event('round-closed', { round: count }),
  event('work-received', {
    task: id,
    merged: z.boolean(),
    patch: z.string(),
    leftBehind: z.array(z.string()),
  }),
  event('job-lost', { job: z.string(), task: id.optional(), reason: z.string() }),
]);

export type JournalEvent = z.infer<typeof journalEvent>;
export type WorkEvent = z.infer<typeof workEvent>;
export type EventOf<Type extends JournalEvent['type']> = Extract<JournalEvent, { type: Type }>;

type WithoutTime<Event> = Event extends unknown ? Omit<Event, 'at'> : never;
/** An event that has not been recorded yet. */
export type NewEvent = WithoutTime<JournalEvent>;

export type Budget = z.infer<typeof budget>;
export type Usage = z.infer<typeof usage>;
export type Exit = z.infer<typeof exit>;
export type CheckResult = z.infer<typeof checkResult>;
export type IgnoredWrites = z.infer<typeof ignoredWrites>;
export type Evidence = z.infer<typeof evidence>;
export type Unpublished = z.infer<typeof unpublished>[number];
export type Finding = z.infer<typeof finding>;
export type Verification = EventOf<'verified'>;
export type Incident = z.infer<typeof incident>;
export type Waiver = z.infer<typeof waiver>;
export type Lesson = z.infer<typeof lesson>;
export type Draft = z.infer<typeof draft>;
export type Spawn = z.infer<typeof spawn>;
export type Trees = z.infer<typeof snapshot>;
export type Job = z.infer<typeof job>;
export type PerJob = z.infer<typeof perJob>;
export type MarkStatus = z.infer<typeof markStatus>;
export type FailureReason = z.infer<typeof failureReason>;
export type WaitReason = EventOf<'task-waiting'>['for'];
export type Ending = Omit<EventOf<'run-ended'>, 'type' | 'at'>;
export type RunStatus = Ending['status'] | 'running';
/** What a user asks of a run. */
export type RunRequest = Omit<EventOf<'run-started'>, 'type' | 'at' | 'filesChanged'>;
