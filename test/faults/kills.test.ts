import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { randoms, sized } from './campaign.js';
import { effectsOf, KILLER, needlessRepeats, workload } from './workload.js';

const ways = {
  'in place': {
    flags: [],
    count: sized(6, 300),
    treeOf: (project) => project.git('add', '--all') + project.git('write-tree'),
  },
  // Its one process is by turns a plan job and work jobs.
  isolated: {
    flags: ['--isolated', '--workers', '1'],
    count: sized(3, 180),
    treeOf: (project) => project.git('rev-parse', 'baton/default^{tree}'),
  },
};

describe.each(Object.entries(ways))('killed %s', (_, { flags, count, treeOf }) => {
  const undisturbed = {};

  test('undisturbed, it passes', async () => {
    const project = Project.of(workload).commit();
    project.env.NODE_OPTIONS = KILLER;
    expect((await project.run(...flags)).code).toBe(0);
    Object.assign(undisturbed, { tree: treeOf(project), effects: effectsOf(project) });
  });

  test.each(randoms(count))(
    'at %f of the way, it resumes to the same tree, and repeats no task that had passed',
    async (share) => {
      const project = Project.of(workload).commit();
      Object.assign(project.env, {
        NODE_OPTIONS: KILLER,
        KILL_AT: String(1 + Math.floor(share * undisturbed.effects)),
      });
      expect((await project.baton('run', ...flags)).code).toBeUndefined();
      delete project.env.NODE_OPTIONS;
      const { tasks } = await project.json('status');
      expect(tasks !== undefined || project.tally.length === 0, 'the journal opens once a body has run').toBe(true);
      const before = project.tally.length;

      expect(await project.run(...flags)).toMatchObject({ code: 0 });
      expect(treeOf(project)).toBe(undisturbed.tree);
      const passed = (tasks ?? []).filter(({ status }) => status === 'passed').map(({ id }) => id);
      expect(project.tally.slice(before).filter((id) => passed.includes(id))).toEqual([]);
      // A work job's passes are not in the status until a plan has collected them.
      if (flags.includes('--isolated')) expect(needlessRepeats(project)).toEqual([]);
    },
  );
});
