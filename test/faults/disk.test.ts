import { execa, execaSync } from 'execa';
import { expect, test } from 'vitest';
import { script } from '../support/playbooks.js';
import { cli, Project } from '../support/project.js';
import { randoms, sized } from './campaign.js';

const canMount = execaSync('unshare', ['-rm', 'true'], { reject: false }).exitCode === 0;

test.runIf(canMount || process.env.CI).each(randoms(sized(2, 30)))(
  'a disk that fills up (%f) gives a clear error, and the run goes on when there is room',
  async (share) => {
    const tasks = Object.fromEntries(
      [...'abcd'].map((id) => [id, script(`seq 3000; echo done > ${id}`, { check: `test -s ${id}` })]),
    );
    const project = Project.of({ tasks });
    const steps = `mkdir "$HOME/disk"; mount -t tmpfs -o size=1m tmpfs "$HOME/disk"; cp -r . "$HOME/disk/p"; cd "$HOME/disk/p"
head -c 2M /dev/zero > ../filler 2> /dev/null; truncate -s -${4 * Math.floor(share * 20)}K ../filler
node "$0" run > /dev/null; echo $?
rm ../filler; node "$0" status --json > "$OUTSIDE/status" 2> /dev/null; mv "$OUTSIDE/tally" "$OUTSIDE/before" 2> /dev/null
node "$0" run > /dev/null; echo $?; cat a b c d`;
    const { stdout, stderr } = await execa('unshare', ['-rm', 'bash', '-c', steps, cli], {
      cwd: project.root,
      env: project.env,
      extendEnv: false,
    });
    expect(stdout).toMatch(/^[12]\n0(\ndone){4}$/);
    expect(stderr).toMatch(/no space left on device/i);
    expect(stderr).not.toMatch(/bug of its own|^ +at /m);
    const { tasks: seen } = JSON.parse(project.readOutside('status'));
    expect(seen !== undefined || !project.has('../outside/before'), 'the journal opens once a body has run').toBe(true);
    expect((seen ?? []).filter(({ id, status }) => status === 'passed' && project.tally.includes(id))).toEqual([]);
  },
);
