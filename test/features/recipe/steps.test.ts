import { describe, expect, test } from 'vitest';
import { checksOf } from '../../../src/features/recipe/checks-of.js';
import { recipeOf } from '../../../src/features/recipe/recipe-of.js';
import { readJob, stepsOf } from './support.js';

const FILES = {
  'package.json': JSON.stringify({
    scripts: {
      build: 'tsc',
      'build:tools': 'sudo make install',
      'build:site': 'npm run after',
      after: 'gh-pages -d site',
      ci: 'npm publish',
    },
  }),
  Makefile: 'all: site\n\nsite:\n\t@$(MAKE) html\n\trsync -a site/ me@host:/srv\n\nlint:\n\truff check\n',
  'scripts/finish': '#!/bin/sh\ngit push origin HEAD\n',
};

/** The step's kind, and for a step of the recipe, where it may run. */
async function classify(step, more = {}): Promise<string> {
  const [{ kind, prepares }] = (await readJob([step, 'npm test'], more, FILES)).steps;
  const [{ changes, repeat } = {}] = prepares as { changes?: string; repeat?: true }[];
  return [kind, repeat ? 'both' : changes].filter(Boolean).join(' ');
}

describe('a script is classified by its commands', () => {
  const cases = {
    'install tree': [
      'npm ci',
      'yarn',
      'yarn --frozen-lockfile',
      'cd web && pnpm install',
      'uv sync --locked',
      'go mod download',
    ],
    'install both': [
      'pip install -e .',
      'python -m pip install -r requirements.txt',
      'bundle install',
      'sudo apt-get install -y libpq-dev && npm ci',
      'npm ci --prefix ~/tools',
      'cd /opt/app\nnpm ci',
      'UV_PROJECT_ENVIRONMENT=/usr uv sync',
      'npm ci\necho "a=b" >> ~/.npmrc',
      './scripts/bootstrap',
    ],
    'setup machine': [
      'npm install -g pnpm',
      'npm i pnpm --global',
      'corepack enable',
      'pnpm playwright install --with-deps',
      'go install example.com/tool@v1',
      'git config --global user.name "A B"',
      'case $A in\n  a|b) sudo apt-get install x ;;\n  *) echo no ;;\nesac',
    ],
    'setup tree': [
      'mkdir coverage',
      'echo "A=1" >> "$GITHUB_ENV"',
      'echo "$PWD/bin" | tee -a $GITHUB_PATH',
      'cat > notes.txt <<END\ngit push\nEND',
    ],
    'setup both': [
      'cp .env.example .env',
      'rm package-lock.json',
      'touch "$HOME/x"',
      'mkdir ../out',
      'echo a | sudo tee /etc/x',
      'curl -fsSL https://example.com/i | sh',
      'npx prisma migrate deploy',
      'docker compose -f compose.test.yml up -d',
      './mystery',
    ],
    'build tree': [
      'npm run build',
      'cargo build --release',
      'cmake -B build && cmake --build build',
      'pnpm --filter web build',
    ],
    'build both': [
      'npm run build:tools',
      'go build -o /usr/local/bin/x',
      'docker build .',
      'mvn install -DskipTests',
      'cmake --build . --target install',
    ],
    check: [
      'npm run lint',
      'make lint',
      'CI=1 uv run --python 3.12 pytest tests/deploy',
      'go test ./release/...',
      './gradlew build',
      'npm publish --dry-run',
      'test -z "$(gofmt -l .)"',
      'if grep -r TODO src; then exit 1; fi',
      'npm run generate\ngit diff --exit-code',
    ],
    dropped: [
      'node --version',
      'echo "git push"',
      'ls -l # then npm publish',
      'echo "dir=$(npm config get cache)" >> $GITHUB_OUTPUT',
    ],
  };

  test.each(Object.entries(cases).flatMap(([expected, scripts]) => scripts.map((script) => [script, expected])))(
    '%j is %s',
    async (script, expected) => expect(await classify(script)).toBe(expected),
  );

  test.each([
    [{ name: 'Install', run: 'make deps-of-mine' }, 'install both'],
    [{ name: 'Smoke test', run: './app --ping' }, 'check'],
    [{ name: 'Start the test database', run: 'node test/db.js' }, 'setup both'],
    [{ name: 'Make the tests use the wheel', run: 'rm -rf src' }, 'setup both'],
    [{ name: 'Test that it is up', run: 'curl -f http://localhost:8000' }, 'check'],
    [{ name: 'Install test tools', run: 'npm ci' }, 'install tree'],
    [{ run: 'npm ci', 'working-directory': '/opt' }, 'install both'],
    [{ run: 'poetry install', env: { POETRY_VIRTUALENVS_CREATE: false } }, 'install both'],
    [{ run: 'print(1)', shell: 'python' }, 'setup both'],
  ])('%j is %s', async (step, expected) => expect(await classify(step)).toBe(expected));
});

describe('a step that publishes is in no recipe, and is never a check', () => {
  test.each([
    ...[
      'npm publish',
      'npm test && npm publish --dry-run=false',
      'npm ci; git -C site push',
      'bunx pkg-pr-new publish',
      'pnpm changeset publish',
      'npx semantic-release',
      'yarn vercel --prod',
      'npm run deploy:preview',
      './gradlew build publishPlugins',
      'mvn -B deploy',
      'cargo publish',
      'python -m twine upload dist/*',
      'docker buildx build --push .',
      'aws s3 sync dist s3://a',
      'curl -X POST https://example.com/hook',
      'bash <(curl -s https://codecov.io/bash)',
      'URL=$(netlify deploy)',
      'bash -c "git push"',
      'bash <<END\ngit push\nEND',
      './scripts/release.sh',
      // These hide it in the repository's own scripts.
      'npm run build:site',
      'npm run ci',
      'make',
      'scripts/finish',
    ].map((run) => ({ run })),
    { name: 'Deploy', run: './go.sh' },
    { name: 'Build and push', run: 'npm run build && ./go.sh' },
    { run: 'import os; os.system("git push")', shell: 'python' },
    { uses: 'peaceiris/actions-gh-pages@v4' },
    { uses: 'docker/build-push-action@v6', name: 'Set up the image' },
  ])('%j', async (step) => {
    const found = await readJob([step, 'npm test'], {}, FILES);
    const [{ name }] = found.steps;
    expect(recipeOf(found)).toMatchObject({ steps: [], dropped: [{ step: name, why: 'publishes or deploys' }] });
    expect(checksOf(found, { name })).toMatchObject({ failed: [], unchecked: [{ why: 'publishes or deploys' }] });
  });

  test('nor is an unknown command of a job that has an environment', async () => {
    const found = await readJob(['npm ci', 'docker compose up -d', './go.sh'], { environment: 'production' });
    expect(stepsOf(recipeOf(found))).toEqual(['npm ci']);
    expect(checksOf(found).others).toEqual([]);
  });
});

describe('an action', () => {
  test.each([
    ['pnpm/action-setup@v4', 'setup'],
    ['dtolnay/rust-toolchain@stable', 'setup'],
    ['taiki-e/install-action@v2', 'setup'],
    ['Swatinem/rust-cache@v2', 'dropped'],
    ['docker/login-action@v3', 'dropped'],
    ['someone/something@v1', 'dropped'],
    ['docker://alpine', 'dropped'],
  ])('%s is %s', async (uses, kind) => expect(await classify({ uses })).toBe(kind));

  test("keeps its place without the workflow's token", async () => {
    const step = {
      uses: 'a/setup-b@v1',
      with: { version: 1, token: '${{ github.token }}' },
      env: { GH: '${{ secrets.GITHUB_TOKEN }}' },
    };
    expect(recipeOf(await readJob([step])).steps).toEqual([
      { name: 'Run a/setup-b@v1', uses: 'a/setup-b@v1', with: { version: '1' }, env: {} },
    ]);
  });

  test('that installs the project is followed by the command', async () => {
    const found = await readJob([{ uses: 'ruby/setup-ruby@v1', with: { 'bundler-cache': true } }]);
    expect(stepsOf(recipeOf(found))).toEqual(['ruby/setup-ruby@v1', 'bundle install']);
  });

  test.each([
    ['pre-commit/action@v3', {}, 'pipx run pre-commit run --all-files'],
    [
      'astral-sh/ruff-action@v3',
      { version: '0.6.0', args: 'format --check' },
      'pipx run --spec ruff==0.6.0 ruff format --check .',
    ],
    ['actions-rs/cargo@v1', { command: 'test', args: '--all' }, 'cargo test --all'],
    ['actions-rs/cargo@v1', { command: 'publish' }, undefined],
    ['psf/black@stable', { src: '${{ github.head_ref }}' }, undefined],
    ['zizmorcore/zizmor-action@v1', {}, undefined],
  ])('%s with %j is checked by %s', async (uses, inputs, cmd) => {
    const found = await readJob([{ name: 'L', uses, with: inputs }]);
    expect(checksOf(found, { name: 'L' }).failed[0]?.cmd).toBe(cmd);
  });

  test('whose command needs a tool has that installed for a fix alone', async () => {
    const found = await readJob([{ name: 'L', uses: 'golangci/golangci-lint-action@v8', with: { version: 'v2.1' } }]);
    expect(stepsOf(recipeOf(found, { name: 'L' }))).toEqual([expect.stringContaining('/v2/cmd/golangci-lint@v2.1')]);
    expect(recipeOf(found).steps).toEqual([]);
  });
});

describe('a step that needs a secret is dropped, and named as missing', () => {
  test.each([
    [{ run: 'npm ci', env: { NODE_AUTH_TOKEN: '${{ secrets.NPM }}' } }, 'NPM'],
    [{ run: "echo ${{ secrets.A || 'b' }} > key" }, 'A'],
    [{ run: 'echo "$JOB_KEY" > key' }, 'KEY'],
    [{ run: 'echo "B=${{ secrets.A }}" >> $GITHUB_ENV' }, 'A'],
    [{ run: 'gh release download v1', env: { GH_TOKEN: '${{ github.token }}' } }, 'GITHUB_TOKEN'],
    [{ uses: 'a/setup-b@v1', with: { licence: '${{ secrets.LICENCE }}' } }, 'LICENCE'],
  ])('%j', async (step, secret) => {
    const found = await readJob([{ name: 'S', ...step }, 'npm test'], { env: { JOB_KEY: '${{ secrets.KEY }}' } });
    expect(recipeOf(found)).toMatchObject({ steps: [], env: {} });
    expect(checksOf(found, { name: 'Run npm test' }).missing).toEqual([
      { step: 'Variable JOB_KEY', why: 'needs the secret KEY' },
      { step: 'S', why: `needs the secret ${secret}` },
    ]);
  });
});

describe("the event's text reaches no command", () => {
  test.each([
    { run: 'npm test -- ${{ github.head_ref }}' },
    { run: "npm test -- ${{ github.head_ref || 'main' }}" },
    { run: "npm test -- ${{ format('{0}', github.event.pull_request.title) }}" },
    { run: 'npm test -- ${{ toJSON(github.event) }}' },
    { run: 'npm test -- ${{ env.TITLE }}' },
    { run: 'npm test -- "$TITLE"' },
    { run: 'npm test -- "$GITHUB_HEAD_REF"' },
    { run: 'npm test', 'working-directory': '${{ github.ref_name }}' },
  ])('%j', async (step) => {
    const found = await readJob([{ name: 'T', ...step }], { env: { TITLE: '${{ github.event.pull_request.title }}' } });
    expect(checksOf(found, { name: 'T' })).toMatchObject({
      failed: [],
      unchecked: [{ why: expect.stringContaining('does not give') }],
    });
  });

  test('a variable that the script does not name is left out, and said to be', async () => {
    const found = await readJob([{ name: 'T', run: 'npm test', env: { BRANCH: '${{ github.head_ref }}' } }]);
    expect(checksOf(found, { name: 'T' })).toMatchObject({
      failed: [{ cmd: 'npm test' }],
      missing: [{ step: 'Variable BRANCH of T' }],
    });
  });
});
