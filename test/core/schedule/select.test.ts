import { expect, test } from 'vitest';
import { Graph } from '../../../src/core/schedule/graph.js';
import { findTask, selectTasks } from '../../../src/core/schedule/select.js';
import type { Task } from '../../../src/playbook/model.js';
import { task } from '../run-builder.js';

const child = task('kid', { parent: 'a' });

test.each<[title: string, tasks: Task[], reference: string, ids: string[]]>([
  ['all that it needs', [task('a'), task('b', { needs: ['a'] }), task('c', { needs: ['b'] })], 'c', ['a', 'b', 'c']],
  ['none of its dependents', [task('a'), task('b', { needs: ['a'] })], 'a', ['a']],
  ['its children', [task('a'), child], 'a', ['a', 'kid']],
  ['what its parent needs, but not the parent', [task('x'), task('a', { needs: ['x'] }), child], 'kid', ['kid', 'x']],
  ['a parent whose body goes first', [task('a', { bodyFirst: true }), child], 'kid', ['a', 'kid']],
  ['nothing, if the task has been removed', [task('a')], 'gone', []],
])('selecting a task selects %s', (_, tasks, reference, ids) => {
  expect([...selectTasks(new Graph(tasks), [reference])].sort()).toEqual(ids);
});

test('a reference to one task must not name several', () => {
  const graph = new Graph([task('a', { tags: ['docs'] }), task('b', { tags: ['docs'] })]);
  expect(() => findTask(graph, 'tag:docs')).toThrow('names more than one task');
});
