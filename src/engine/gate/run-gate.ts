import type { Evidence } from '../../core/journal/events.js';
import { holds } from '../../core/journal/evidence.js';
import { type Gate, gateOf } from '../../core/schedule/gate.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { runChecks } from '../task/checks.js';
import { digestJudged } from '../task/verify.js';
import { likelyNeeded, withAbsentFiles, withNeededFiles } from './explain-unpublished.js';
import type { GateTree } from './gate-tree.js';
import { testAgain } from './recheck.js';
import { newTries, type Tries, withReruns } from './rerun-flakes.js';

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

/** Only what fails is tried on a wider view of the tree, to learn whether hidden files are why. */
async function judge(engine: Engine, tree: GateTree, gate: Gate, firstTries: Tries): Promise<Map<Subject, Evidence>> {
  const results = new Map<Subject, Evidence>();
  const failures = (): [Subject, Evidence][] => [...results].filter(([, evidence]) => !holds(evidence));
  const test = (subject: Subject, tries: Tries): Promise<Evidence> =>
    subject === 'playbook'
      ? withReruns(engine, tries, async (cache) => ({
          outputs: [],
          checks: await runChecks(engine, undefined, gate.checks, cache),
        }))
      : testAgain(engine, subject, tries);
  const testPlaybookIfDue = async (tries: Tries): Promise<void> => {
    if (failures().length === 0 && !results.has('playbook')) results.set('playbook', await test('playbook', tries));
  };

  await tree.show('clone');
  for (const task of gate.tasks) results.set(task, await test(task, firstTries));
  await testPlaybookIfDue(firstTries);

  if (tree.byOthers.length > 0 && failures().length > 0) {
    await tree.show('without-agents');
    const tries = newTries();
    for (const [subject, failure] of failures()) {
      const evidence = await test(subject, tries);
      results.set(subject, evidence);
      if (holds(evidence)) warnOfNeed(engine, subject, likelyNeeded(tree.byOthers, failure));
    }
    await testPlaybookIfDue(tries);
  }

  const hasAgentsFiles = tree.byAgents.length > 0 && failures().length > 0;
  if (hasAgentsFiles) await tree.show('all');
  const tries = newTries();
  for (const [subject, failure] of failures()) {
    const needsThem = hasAgentsFiles && holds(await test(subject, tries));
    results.set(
      subject,
      await (needsThem ? withNeededFiles(engine, failure, tree.byAgents) : withAbsentFiles(engine, failure)),
    );
  }
  return results;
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
