import { expect, test } from 'vitest';
import { script, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

test("an isolated job adds files as the user's own repository would", async () => {
  const make = String.raw`touch excluded listed; printf 'a\r\n' > crlf.txt; echo quiet > loud.txt`;
  const project = Project.of({ tasks: { make: script(make) } }).commit();
  project.shell(`mkdir -p .git/info; echo excluded > .git/info/exclude; echo 'loud.txt filter=loud' > .git/info/attributes
    echo listed > "$OUTSIDE/ignore"; git config core.excludesFile ../outside/ignore; git config core.autocrlf true
    echo 'tr a-z A-Z' > .git/shout; git config filter.loud.clean 'sh .git/shout'`);
  await project.run('--isolated');
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('crlf.txt\nloud.txt');
  expect(project.git('cat-file', '-s', 'baton/default:crlf.txt')).toBe('2');
  expect(project.git('show', 'baton/default:loud.txt')).toBe('QUIET');
});

test('where the default branch is a guess, a run keeps its branch, and no other run takes it', async () => {
  const project = Project.of({ tasks: { a: writes('a') } }).commit();
  const runOn = async (...checkout: string[]) => {
    project.git('checkout', ...checkout);
    await project.run('--isolated');
  };
  project.git('branch', '--move', 'first');
  await runOn('first');
  await runOn('-b', 'trunk');
  await runOn('first');
  expect(project.git('branch', '--list', '--format=%(refname:short)', 'baton/*')).toBe(
    'baton/default\nbaton/default--trunk',
  );
  expect(project.tally).toEqual(['a', 'a']);
});
