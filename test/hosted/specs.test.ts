import { expect, test } from 'vitest';
import { DRIVERS, drivenBy } from '../support/drivers.js';
import { exampleFiles, spec, specAgent } from '../support/specs.js';

const FOLDER = 'docs/features/durations/specs';
const BRANCH = 'baton/docs-features-durations-specs';
const example = Object.entries(exampleFiles('specs'));
const [specs, project] = [true, false].map((isSpec) =>
  Object.fromEntries(example.filter(([file]) => file.startsWith(FOLDER) === isSpec)),
);

const agent = specAgent(`mkdir -p src; case $BATON_TASK_ID in
parse) echo 'export const parse = (text) => [...text.matchAll(/(\\d+)([hm])/g)].reduce((sum, [, n, unit]) => sum + n * (unit === "h" ? 3600 : 60), 0)';;
format) echo 'export const format = (seconds) => Math.floor(seconds / 3600) + "h" + (seconds % 3600) / 60 + "m"';;
add) echo 'import { parse } from "./parse.mjs"; import { format } from "./format.mjs"; console.log(format(parse(process.argv.slice(2).join(""))))';;
esac > "src/$BATON_TASK_ID.mjs"`);

test.each(DRIVERS)(
  '%s: three pushed specs become one pull request with a verdict per criterion, whose merge starts nothing',
  async (driver) => {
    const repo = await drivenBy(driver, project, { agent });
    repo.owner.push(specs);
    await repo.settle();

    expect(repo.github.pulls).toMatchObject([{ draft: false, head: BRANCH }]);
    expect(repo.reports()).toHaveLength(1);
    expect(repo.report()).toMatch(
      /specs passed.*a model's judgement.*parse: 3 of 3 met.*✅&nbsp;pass \| Hours, minutes/s,
    );
    expect(repo.report().match(/✅&nbsp;pass \|/g)).toHaveLength(7);
    expect(await repo.file(`${FOLDER}/add.md`, BRANCH)).toContain(
      '**Status:** Complete\n**Depends on:** parse, format',
    );
    expect(repo.project.tally.slice(4)).toEqual(['work add', 'verifier add']);

    repo.owner.merge(repo.github.pulls[0]);
    await repo.settle();
    repo.owner.push({ [`${FOLDER}/add.md`]: `${await repo.file(`${FOLDER}/add.md`, 'main')}\nA note.\n` });
    await repo.settle();
    expect([repo.project.tally.length, repo.github.pulls.length]).toEqual([6, 1]);
  },
);

test('a brief becomes a pull request of specs, which are built once it is merged', async () => {
  const work = `if [ $BATON_TASK_ID = decompose ]; then mkdir docs/features/x/specs; cp "$OUTSIDE/a.md" $_; else touch built; fi`;
  const repo = await drivenBy('app', project, { agent: specAgent(work) });
  repo.project.write({ '../outside/a.md': spec('Status: Ready') });
  repo.owner.push({ 'docs/features/x/brief.md': '# X\n' });
  await repo.settle();
  expect([repo.project.tally, repo.github.pulls[0].draft]).toEqual([['work decompose'], false]);

  repo.owner.merge(repo.github.pulls[0]);
  await repo.settle();
  expect([repo.project.tally.slice(1), repo.github.pulls[1].draft]).toEqual([['work a', 'verifier a'], false]);
});

test('the app refuses a spec with no check, at its file', async () => {
  const repo = await drivenBy('app', project);
  repo.owner.push({ 'docs/specs/a.md': spec('', ['It works']) });
  await repo.settle();
  expect([repo.checks, repo.github.runs]).toMatchObject([
    [{ name: 'baton/docs-specs', conclusion: 'failure', annotations: [{ path: 'docs/specs/a.md' }] }],
    [],
  ]);
});
