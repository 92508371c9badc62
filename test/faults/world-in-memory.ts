import type { JournalEvent } from '../../src/core/journal/events.js';
import { recordReview } from '../../src/core/review.js';
import { Run } from '../../src/core/run.js';
import { recheckChangedFiles } from '../../src/core/schedule/changed-files.js';
import { nextStep } from '../../src/core/schedule/decide-task-step.js';
import { gateOf } from '../../src/core/schedule/gate.js';
import { markDropped, markMerged, sortCommits } from '../../src/core/schedule/merged-work.js';
import { renamedTasks } from '../../src/core/schedule/renamed-tasks.js';
import { RunQueue } from '../../src/core/schedule/run-queue.js';
import { start } from '../../src/core/start-and-resume.js';
import type { Task } from '../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  attempt,
  checkResult,
  gateRan,
  passed,
  play,
  playbookOf,
  REQUEST,
  task,
  turn,
} from '../core/run-builder.js';
import type { Feature, PullView, World } from './team-week.js';

interface Commit {
  id: string;
  task?: string;
  isMerged: boolean;
  file: string;
  content: string;
}

/** The pure run logic, with a list of commits in place of git. Every way of merging looks the same from here. */
export class WorldInMemory implements World {
  readonly #events: JournalEvent[] = [];
  readonly #base = new Map<string, string>();
  #features: Feature[] = [];
  #commits: Commit[] = [];
  #peoples: string[] = [];
  #run?: Run;
  #calls = 0;

  async push(features: Feature[]) {
    this.#features = features;
    this.#start();
  }

  async moveBase(file: string, content: string | null) {
    if (content === null) this.#base.delete(file);
    else this.#base.set(file, content);
  }

  async commitOnBranch(file: string) {
    this.#peoples.push(file);
    this.#start();
  }

  async revise(id: string) {
    this.#start((run) => recordReview(run, run.graph.get(id), { decision: 'revise', feedback: 'Again.' }));
  }

  async merge() {
    for (const [file, content] of this.#branchFiles()) this.#base.set(file, content);
    for (const commit of this.#commits) commit.isMerged = true;
    this.#peoples = [];
  }

  async close(deletesBranch: boolean) {
    if (deletesBranch) this.#peoples = [];
  }

  async pull(): Promise<PullView> {
    return {
      isGreen: this.#run.state.ending.status === 'passed',
      files: this.#branchFiles(),
      reported: this.#run.graph.tasks.flatMap(({ id }) => (this.#run.stateOf(id).isMerged ? [] : id)),
      commitTasks: this.#commits.map((commit) => commit.task),
    };
  }

  calls(): number {
    return this.#calls;
  }

  #branchFiles(): Map<string, string> {
    const open = this.#commits.filter(({ isMerged }) => !isMerged);
    return new Map([
      ...open.map(({ file, content }) => [file, content] as const),
      ...this.#peoples.map((file) => [file, ''] as const),
    ]);
  }

  #start(then?: (run: Run) => void): void {
    // Each task follows the one before it, as in a playbook that declares no edge.
    const tasks = this.#features.map(({ id, name, version }, index) =>
      task(id, {
        body: AGENT,
        vars: { name, version: String(version) },
        needs: this.#features.slice(Math.max(0, index - 1), index).map((other) => other.id),
      }),
    );
    const run = new Run(playbookOf(tasks), this.#events);
    this.#run = run;
    run.listen((event) => this.#events.push(event));

    play(run, renamedTasks(run));
    const sorted = sortCommits(run, this.#commits);
    play(run, [markMerged(run, sorted), markDropped(run, sorted.withdrawn)]);
    this.#commits = sorted.kept;
    start(run, REQUEST, { exists: () => true, hasNewInputs: () => false });
    play(
      run,
      recheckChangedFiles(run, () => false),
    );
    then?.(run);

    const queue = new RunQueue(run, 1);
    for (let work = queue.next(true); work; work = queue.next(true)) {
      const recheck = (each: Task, occasion) =>
        run.record({ type: 'rechecked', task: each.id, occasion, evidence: this.#check(each) });
      if (work.do === 'recheck') for (const each of work.tasks) recheck(each, work.occasion);
      if (work.do === 'turn') this.#takeTurn(run, work.task);
      if (work.do === 'turn') queue.turnEnded(work.task);
      if (work.do !== 'gate') continue;
      for (const each of gateOf(run).tasks) recheck(each, 'gate');
      if (gateOf(run).tasks.every(({ id }) => !run.stateOf(id).broken)) play(run, gateRan(0));
    }
    run.record({ type: 'run-ended', ...queue.ending });
  }

  #takeTurn(run: Run, each: Task): void {
    const { id, vars } = each;
    play(run, turn(id));
    for (let step = nextStep(run, each); step.do !== 'pass'; step = nextStep(run, each)) {
      if (step.do === 'check') {
        play(run, { type: 'checked', task: id, evidence: this.#check(each) });
        continue;
      }
      if (step.do !== 'body') throw new Error(`${id} cannot pass: ${JSON.stringify(step)}`);
      this.#calls += 1;
      const content = `version ${vars.version} call ${this.#calls}`;
      this.#commits.push({ id: String(this.#calls), task: id, isMerged: false, file: `${vars.name}.txt`, content });
      play(run, [agentCall(id), attempt(id, { delta: this.#calls.toString(16) })]);
    }
    play(run, passed(id));
  }

  #check({ vars }: Task) {
    const content = new Map([...this.#base, ...this.#branchFiles()]).get(`${vars.name}.txt`);
    return { outputs: [], checks: [checkResult(content?.includes(`version ${vars.version} `) ? 0 : 1)] };
  }
}
