import type { Evidence } from '../../core/journal/events.js';
import { holds } from '../../core/journal/evidence.js';
import { type Gate, gateOf } from '../../core/schedule/gate.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { Engine } from '../engine.js';
import type { CheckCache } from '../task/checks.js';
import { gatherEvidence, runChecks } from '../task/checks.js';
import { digestJudged } from '../task/verify.js';
import { likelyNeeded, withAbsentFiles, withNeededFiles } from './explain-unpublished.js';
import type { GateTree, GateView } from './gate-tree.js';
import { newTries, type Tries, undoingWrites, withReruns } from './rerun-flakes.js';

/** What the gate tests: a task, or the playbook's own checks. */
type Subject = Task | 'playbook';

/** Runs the last gate on what a fresh clone would hold. `joinResults` are those of a join that has just run on this tree. */
export async function runGate(engine: Engine, tree: GateTree, joinResults?: Tries): Promise<void> {
  const { run } = engine;
  const gate = gateOf(run);
  const tasksHaveHeld = run.state.gate?.fingerprint === gate.fingerprint;
  if (!tasksHaveHeld && recordOutdatedVerdicts(engine, gate.verified)) return;

  const hidesNothing = tree.byAgents.length + tree.byOthers.length === 0;
  const tasks = tasksHaveHeld ? [] : gate.tasks;
  const results = await (tree.setupFailure
    ? blameSetup(engine, tree, { outputs: [], checks: [tree.setupFailure] })
    : judge(engine, tree, { ...gate, tasks }, (hidesNothing && joinResults) || newTries())
  ).finally(tree.close);

  for (const [subject, evidence] of results) {
    if (subject !== 'playbook') run.record({ type: 'rechecked', task: subject.id, occasion: 'gate', evidence });
    else
      run.record({
        type: 'gate-ran',
        fingerprint: gate.fingerprint,
        checks: evidence.checks,
        unpublished: evidence.unpublished,
      });
  }
}

/** No agent may run in the gate's job, so the task takes another turn for its verdict. Returns whether any must. */
function recordOutdatedVerdicts(engine: Engine, verified: Task[]): boolean {
  const { run } = engine;
  const outdated = verified.filter((task) => digestJudged(engine, task) !== run.stateOf(task.id).verification?.digest);
  for (const { id } of outdated) run.record({ type: 'verdict-outdated', task: id });
  return outdated.length > 0;
}

/** Only what fails is tried with the hidden files, to learn whether they are why. */
async function judge(engine: Engine, tree: GateTree, gate: Gate, tries: Tries): Promise<Map<Subject, Evidence>> {
  const results = new Map<Subject, Evidence>();
  const gather = (subject: Subject, cache: CheckCache): Promise<Evidence> =>
    subject === 'playbook'
      ? runChecks(engine, undefined, gate.checks, cache).then((checks) => ({ outputs: [], checks }))
      : gatherEvidence(engine, subject, subject.checks, cache);
  const unexplained = (): [Subject, Evidence][] =>
    [...results].filter(([, evidence]) => !holds(evidence) && !evidence.unpublished);

  const judgeAll = async (subjects: Subject[]): Promise<void> => {
    await tree.show('clone');
    for (const subject of subjects)
      results.set(subject, await withReruns(engine, tries, (cache) => gather(subject, cache)));
    for (const view of widerViews(tree)) {
      if (unexplained().length === 0) return;
      await tree.show(view);
      const cache: CheckCache = new Map();
      for (const [subject, failure] of unexplained()) {
        const evidence = await undoingWrites(engine, () => gather(subject, cache));
        if (!holds(evidence)) continue;
        if (view === 'with-others') warnOfNeed(engine, subject, likelyNeeded(tree.byOthers, failure));
        results.set(subject, view === 'with-others' ? evidence : await withNeededFiles(engine, failure, tree.byAgents));
      }
    }
    for (const [subject, failure] of unexplained()) results.set(subject, await withAbsentFiles(engine, failure));
  };

  await judgeAll(gate.tasks);
  if ([...results.values()].every(holds)) await judgeAll(['playbook']);
  return results;
}

/** The agents' files are tried first, because what a check has built from them would also let the checks hold. */
function widerViews({ byAgents, byOthers }: GateTree): GateView[] {
  if (byAgents.length === 0) return byOthers.length > 0 ? ['with-others'] : [];
  return byOthers.length > 0 ? ['with-agents', 'with-others', 'all'] : ['with-agents'];
}

async function blameSetup(engine: Engine, tree: GateTree, failure: Evidence): Promise<Map<Subject, Evidence>> {
  const evidence = await withNeededFiles(engine, failure, tree.byAgents);
  return new Map(evidence.unpublished?.map(({ task }) => [engine.run.graph.get(task), evidence]));
}

function warnOfNeed({ run }: Engine, subject: Subject, files: string[]): void {
  const whose = subject === 'playbook' ? "The playbook's checks" : `The checks of ${subject.id}`;
  const note = `${whose} would fail on a fresh clone. They need ${listSome(files, 10)}, which scripts or checks wrote and the branch does not hold. If that is meant, list the path under outputs or carry.`;
  run.record({ type: 'noted', note });
}
