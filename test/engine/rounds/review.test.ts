import { describe, expect, test } from 'vitest';
import { prompt, scriptedAgent, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

describe.each([
  ['in place', []],
  ['isolated', ['--isolated']],
])('%s', (_, flags) => {
  const setUp = () => {
    const project = Project.of({
      tasks: {
        '1-draft': prompt('Draft', { outputs: ['draft.md'] }),
        '2-gate': prompt('', { mode: 'gateway', handoff: { artifact: 'draft.md' } }),
        '3-ship': writes('shipped'),
      },
    }).commit();
    return {
      project,
      run: () => project.run(...flags, '--agent-command', scriptedAgent({ '*': 'echo text >> draft.md' })),
    };
  };

  test('revising a gateway reopens the author of its artifact, and approving lets the run go on', async () => {
    const { project, run } = setUp();
    expect(await run()).toMatchObject({
      code: 3,
      status: 'paused',
      statuses: { '2-gate': 'waiting', '3-ship': 'pending' },
    });
    expect((await project.baton('review', 'gate', '--revise', 'Make it rhyme')).code).toBe(0);
    expect((await run()).code).toBe(3);
    expect(project.readOutside('prompt-work-1-draft-02')).toContain('Make it rhyme');

    await project.baton('review', '2-gate', '--approve');
    expect((await run()).code).toBe(0);
    expect(project.tally).toEqual(['1-draft', '1-draft', '3-ship']);
  });

  test('rejecting fails the task, and running again does not undo that', async () => {
    const { project, run } = setUp();
    await run();
    expect(await project.baton('review', '1-draft', '--approve')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('These are: 2-gate'),
    });
    await project.baton('review', '2-gate', '--reject', 'Off topic');
    expect(await project.json('status')).toMatchObject({ code: 1, status: 'failed' });
    expect(await run()).toMatchObject({ code: 1, statuses: { '2-gate': 'failed', '3-ship': 'blocked' } });
  });
});
