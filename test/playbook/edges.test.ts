import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph } from '../../src/core/schedule/graph.js';
import { levelsOf } from '../../src/core/schedule/levels.js';
import { linkChildren, linkStatic } from '../../src/playbook/infer-edges.js';
import { load } from '../support/loading.js';
import { PARALLEL, prompt, writes } from '../support/playbooks.js';

const edges = (sketch) =>
  load(sketch).tasks.flatMap(({ id, needs }) => needs.map((need) => `${need.id} -> ${id} (${need.reason})`));
const bare = (id, rest = {}) => ({ id, dependsOn: [], needs: [], inputs: [], outputs: [], tags: [], ...rest });

test('every form of reference resolves', () => {
  const tasks = {
    '01-a': writes('a'),
    b: writes('b', { id: 'bee' }),
    c: prompt(''),
    'c/tasks/01-inner': writes('i'),
    d: writes('d', { tags: ['t'] }),
    'e\u0301 x': writes('e', { tags: 't' }),
    z: writes('z', { dependencies: ['a', 'bee', 'c.inner', 'tag:t', 'é x'] }),
  };
  expect(load({ settings: PARALLEL, tasks }).task.z.needs.map(({ id }) => id)).toEqual([
    '01-a',
    'b',
    '01-inner',
    'd',
    'é x',
  ]);
});

test('siblings with no declared edge follow one another, in list order or else id order', () => {
  const tasks = { '10-c': writes('c', { depends_on: [] }), '2-b': writes('b'), '1-a': writes('a') };
  expect(edges({ tasks })).toEqual(['1-a -> 2-b (order)', '2-b -> 10-c (order)']);
  expect(edges({ tasks, settings: { tasks: ['10-c', '1-a', '2-b'] } })).toEqual([
    '10-c -> 1-a (order)',
    '1-a -> 2-b (order)',
  ]);
  expect(edges({ tasks, settings: PARALLEL })).toEqual([]);
});

test('an input waits for its output, even against the order', () => {
  expect(
    edges({
      tasks: { a: writes('a', { inputs: ['gen/*.ts'] }), b: writes('gen/b.ts'), c: writes('c', { inputs: ['gen'] }) },
    }),
  ).toEqual(['b -> a (input)', 'b -> c (input)']);
});

test('tasks that each read and write one file take turns', () => {
  const edit = writes('log', { inputs: ['log'] });
  expect(edges({ settings: PARALLEL, tasks: { a: edit, b: edit, c: edit } })).toEqual([
    'a -> b (input)',
    'b -> c (input)',
  ]);
});

test("a child that reads its parent's output makes the parent's body go first", () => {
  expect(load({ tasks: { p: writes('p'), 'p/01-c': writes('c', { inputs: ['p'] }) } }).task.p.bodyFirst).toBe(true);
});

test.each([
  [undefined, ['b', 'a'], []],
  [undefined, ['10-b', '9-a'], ['9-a -> 10-b']],
  [1, ['b', 'a'], ['b -> a']],
  [2, ['1-a', '2-b'], []],
])('with run.workers %s, the spawned siblings %s have the edges %s', (workers, ids, expected) => {
  const { needs } = linkChildren(
    new Map([['p', bare('p')]]),
    ids.map((id) => bare(id, { parent: 'p' })),
    workers,
  );
  expect([...needs].flatMap(([id, list]) => list.map((need) => `${need.id} -> ${id}`))).toEqual(expected);
});

test("a child that waits for its parent's dependent is a cycle", () => {
  const existing = new Map([
    ['p', bare('p')],
    ['after', bare('after', { needs: [{ id: 'p' }] })],
  ]);
  const { problems } = linkChildren(existing, [bare('c', { parent: 'p', dependsOn: ['after'] })], undefined);
  expect(problems).toMatchObject([{ message: 'There is a cycle: c -> after -> p -> c.' }]);
});

test('a chain deeper than the call stack links', () => {
  const { needs } = linkStatic(
    Array.from({ length: 20_000 }, (_, index) => bare(`t${index}`)),
    undefined,
  );
  expect(needs.size).toBe(19_999);
});

test('whatever the edges, a playbook with no reported cycle can be put in waves', () => {
  const index = fc.integer({ min: 0, max: 7 });
  const shape = fc.record({
    parent: fc.option(index),
    after: fc.array(index, { maxLength: 1 }),
    reads: fc.array(index, { maxLength: 2 }),
  });
  let linked = 0;
  fc.assert(
    fc.property(fc.array(shape, { minLength: 8, maxLength: 8 }), (shapes) => {
      const tasks = shapes.map(({ parent, after, reads }, at) =>
        bare(`t${at}`, {
          parent: parent !== null && parent < at ? `t${parent}` : undefined,
          dependsOn: after.filter((other) => other !== at).map((other) => `t${other}`),
          inputs: reads.map((other) => `f${other}`),
          outputs: [{ path: `f${at}` }],
        }),
      );
      const { needs, bodyFirst, problems } = linkStatic(tasks, undefined);
      if (problems.length > 0) return;
      linked += 1;
      const graph = new Graph(
        tasks.map((task) => ({ ...task, needs: needs.get(task.id) ?? [], bodyFirst: bodyFirst.has(task.id) })),
      );
      expect(levelsOf(graph).flat()).toHaveLength(8);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(linked).toBeGreaterThan(100);
});
