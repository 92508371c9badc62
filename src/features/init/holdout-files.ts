import YAML from 'yaml';
import { HOLDOUT_FILE, SCENARIOS } from '../holdout/settings.js';
import { batonWorkflow, holdoutCaller } from './workflow-files.js';

export type HoldoutKind = keyof typeof KINDS;

export interface HoldoutPlan {
  kind: HoldoutKind;
  /** The repository that is judged, and the commands that prepare it. */
  project: string;
  build: string[];
  action?: string;
  key: string;
}

const HEAD = "import assert from 'node:assert/strict';\nimport { test } from 'node:test';\n";

const KINDS = {
  cli: {
    settings: {},
    example: `${HEAD}import { execFileSync } from 'node:child_process';

test('it explains itself', () => {
  const output = execFileSync('node', ['cli.js', '--help'], { cwd: process.env.PROJECT_DIR, encoding: 'utf8' });
  assert.match(output, /usage/i);
});
`,
  },
  http: {
    settings: { start: 'npm start' },
    example: `${HEAD}
test('it answers', async () => {
  const response = await fetch(process.env.BASE_URL);
  assert.equal(response.status, 200);
});
`,
  },
  browser: {
    settings: {
      setup: ['npm install --no-save --no-package-lock playwright@1', 'npx playwright install --with-deps chromium'],
      start: 'npm start',
    },
    example: `${HEAD}import { chromium } from 'playwright';

test('the first page has a heading', async (t) => {
  const browser = await chromium.launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(process.env.BASE_URL);
  assert.ok(await page.getByRole('heading').first().innerText());
});
`,
  },
};

export const HOLDOUT_KINDS = Object.keys(KINDS) as HoldoutKind[];

/** The files of a private repository of scenarios. The example's name begins with `_`, so that it does not run. */
export function holdoutFiles({ kind, project, build, action, key }: HoldoutPlan): Record<string, string> {
  const { settings, example } = KINDS[kind];
  const yaml = YAML.stringify({
    project,
    build,
    ...settings,
    scenarios: `${SCENARIOS}/**/*.test.mjs`,
    command: 'node --test "$SCENARIO"',
  });
  return {
    [HOLDOUT_FILE]: `# "build" and "start" run in the project; a server must listen on $PORT.\n${yaml}`,
    [`${SCENARIOS}/_example.test.mjs`]: example,
    '.github/workflows/holdout.yml': holdoutCaller(action),
    '.github/workflows/baton.yml': batonWorkflow({ action, key, triggers: '' }),
    '.gitignore': 'node_modules/\n',
  };
}
