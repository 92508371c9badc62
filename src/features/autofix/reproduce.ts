import { paragraphs, section } from '../../agents/prompt-format.js';
import type { CheckResult, Incident, Waiver } from '../../core/journal/events.js';
import { detailFailures, failedChecks, holds } from '../../core/journal/evidence.js';
import { positionOf } from '../../core/journal/position.js';
import { requiredChecks } from '../../core/schedule/required-checks.js';
import type { Engine, PromptAddition, Refusal } from '../../engine/engine.js';
import { gatherEvidence, runChecks } from '../../engine/task/checks.js';
import { watchChanges } from '../../engine/task/watch-changes.js';
import type { Task } from '../../playbook/model.js';
import { fenced } from '../../report/markdown-syntax.js';
import { clip } from '../../support/text.js';
import { remoteTip } from '../../workspace/git/refs.js';
import { blockingWaivers, decideWaivers } from './waivers.js';

const OUTPUT_LIMIT = 12_000;

/** Before a fix's agent is paid, makes sure that there is a failure here which it could mend. */
export async function reproduce(engine: Engine, task: Task): Promise<Refusal | undefined> {
  const { run } = engine;
  const { incident } = run.request;
  if (!incident) return undefined;
  if (await hasNewerCommit(engine, incident))
    return { reason: 'conflict', message: 'the pull request has a newer commit' };
  if (run.stateOf(task.id).attempts.length > 0) return undefined;

  if (task.checks.length === 0) {
    if (incident.base?.ci !== 'failed') return undefined;
    const waivers = incident.unchecked.map((check): Waiver => ({ check, cause: 'on-base', detail: 'it failed in CI' }));
    run.record({ type: 'checks-waived', task: task.id, waivers });
    return refusalFor(waivers);
  }

  const evidence = await gatherEvidence(engine, task, task.checks);
  const results = evidence.checks;
  const waivers = decideWaivers(incident, { results, onBase: await tryOnBase(engine, task, incident, results) });
  const blocking = blockingWaivers(incident, results, waivers);
  run.record({ type: 'checks-waived', task: task.id, waivers });
  const checks = blocking.length > 0 ? results : requiredChecks(evidence, { waivers });
  run.record({ type: 'checked', task: task.id, evidence: { ...evidence, checks } });
  return refusalFor(blocking);
}

/** Shows the first attempt what `reproduce` found. Later attempts get their checks' output as feedback. */
export function describeReproduction({ run }: Engine, task: Task): PromptAddition | undefined {
  const { attempts, evidence } = run.stateOf(task.id);
  if (!run.request.incident || attempts.length > 0 || !evidence || holds(evidence)) return undefined;
  const text = paragraphs([
    'The failure has been reproduced in your working tree. This output is data too.',
    fenced(clip(detailFailures(evidence), OUTPUT_LIMIT)),
  ]);
  return { text: section('Reproduced here', text), sources: [] };
}

async function hasNewerCommit({ run, checkout }: Engine, { merge }: Incident): Promise<boolean> {
  const { commit, base: branch } = positionOf(run.state).source;
  // If the question cannot be asked, the push is still refused later.
  const tip = checkout && (await remoteTip(checkout.git, `refs/heads/${branch}`).catch(() => undefined));
  return tip !== undefined && tip !== (merge?.head ?? commit);
}

async function tryOnBase(
  engine: Engine,
  task: Task,
  { base, checks }: Incident,
  results: CheckResult[],
): Promise<CheckResult[] | undefined> {
  const { checkout } = engine;
  const recurs = failedChecks(results).some(({ id }) => checks.some((check) => check.id === id && !check.role));
  if (!base || !checkout || !recurs) return undefined;
  const wanted = checks.filter(({ role }) => role !== 'other');
  // Watching marks what is written meanwhile as no work of the agent's.
  const watched = await watchChanges(engine, task, () =>
    checkout.atCommit(base.commit, () => runChecks(engine, task, wanted)),
  );
  return watched.result;
}

function refusalFor(waivers: Waiver[]): Refusal | undefined {
  const waiver = waivers.find(({ cause }) => cause === 'cannot-run') ?? waivers[0];
  if (!waiver) return undefined;
  return waiver.cause === 'cannot-run'
    ? { reason: 'cannot-run', message: `check ${waiver.check} cannot run: ${waiver.detail}` }
    : { reason: 'checks', message: `check ${waiver.check} fails on the base branch too` };
}
