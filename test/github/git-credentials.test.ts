import { expect, onTestFinished, test } from 'vitest';
import { gitCredentials } from '../../src/github/git-credentials.js';
import { completeCheckout } from '../../src/workspace/git/complete-checkout.js';
import { Git } from '../../src/workspace/git/git.js';
import { lfsPointerTo } from '../rig/git/lfs-objects.js';
import { listen } from '../rig/server/http.js';
import { Project } from '../support/project.js';

/** A server that has nothing, and notes whether each request came with a token. */
async function emptyServer() {
  const server = await listen();
  onTestFinished(() => server.close());
  const hadToken = new Set<boolean>();
  const handle = ({ headers }) => {
    hadToken.add(headers.authorization !== undefined);
    return { status: 404 };
  };
  server.serve(['GET', 'POST'].map((method) => ({ method, path: /./, handle })));
  return { origin: server.origin, hadToken };
}

const NAMED_IN = {
  '.gitmodules': (
    url: string,
  ) => `git config -f .gitmodules submodule.lib.path lib; git config -f .gitmodules submodule.lib.url ${url}
    mkdir lib; git update-index --add --cacheinfo 160000,${'1'.repeat(40)},lib`,
  '.lfsconfig': (url: string) =>
    `git config -f .lfsconfig lfs.url ${url}; echo '*.bin filter=lfs' > .gitattributes; git add .`,
};

test.each([
  ['.gitmodules', 'own', true],
  ['.gitmodules', 'other', false],
  ['.lfsconfig', 'own', true],
  ['.lfsconfig', 'other', false],
])("a URL in %s on the %s host gets the job's token: %s", async (file, host, getsToken) => {
  const servers = { own: await emptyServer(), other: await emptyServer() };
  const project = new Project({ 'a.bin': lfsPointerTo('a') }).commit();
  project.git('remote', 'add', 'origin', `${servers.own.origin}/owner/project`);
  project.shell(NAMED_IN[file](`${servers[host].origin}/owner/lib`));
  await completeCheckout(new Git(project.root).withCredentials(gitCredentials('token', [servers.own.origin])));
  expect([...servers[host].hadToken]).toEqual([getsToken]);
});
