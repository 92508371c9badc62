import { describe, expect, test } from 'vitest';
import {
  idsOf,
  NO_BODY,
  passed,
  runOf,
  type Story,
  spawns,
  started,
  type TaskOptions,
  task,
  turn,
} from './run-builder.js';

const a = task('a');
const asked = (id: string, template = 'gone.md'): Story => ({
  type: 'child-spawned',
  task: 'a',
  child: { id, template, vars: {}, inherited: {}, wave: 0, after: [] },
});

describe('the graph', () => {
  test.each<[title: string, story: Story, ids: string[]]>([
    ['holds a spawned child', spawns('a', 'kid'), ['a', 'kid']],
    ['holds a child only once it is linked', [asked('kid'), started()], ['a']],
    [
      'loses a dropped child',
      [spawns('a', 'kid'), { type: 'children-linked', task: 'a', linked: [], dropped: ['kid'] }],
      ['a'],
    ],
    ['leaves out a child whose parent was removed', spawns('removed', 'kid'), ['a']],
    ['leaves out spawned children with stubs', [spawns('a', 'kid'), started({ stub: true })], ['a']],
  ])('%s', (_, story, ids) => {
    expect(idsOf(runOf([a], story).graph.tasks)).toEqual(ids);
  });

  test('takes the new edges of a child that is spawned again', () => {
    const { graph } = runOf([a], [spawns('a', 'x'), spawns('a', 'y'), spawns('a', 'y', ['x'])]);
    expect(idsOf(graph.needsOf(graph.get('y')))).toEqual(['x']);
  });

  test('makes a child whose template was deleted need that file', () => {
    const linked: Story = { type: 'children-linked', task: 'a', linked: [{ id: 'kid', needs: [] }], dropped: [] };
    expect(runOf([a], [asked('kid'), linked]).graph.get('kid').inputs).toEqual(['gone.md']);
  });

  test.each<[title: string, definition: TaskOptions, stubbed: object]>([
    [
      'runs a stub in place of the body, and no check',
      { stub: 'touch x' },
      { body: { script: 'touch x' }, checks: [], always: true },
    ],
    ['runs nothing for a task that has no stub', {}, { body: NO_BODY, checks: [] }],
    [
      'expects a stub to write the artifact for review',
      { stub: 'touch x', handoff: { artifact: 'x' } },
      { outputs: [{ path: 'x' }] },
    ],
  ])('with stubs, %s', (_, definition, stubbed) => {
    expect(runOf([task('a', definition)], [], { request: { stub: true } }).graph.get('a')).toMatchObject(stubbed);
  });
});

test('a spawned child that passed under another definition is not done', () => {
  const run = runOf([a], [spawns('a', 'kid'), turn('kid', { fingerprint: 'old' }), passed('kid')]);
  expect(run.isDone(run.graph.get('kid'))).toBe(false);
});

test('a run is whole although a task is skipped', () => {
  expect(runOf([a, task('b', { skip: { reason: 'a draft', satisfies: false } })]).isWhole).toBe(true);
});

test('a static task keeps its id if a spawned child had it first', () => {
  expect(runOf([a, task('kid')], spawns('a', 'kid')).graph.get('kid').parent).toBeUndefined();
});

test('a spawned child is made from the template that its event holds', () => {
  expect(runOf([a], spawns('a', 'kid')).graph.get('kid').checks).toMatchObject([{ cmd: 'test' }]);
});
