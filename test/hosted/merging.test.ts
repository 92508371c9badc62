import { expect, test, vi } from 'vitest';
import { WORKFLOW } from '../support/actions.js';
import { drivenBy } from '../support/drivers.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';

const FILES = { [WORKFLOW]: exampleFiles('specs')[WORKFLOW] };
const SPEC = { 'docs/specs/a.md': spec('**Status:** Ready', ['`test -f a.txt` passes']) };

test("a spec whose branch is merged while it is being built is built once, and ends in the base's pull request", async () => {
  const waits = 'mkfifo "$OUTSIDE/go"; touch "$OUTSIDE/started"; cat "$OUTSIDE/go"; touch a.txt';
  const { github, owner, project, settle, file } = await drivenBy('workflow', FILES, { agent: specAgent(waits) });
  owner.push(SPEC, { branch: 'topic' });
  const pull = owner.openPull({ head: 'topic' });
  await vi.waitUntil(() => project.has('../outside/started'), { timeout: 300_000 });
  owner.merge(pull, 'squash');
  await github.runs.at(-1).finished;
  project.shell('echo > "$OUTSIDE/go"');
  await settle();

  expect(project.tally).toEqual(['work a', 'verifier a']);
  const open = github.pulls.filter(({ state }) => state === 'open');
  expect(open).toMatchObject([{ head: 'baton/docs-specs', base: 'main', draft: false }]);
  expect(await file('docs/specs/a.md', 'baton/docs-specs')).toContain('Complete');
});
