import { expect, test } from 'vitest';
import { lfsPointerTo } from './git/lfs-objects.js';
import { conclusions, jobOf, printed, setUp, workflowOf } from './testing.js';

const checkout = (inputs: object = {}) => ({ uses: 'actions/checkout@v5', with: inputs });
const files = { '.gitattributes': '*.bin filter=lfs\n', 'old.bin': lfsPointerTo('old\n') };
const install = 'git lfs install --local --skip-repo > /dev/null';

test("a private repository's LFS objects are downloaded only with a token", async () => {
  const pull = { run: `${install}; GIT_TERMINAL_PROMPT=0 git lfs pull > /dev/null; cat old.bin` };
  const jobs = {
    reader: { steps: [checkout(), pull] },
    anonymous: { steps: [checkout({ 'persist-credentials': false }), pull] },
  };
  const { github, run } = await setUp(workflowOf(jobs), { files, private: true });
  github.repository.lfs.add('old\n');
  const result = await run();
  expect(conclusions(result)).toEqual({ reader: 'success', anonymous: 'failure' });
  expect(printed(jobOf(result, 'reader'))).toContain('old');
});

test('a branch is pushed only after its LFS objects, which need contents: write', async () => {
  const commit = `${install}; echo "$GITHUB_JOB" > new.bin; git add new.bin; git -c user.name=T -c user.email=t@t commit -qm New`;
  const push = 'git push --no-verify origin "HEAD:refs/heads/$GITHUB_JOB"';
  const steps = (...lines: string[]) => [checkout(), { run: [commit, ...lines].join('\n') }];
  const jobs = {
    whole: { steps: steps('git lfs push origin HEAD', push) },
    pointerOnly: { steps: steps(push) },
    readOnly: { permissions: { contents: 'read' }, steps: steps('git lfs push origin HEAD') },
  };
  const { github, run } = await setUp(workflowOf(jobs, { permissions: { contents: 'write' } }), { files });
  const result = await run();
  expect(conclusions(result)).toEqual({ whole: 'success', pointerOnly: 'failure', readOnly: 'failure' });
  expect(jobOf(result, 'pointerOnly').log).toContain('GH008');
  expect(github.repository.lfs.read(await github.repository.git('show', 'whole:new.bin'))).toBe('whole\n');
});
