import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readVerdict } from '../../agents/parse-answer.js';
import { verdictPrompt } from '../../agents/task-prompts.js';
import type { EventOf } from '../../core/journal/events.js';
import { describeExit, describeFailures, holds, succeeded } from '../../core/journal/evidence.js';
import { execFolder } from '../../core/run-names.js';
import { hasContract } from '../../core/schedule/task-traits.js';
import type { Loop, Task } from '../../playbook/model.js';
import { clip, lastLine } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { runShell, withProjectDir } from '../process/shell.js';
import { agentFor } from './call-agent.js';
import { runChecks } from './checks.js';
import { watchChanges } from './watch-changes.js';

type Judgement = Pick<EventOf<'wave-judged'>, 'verdict' | 'reasoning' | 'agent'>;

const HALT_MARKER = 'halt.marker';
const WAVE_COUNTER = 'wave.counter';
const EXIT_GIVE_UP = 2;
const REASONING_LIMIT = 2_000;

export async function prepareWave(engine: Engine, task: Task): Promise<void> {
  const { wave, stalls } = engine.run.stateOf(task.id);
  if (stalls > 0) await setTimeout(engine.run.playbook.run.stallBackoffMs, undefined, { signal: engine.signal });
  if (task.loop?.kind !== 'converger') return;
  fs.writeFileSync(execFile(engine, task, WAVE_COUNTER), `${wave + 1}\n`);
  fs.rmSync(execFile(engine, task, HALT_MARKER), { force: true });
}

/** Records whether a loop wants another wave. */
export async function judgeWave(engine: Engine, task: Task): Promise<void> {
  const startedAt = performance.now();
  const { reasoning, ...judgement } = (await watchChanges(engine, task, () => judge(engine, task))).result;
  const ms = Math.round(performance.now() - startedAt);
  engine.run.record({
    type: 'wave-judged',
    task: task.id,
    ...judgement,
    reasoning: clip(reasoning, REASONING_LIMIT),
    ms,
  });
}

async function judge(engine: Engine, task: Task): Promise<Judgement> {
  const { loop } = task;
  if (loop?.kind === 'converger') return judgeConverger(engine, task, loop);
  const already = markedDone(engine, task);
  if (already || !loop) return already ?? { verdict: 'done', reasoning: '' };

  if (loop.kind === 'command') {
    const { exit, stdout } = await runShell(engine, task, loop.cmd);
    if (!succeeded(exit))
      return { verdict: 'continue', reasoning: `converge.cmd ${describeExit(exit)}\n${exit.output}` };
    const word = lastLine(stdout);
    if (/^continue$/i.test(word)) return { verdict: 'continue', reasoning: word };
    if (/^(?:done|halt|exit)$/i.test(word)) return { verdict: 'done', reasoning: word };
    return markedDone(engine, task) ?? { verdict: 'continue', reasoning: word };
  }

  const agent = agentFor(engine, task);
  const { exit, answer } = await agent.ask('verdict', withProjectDir(engine, verdictPrompt(task, loop.prompt)));
  const answered = succeeded(exit) ? readVerdict(answer) : { reasoning: `the agent ${describeExit(exit)}` };
  return { verdict: 'continue', ...(markedDone(engine, task) ?? answered), agent: agent.name };
}

function markedDone({ run }: Engine, task: Task): Judgement | undefined {
  const mark = run.stateOf(task.id).currentAttempt?.mark;
  return mark?.status === 'done' ? { verdict: 'done', reasoning: mark.reasoning ?? 'marked done' } : undefined;
}

async function judgeConverger(
  engine: Engine,
  task: Task,
  loop: Extract<Loop, { kind: 'converger' }>,
): Promise<Judgement> {
  if (fs.existsSync(execFile(engine, task, HALT_MARKER)))
    return { verdict: 'done', reasoning: `${HALT_MARKER} exists` };

  const halting = { outputs: [], checks: await runChecks(engine, task, loop.haltWhen) };
  if (loop.haltWhen.length > 0 && holds(halting)) return { verdict: 'done', reasoning: 'halt_when holds' };

  const [result] = await runChecks(engine, task, loop.waveCheck ? [loop.waveCheck] : []);
  if (result) {
    const reasoning = `wave_check ${describeExit(result)}\n${result.output}`.trim();
    if (result.code === EXIT_GIVE_UP) return { verdict: 'give-up', reasoning: `gave up: ${reasoning}` };
    return { verdict: succeeded(result) ? 'done' : 'continue', reasoning };
  }
  if (loop.haltWhen.length > 0) return { verdict: 'continue', reasoning: describeFailures(halting) };
  // With only max_waves to go by, the task's own checks say when to stop.
  return { verdict: hasContract(task) ? 'done' : 'continue', reasoning: 'there is no halt_when or wave_check' };
}

function execFile({ root, run }: Engine, task: Task, name: string): string {
  return path.join(root, execFolder(run.playbook, task.id), name);
}
