import fs from 'node:fs';
import path from 'node:path';
import type { AgentReply } from '../../agents/adapter.js';
import { readQuestion } from '../../agents/parse-answer.js';
import { describeRequests } from '../../agents/people-requests.js';
import { paragraphs } from '../../agents/prompt-format.js';
import { feedbackFor } from '../../agents/retry-feedback.js';
import { describeExit, succeeded } from '../../core/journal/evidence.js';
import { attemptFolder, execFolder, spawnFolder, stubFolder } from '../../core/run-names.js';
import { involvesAgent } from '../../core/schedule/agent-involvement.js';
import { exhaustedFor } from '../../core/schedule/budget.js';
import { standingRequests } from '../../core/schedule/requests.js';
import { hasContract } from '../../core/schedule/task-traits.js';
import type { Task } from '../../playbook/model.js';
import { clip, listSome } from '../../support/text.js';
import { countStashes } from '../../workspace/git/stash.js';
import { describeUnpublishable, pathsToRemember, type Unpublishable } from '../../workspace/unpublishable.js';
import type { Engine } from '../engine.js';
import { BODY_TIMEOUT_MS, invoke, resolvePaths } from '../process/shell.js';
import { clearSpawnFiles, finishSpawning } from '../spawn/link-children.js';
import { agentFor } from './call-agent.js';
import { describeSecrets, describeViolations } from './describe-changes.js';
import { isPresent } from './inputs-and-outputs.js';
import { prepareWave } from './judge-wave.js';
import { copyMaterials, makePlan, promptFor } from './prepare-prompt.js';
import { restoreAskingWork } from './restore-asking-work.js';
import { watchChanges } from './watch-changes.js';

const PROMPT_LIMIT = 64_000;
const ANSWER_LIMIT = 4_000;
const QUESTION_LIMIT = 2_000;
const NOTHING_RAN: AgentReply = { exit: { code: 0, timedOut: false, output: '', ms: 0 }, answer: '' };
const OUT_OF_BUDGET: AgentReply = { ...NOTHING_RAN, problem: { kind: 'budget', message: '' } };

/** Runs a task's body once, and registers what it spawned. */
export async function runAttempt(engine: Engine, task: Task): Promise<void> {
  try {
    await attempt({ ...engine, halt: engine.control.allowSpawning(task.id) }, task);
  } finally {
    engine.control.forbidSpawning(task.id);
  }
}

async function attempt(engine: Engine, task: Task): Promise<void> {
  const { run, redactor, halt } = engine;
  let feedback = feedbackFor(run.stateOf(task.id));
  const heldSecret = run.stateOf(task.id).attempts.findLast(({ end }) => end)?.end?.tainted !== undefined;
  const agent = task.body.kind === 'agent' ? agentFor(engine, task) : undefined;

  clearSpawnFiles(engine, task);
  const folder = prepareFolders(engine, task);
  writeFeedback(engine, task, folder, feedback);
  const materials = copyMaterials(engine, task, folder);
  if (task.loop) await prepareWave(engine, task);
  const childCount = (): number => run.stateOf(task.id).children.size;
  const childrenBefore = childCount();

  const runBody = async (): Promise<AgentReply> => {
    if (await restoreAskingWork(engine, task)) {
      feedback = feedbackFor({ ...run.stateOf(task.id), setAside: undefined });
      writeFeedback(engine, task, folder, feedback);
    }
    if (agent) await makePlan(engine, task, agent, materials);
    const additions = agent
      ? engine.features.hooks.flatMap((feature) => feature.beforeAttempt?.(engine, task) ?? [])
      : [];
    const prompt = agent && promptFor(engine, task, { feedback, materials, additions });
    const sources = additions.flatMap((addition) => addition.sources);
    run.record({
      type: 'attempt-started',
      task: task.id,
      agent: agent?.name,
      prompt: prompt && clip(redactor.redact(prompt), PROMPT_LIMIT),
      lessons: sources.length > 0 ? sources : undefined,
    });
    if (!agent || !prompt) return runScript(engine, task, folder);
    return exhaustedFor(run, task) ? OUT_OF_BUDGET : notingStashes(engine, task, () => agent.ask('work', prompt));
  };
  const watched = await watchChanges(engine, task, runBody, { isBody: true });

  const { result: reply, secrets } = watched;
  const refusal = describeViolations(watched.violations) ?? describeSecrets(engine, secrets);
  const unpublishable = unpublishableFaults(engine, task, watched.unpublishable);
  const spawnProblem = reply.problem ? undefined : await finishSpawning(engine, task, reply);
  // A binary patch is compressed, which would hide a secret from the redactor.
  const keepsPatch = (agent || task.verify) && secrets.length === 0 && !heldSecret;
  // A broken rule is for the agent to mend, whatever it asks.
  const question = agent && !refusal && !reply.problem && !halt?.reason ? readQuestion(reply.answer) : undefined;
  run.record({
    type: 'attempt-ended',
    task: task.id,
    exit: reply.exit,
    fault:
      refusal ??
      describeAgentProblem(reply) ??
      (halt?.reason as string | undefined) ??
      bodyProblem(engine, task, reply) ??
      spawnProblem ??
      describeUnpublishable(unpublishable),
    excused: refusal || reply.problem?.kind === 'key' ? undefined : reply.problem?.kind,
    stalled: task.loop && childCount() === childrenBefore && !watched.hasProgress,
    tainted: secrets.length > 0 ? secrets : undefined,
    unpublishable: unpublishable.length > 0 ? pathsToRemember(unpublishable) : undefined,
    answer: agent && clip(reply.answer.trim(), ANSWER_LIMIT),
    question: question && clip(redactor.redact(question), QUESTION_LIMIT),
    patch: keepsPatch ? await watched.patch() : undefined,
    ...watched.summary(),
  });
}

/** What an agent stashes is in no change set. In place it may be the user's own uncommitted edits. */
async function notingStashes(engine: Engine, task: Task, ask: () => Promise<AgentReply>): Promise<AgentReply> {
  const { git } = (await engine.workspace()).form;
  if (!git) return ask();
  const before = await countStashes(git);
  const reply = await ask();
  if ((await countStashes(git)) > before) {
    const fate = engine.job === undefined ? 'See them with "git stash list"' : 'They are not published';
    engine.run.record({
      type: 'noted',
      task: task.id,
      note: `Changes were left in git's stash while ${task.id} worked. ${fate}.`,
    });
  }
  return reply;
}

/** In place, a repository that was there before the task is the user's own, and an edit in it is not lost. It is only named. */
function unpublishableFaults({ run, isStored }: Engine, task: Task, found: Unpublishable[]): Unpublishable[] {
  const harmless = isStored ? [] : found.filter(({ cause }) => cause === 'repository-edit');
  for (const { path: folder, files } of harmless) {
    const note = `${task.id} changed ${listSome(files)}. ${folder}/ is another git repository, so commit the change there.`;
    run.record({ type: 'noted', task: task.id, note });
  }
  return found.filter((each) => !harmless.includes(each));
}

function describeAgentProblem({ problem }: AgentReply): string | undefined {
  return (
    problem &&
    (problem.kind === 'budget'
      ? 'the agent stopped at the end of the budget'
      : `the agent stayed unavailable: ${problem.message}`)
  );
}

function prepareFolders({ root, run }: Engine, task: Task): string {
  const { playbook } = run;
  const folder = path.join(root, attemptFolder(playbook, task.id, run.stateOf(task.id).attempts.length + 1));
  const execOrBelow = task.spawning || task.loop ? spawnFolder(playbook, task.id) : execFolder(playbook, task.id);
  fs.mkdirSync(path.join(root, execOrBelow), { recursive: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** A script has no prompt, so people's requests go in the file too. */
function writeFeedback({ run }: Engine, task: Task, folder: string, feedback: string): void {
  const text = paragraphs([describeRequests(standingRequests(run.stateOf(task.id))), feedback]);
  if (text) fs.writeFileSync(path.join(folder, 'FEEDBACK.md'), `${text}\n`);
}

async function runScript(engine: Engine, task: Task, folder: string): Promise<AgentReply> {
  if (task.body.kind !== 'shell') return NOTHING_RAN;
  // A file has no size limit, as an argument has, and leaves stdin alone.
  const script = path.join(folder, 'body.sh');
  fs.writeFileSync(script, `${resolvePaths(engine, task, task.body.script)}\n`);
  const cwd = path.join(engine.root, engine.run.request.stub ? stubFolder(engine.run.playbook, task.id) : '');
  fs.mkdirSync(cwd, { recursive: true });
  const keys = involvesAgent(engine.run, task) ? [] : 'all';
  const { exit, stdout } = await invoke(engine, task, {
    file: 'bash',
    args: [script],
    cwd,
    keys,
    isBody: true,
    timeoutMs: task.timeoutMs ?? BODY_TIMEOUT_MS,
  });
  return { exit, answer: stdout };
}

/** Checks decide. A body's exit counts only where they cannot tell: there are none, or it broke off while spawning. */
function bodyProblem({ root, run }: Engine, task: Task, { exit }: AgentReply): string | undefined {
  const checksCannotTell = task.spawning !== undefined || (!hasContract(task) && !task.loop) || run.request.stub;
  if (checksCannotTell && !succeeded(exit)) return `the body ${describeExit(exit)}`;

  // Children that are let go without their input would be blocked, and this task would get no retry.
  const read = new Set(task.bodyFirst ? run.graph.childrenOf(task).flatMap((child) => child.inputs) : []);
  const owed = task.outputs.find((output) => read.has(output.path) && !isPresent(root, output.path));
  return owed && `output ${owed.path}, which a child reads, is missing`;
}
