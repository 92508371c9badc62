import { expect, test } from 'vitest';
import { FolderStore } from '../../../src/engine/stores/folder-artifacts.js';
import { type FetchJob, fetchProject } from '../../../src/features/holdout/fetch-job.js';
import { runOnUploadedProject } from '../../../src/features/holdout/run-job.js';
import type { DispatchRequest } from '../../../src/github/dispatch-request.js';
import { gitCredentials } from '../../../src/github/git-credentials.js';
import { Git } from '../../../src/workspace/git/git.js';
import { emptyProject } from '../../github/fixtures.js';
import { lfsPointerTo } from '../../rig/git/lfs-objects.js';
import { cheating, scenario } from '../../support/holdout.js';
import { Project } from '../../support/project.js';
import { spec } from '../../support/specs.js';

/** A fetch job for a project whose pull request adds these files. */
async function fetchJobFor(files: Record<string, string>) {
  const { github, owner, repo, main } = await emptyProject();
  const commit = owner.push(files, { branch: 'topic' });
  owner.openPull({ head: 'topic' });
  const holdout = new Project({
    'holdout.yml': 'project: octocat/project',
    'scenarios/a.test.mjs': scenario(1, 2),
    'scenarios/b.test.mjs': scenario(2, 2),
  });
  const sent: DispatchRequest[] = [];
  const job: FetchJob = {
    store: new FolderStore(new Project().root),
    scratch: holdout.outside,
    project: repo,
    projectCredentials: gitCredentials(owner.token, [github.origin]),
    ownCheckout: async () => ({ git: new Git(holdout.root), branch: 'main' }),
    send: async (request) => void sent.push(request),
    onAccepted: () => {},
  };
  return { github, job, commit, main, holdout, sent };
}

test('the scenarios run on the commit that the fetch job uploads', async () => {
  const { job, commit, holdout } = await fetchJobFor(cheating);
  const options = { holdout: holdout.root, env: holdout.env, signal: new AbortController().signal, log: () => {} };
  expect(await runOnUploadedProject(job, await fetchProject(job, { commit }), options)).toEqual({
    passed: 1,
    failed: 1,
  });
});

test("the scenarios see the contents of the project's LFS files", async () => {
  const pointers = Object.entries(cheating).map(([file, content]) => [file, lfsPointerTo(content)]);
  const files = { ...Object.fromEntries(pointers), '.gitattributes': '*.mjs filter=lfs\n' };
  const { github, job, commit, holdout } = await fetchJobFor(files);
  for (const content of Object.values(cheating)) github.repository.lfs.add(content);
  const options = { holdout: holdout.root, env: holdout.env, signal: new AbortController().signal, log: () => {} };
  expect(await runOnUploadedProject(job, await fetchProject(job, { commit }), options)).toMatchObject({ passed: 1 });
});

test('a commit that heads no pull request is not fetched', async () => {
  const { job, main } = await fetchJobFor(cheating);
  await expect(fetchProject(job, { commit: main })).rejects.toThrow('not the head of an open pull request');
});

test('a request with no commit asks again for each pull request that has a verdict', async () => {
  const { job, commit, sent } = await fetchJobFor(cheating);
  await fetchProject(job, { commit });
  await expect(fetchProject(job, {})).rejects.toThrow('run again on 1 pull request');
  expect(sent).toEqual([{ commit }]);
});

test('a request with a spec mirrors that spec and no code', async () => {
  const { job, commit, holdout } = await fetchJobFor({ ...cheating, 'docs/specs/add.md': spec() });
  holdout.commit().git('clone', '--bare', '.', '../origin.git');
  holdout.git('remote', 'add', 'origin', '../origin.git');
  await expect(fetchProject(job, { commit, spec: 'docs/specs' })).rejects.toThrow('Mirrored 1 spec');
  expect(holdout.git('diff', '--name-only', 'main', 'origin/main')).toBe('specs/docs/specs/add.md');
});
