import { expect, test } from 'vitest';
import { Graph } from '../../../src/core/schedule/graph.js';
import { levelsOf } from '../../../src/core/schedule/levels.js';
import type { Task } from '../../../src/playbook/model.js';
import { idsOf, task } from '../run-builder.js';

const [a, child, afterA] = [task('a'), task('kid', { parent: 'a' }), task('b', { needs: ['a'] })];

test.each<[title: string, tasks: Task[], levels: string[][]]>([
  ['independent tasks share a level', [a, task('b')], [['a', 'b']]],
  ['a task follows the last that it needs', [a, afterA, task('c', { needs: ['a', 'b'] })], [['a'], ['b'], ['c']]],
  ['a parent follows its children', [a, child], [['kid'], ['a']]],
  ['a dependent follows a parent, and so its children', [a, child, afterA], [['kid'], ['a'], ['b']]],
  ['a child follows what its parent needs', [a, afterA, task('kid', { parent: 'b' })], [['a'], ['kid'], ['b']]],
  [
    'a dependent follows the children of a parent that goes first',
    [task('a', { bodyFirst: true }), child, afterA],
    [['a'], ['kid'], ['b']],
  ],
])('%s', (_, tasks, levels) => {
  expect(levelsOf(new Graph(tasks)).map(idsOf)).toEqual(levels);
});
