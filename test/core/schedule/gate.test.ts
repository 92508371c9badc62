import { describe, expect, test } from 'vitest';
import { gateOf, isGateDue } from '../../../src/core/schedule/gate.js';
import type { Goal, Output, Score, Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  attempt,
  gateRan,
  idsOf,
  passed,
  passes,
  type RunOptions,
  reopened,
  runOf,
  type Story,
  started,
  type TaskOptions,
  task,
} from '../run-builder.js';

const agent = task('agent', { body: AGENT, checks: [] });
const script = task('a');
const checks = [{ id: 'lint', cmd: 'lint' }];

describe('the gate checks again', () => {
  const outputs = (...paths: string[]): Output[] => paths.map((path) => ({ path, deleted: false }));
  const deletes = (path: string): TaskOptions => ({ checks: [], final: false, outputs: [{ path, deleted: true }] });
  const score: Score = { cmd: 'measure', direction: 'max', waves: 3, plateau: 2, candidates: 1 };
  const maker = task('a', { outputs: outputs('tmp/x', 'kept') });

  test.each<[title: string, tasks: Task[], expected: object[]]>([
    ['every task, if an agent ran', [script, agent], [script]],
    ['no task, if only scripts ran', [script], []],
    ['no task that is not final', [task('a', { final: false }), agent], []],
    [
      'a deletion beside the path that a dependent made',
      [task('a', { ...deletes('dist'), final: true }), task('b', { needs: ['a'], outputs: outputs('src') }), agent],
      [{ id: 'a' }, { id: 'b' }],
    ],
    [
      'only the outputs that no dependent deleted',
      [maker, task('b', { needs: ['a'], ...deletes('tmp') }), agent],
      [{ outputs: outputs('kept'), checks: [] }],
    ],
    [
      'an output beside the path that a dependent deleted',
      [maker, task('b', { needs: ['a'], ...deletes('other') }), agent],
      [maker],
    ],
    [
      'a folder in which a dependent deleted a file',
      [maker, task('b', { needs: ['a'], ...deletes('kept/x') }), agent],
      [maker],
    ],
    ['an output that an unrelated task deleted', [maker, task('b', deletes('tmp')), agent], [maker]],
    [
      'no deletion that a dependent undid',
      [task('a', { ...deletes('dist'), final: true }), task('b', { needs: ['a'], outputs: outputs('dist/x') }), agent],
      [{ id: 'b' }],
    ],
    [
      "a score's target",
      [task('a', { score: { ...score, target: 9 } }), agent],
      [{ checks: [{ id: 'test' }, { id: 'score', cmd: 'measure', aim: { target: 9 } }] }],
    ],
    ['no score that has no target', [task('a', { score }), agent], [{ checks: [{ id: 'test' }] }]],
  ])('%s', (_, tasks, expected) => {
    expect(gateOf(runOf(tasks, passes(...idsOf(tasks)))).tasks).toMatchObject(expected);
  });

  test('no task that is not selected', () => {
    const run = runOf([script, agent], [passes('a', 'agent'), started({ select: ['agent'] })]);
    expect(gateOf(run).tasks).toEqual([]);
  });
});

describe("the playbook's own checks", () => {
  const goal = (status: Goal['status']): Goal => ({ id: 'tidy', description: '', dependsOn: [], checks, status });

  test.each<[title: string, options: RunOptions, ids: string[]]>([
    ['run at the gate', { playbook: { checks } }, ['lint']],
    ["include an active goal's", { playbook: { goals: [goal('active')] } }, ['tidy/lint']],
    ["leave out a candidate goal's", { playbook: { goals: [goal('candidate')] } }, []],
    ['are skipped with stubs', { playbook: { checks }, request: { stub: true } }, []],
    ['are skipped if only some tasks are selected', { playbook: { checks }, request: { select: ['a'] } }, []],
  ])('%s', (_, options, ids) => {
    expect(gateOf(runOf([script, agent], [], options)).checks.map(({ id }) => id)).toEqual(ids);
  });
});

describe('the gate is due', () => {
  const onBranch: Story = { type: 'head-moved', commit: 'c', snapshot: { files: 'f', carried: 'i' } };

  test.each<[title: string, story: Story, isDue: boolean]>([
    ['until it has run', [], true],
    ['not after it has run', gateRan(0), false],
    ['after a task was reopened', [gateRan(0), reopened('a', 'retry')], true],
    ['after a task passed', [gateRan(0), passed('a')], true],
    ['after a body ran', [gateRan(0), attempt('a')], true],
    ["after other people's commits came in", [gateRan(0), { type: 'history-merged', anchors: [] }], true],
    ['after its checks were edited', { type: 'gate-ran', fingerprint: 'of other checks', checks: [] }, true],
    ['when a run in place starts again', [gateRan(0), started()], true],
    ['not when a run on a branch starts again', [onBranch, gateRan(0), started()], false],
    ['when a run on a branch starts again after the gate failed', [onBranch, gateRan(1), started()], true],
  ])('%s', (_, story, isDue) => {
    expect(isGateDue(runOf([script], [passes('a'), story], { playbook: { checks } }))).toBe(isDue);
  });

  test('not if it has nothing to check', () => {
    expect(isGateDue(runOf([script], passes('a')))).toBe(false);
  });
});
