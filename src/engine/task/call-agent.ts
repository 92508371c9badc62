import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { AgentReply, AgentRequest, Role } from '../../agents/adapter.js';
import { type ChosenAgent, chooseAgent } from '../../agents/choose-agent.js';
import { keyVariablesOf } from '../../agents/model-keys.js';
import type { Run } from '../../core/run.js';
import { exhaustedFor, remainingOf } from '../../core/schedule/budget.js';
import type { Task } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import { clip } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { Capture } from '../process/capture-output.js';
import { environmentOf } from '../process/environment.js';
import { BODY_TIMEOUT_MS, type Invocation, invoke } from '../process/shell.js';

const LONGEST_BACKOFF_MS = 5 * 60_000;
const TRANSCRIPT_LIMIT = 16_000;

export interface TaskAgent {
  name: string;
  /** Waits out rate limits and outages. A reply that still has trouble ran out of retries, or of budget. */
  ask(role: Role, prompt: string): Promise<AgentReply>;
}

/** The agent that serves a task. Throws if it is not set up, before an attempt is spent on it. */
export function agentFor(engine: Engine, task: Task, { isCapped = true } = {}): TaskAgent {
  const { run, signal } = engine;
  const agent = chooseAgent(run.playbook.project, task, setbacksOf(run, task), engine);
  const { outageRetries, backoffMs } = engine.policy.limits;
  return {
    name: agent.name,
    async ask(role, prompt) {
      for (let retry = 0; ; retry++) {
        const reply = await call(engine, task, agent, {
          role,
          prompt,
          mostUsd: isCapped ? remainingOf(run).usd : Number.POSITIVE_INFINITY,
        });
        if (reply.problem?.kind === 'key') throw badKey(agent, engine.redactor.redact(reply.problem.message));
        if (reply.problem?.kind !== 'outage' || retry >= outageRetries) return reply;
        if (exhaustedFor(run, task)) return { ...reply, problem: { ...reply.problem, kind: 'budget' } };
        // Jobs that were turned away together must not come back together.
        const pause = Math.max(reply.problem.retryAfterMs ?? 0, backoffMs * 2 ** retry * (0.75 + Math.random() / 2));
        await setTimeout(Math.min(pause, LONGEST_BACKOFF_MS), undefined, { signal });
      }
    },
  };
}

/** How far along its list of providers a task has moved. */
export function setbacksOf(run: Run, task: Task): number {
  const { attemptsUsed, stalls, scoreProgress } = run.stateOf(task.id);
  return task.loop ? stalls : (scoreProgress?.idle ?? attemptsUsed);
}

async function call(
  engine: Engine,
  task: Task,
  agent: ChosenAgent,
  { role, prompt, mostUsd }: Pick<AgentRequest, 'role' | 'prompt' | 'mostUsd'>,
): Promise<AgentReply> {
  const { run, root, policy, redactor } = engine;
  const { provider, backend } = agent;
  const timeoutMs = task.timeoutMs ?? provider.timeoutMs ?? BODY_TIMEOUT_MS;
  const scratch = fs.mkdtempSync(path.join(engine.control.binFolder, 'agent-'));
  const transcript = new Capture(TRANSCRIPT_LIMIT);
  const live = redactor.stream((text) => {
    transcript.write(text);
    engine.onOutput(task.id, text);
  });
  const agentEnv = { ...provider.env, BATON_ROLE: role };
  const about = { task: task.id, role, agent: agent.name, model: agent.written.model && provider.model };
  const startedAt = performance.now();
  let reply: AgentReply | undefined;
  try {
    reply = await backend.ask({
      ...{
        provider,
        role,
        prompt,
        timeoutMs,
        root,
        scratch,
        env: engine.env,
        toolFolder: engine.toolFolder,
        ...policy.agents,
      },
      allowedTools: task.allowedTools,
      mostUsd,
      show: live.write,
      variableNames: () => Object.keys({ ...environmentOf(engine, task, { program: 'cli' }), ...agentEnv }),
      redact: (text) => redactor.redact(text),
      execute: ({ setUp, env, ...program }) => {
        const asAgent: Omit<Invocation, 'file' | 'args'> = {
          timeoutMs,
          keys: backend.keyVariables ?? 'all',
          program: 'cli',
          env: { ...agentEnv, ...env },
        };
        return invoke(
          engine,
          task,
          { ...program, ...(setUp ? { ...setUp, env, program: 'installer' } : asAgent) },
          !setUp && !program.talk,
        );
      },
    });
    live.end();
    const output = transcript.text + redactor.redact(reply.exit.output);
    return { ...reply, exit: { ...reply.exit, output }, answer: redactor.redact(reply.answer) };
  } finally {
    live.end();
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    const ms = Math.round(performance.now() - startedAt);
    const problem = reply?.problem && clip(redactor.redact(reply.problem.message), 500);
    // A call that was cancelled has cost something too, though nobody knows what.
    if (reply || engine.signal.aborted)
      run.record({ type: 'agent-called', ...about, usage: reply?.usage, trouble: problem, ms });
  }
}

function badKey({ name, written }: ChosenAgent, message: string): UserError {
  const variables = keyVariablesOf(written);
  const wayOut = variables.length > 0 ? `project.yaml takes its key from ${variables.join(' or ')}.` : '';
  return new UserError(`The agent ${name} cannot sign in: ${clip(message, 500)} ${wayOut}`.trim());
}
