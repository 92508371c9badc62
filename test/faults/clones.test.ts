import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SEED, sized } from './campaign.js';
import { randomProject } from './random-project.js';

/** `BATON_SEEDS=101-200` runs those projects, and `BATON_SEEDS=7` only that one. */
function seeds(): number[] {
  const count = sized(6, 500);
  const range = process.env.BATON_SEEDS ?? `${(SEED - 1) * count + 1}-${SEED * count}`;
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
  if (!(Number(first) <= Number(last)))
    throw new Error(`BATON_SEEDS is "${range}". Give a seed, or a range such as 1-100.`);
  return Array.from({ length: last - first + 1 }, (_, index) => Number(first) + index);
}

const statuses = [];

test.each(seeds())(
  'random project %i: if the run passes, so does a clone, and no work is lost in silence',
  async (seed) => {
    const { project, ids, setup, checks, agent, perJob } = randomProject(seed);
    const { status, code, tasks, stderr } = await project.run(
      '--isolated',
      '--per-job',
      perJob,
      '--agent-command',
      agent,
    );
    statuses.push(status);
    expect([0, 1], stderr).toContain(code);
    expect(project.git('log', '--format=', '--name-only', 'baton/default').split('\n'), stderr).not.toContain('big');
    if (status !== 'passed') return;

    const clone = join(project.outside, 'clone');
    project.git('clone', '--quiet', '--recurse-submodules', '--branch=baton/default', '.', clone);
    const named = tasks.flatMap((task) => [...task.leftBehind, ...task.unpublished]).map((path) => join(path, '/'));
    const isNamed = (file) => named.some((path) => `${file}/`.startsWith(path));
    const isPublished = (file, id) =>
      existsSync(join(clone, file)) && readFileSync(join(clone, file), 'utf8').includes(`work-${id}`);
    for (const id of ids) {
      const left = project.readOutside(`left-${id}`).split('\n').filter(Boolean);
      expect(
        left.filter((file) => !isPublished(file, id) && !isNamed(file)),
        `what ${id} lost\n${stderr}`,
      ).toEqual([]);
    }

    const failing = [...setup, ...checks].filter((command) => project.shell(`(${command}\n) || echo failed`, clone));
    expect(failing, `what fails in a clone\n${stderr}`).toEqual([]);
  },
);

test('a fair share of those runs pass', () => {
  const passed = statuses.filter((status) => status === 'passed').length;
  console.info(`${passed} of ${statuses.length} random projects passed.`);
  expect(passed).toBeGreaterThanOrEqual(Math.floor(statuses.length / 3));
});
