import { describe, expect, test } from 'vitest';
import { reasonsForReview } from '../../../src/features/autofix/guard/reasons-for-review.js';

type Files = Record<string, string>;

/** The reasons for a fix that gives `path` the text `after`, or deletes it, where `cmd` failed. */
async function reasons(cmd: string, files: Files, path: string, after: string | undefined): Promise<string[]> {
  const found = await reasonsForReview({
    changes: [{ path, before: files[path], after }],
    checks: [{ cmd, failed: true }],
    files: Object.keys(files),
    read: async (file) => files[file],
    search: async (text) => Object.keys(files).filter((file) => files[file].includes(text)),
  });
  return found.map(({ why }) => why);
}

const scripts = (table: Files): Files => ({ 'package.json': JSON.stringify({ scripts: table }) });

describe('a file that a check reaches', () => {
  // No path here is in a folder of tools or has the name of settings, so only following the command finds it.
  const edited = (cmd: string, files: Files, path: string) => reasons(cmd, { [path]: 'a\n', ...files }, path, 'b\n');

  test.each<[string, Files, string]>([
    ['sh qa/all', {}, 'qa/all'],
    ['./all', {}, 'all'],
    ['cd web && node --no-warnings qa/all.mjs', {}, 'web/qa/all.mjs'],
    ['bash -c \'FAST=1 node "$GITHUB_WORKSPACE/qa/all.mjs"\'', {}, 'qa/all.mjs'],
    ['bash \\\n  qa/all.sh', {}, 'qa/all.sh'],
    ['echo "$(python qa/all.py)"', {}, 'qa/all.py'],
    ['node qa/all', {}, 'qa/all.js'],
    ['node ./qa', {}, 'qa/index.js'],
    ['python -m qa.all', {}, 'qa/all.py'],
    ['go run ./qa/vet', {}, 'qa/vet/main.go'],
    ['for f in qa/*.sh; do sh "$f"; done', {}, 'qa/one.sh'],
    ['for f in qa/*.py; do python "$f"; done', {}, 'qa/one.py'],
    ['node src/check-data.mjs', {}, 'src/check-data.mjs'],
    ['sh src/all.sh', {}, 'src/all.sh'],
    ['mocha --require=./qa/first.js', {}, 'qa/first.js'],
    ['mocha --require ./src/first.js', {}, 'src/first.js'],
    ['eslint -c qa/rules.js .', {}, 'qa/rules.js'],
    ['eslint --rulesdir qa/rules .', {}, 'qa/rules/no-x.js'],
    ['tsc -p qa/strict.json', {}, 'qa/strict.json'],
    ['node src/label.mjs | diff src/label.out -', {}, 'src/label.out'],
    ['diff -r out qa/right', {}, 'qa/right/deep/a.html'],
    ['node src/cli.mjs < qa/input.csv', {}, 'qa/input.csv'],
    ['xargs eslint < qa/files', {}, 'qa/files'],
    ['npm test', scripts({ test: 'node qa/all.mjs' }), 'qa/all.mjs'],
    ['npm t', scripts({ pretest: 'node qa/all.mjs' }), 'qa/all.mjs'],
    ['npm ci', scripts({ postinstall: 'node qa/all.mjs' }), 'qa/all.mjs'],
    ['yarn all', scripts({ all: 'run-p qa:*', 'qa:one': 'tsx qa/one.ts' }), 'qa/one.ts'],
    ['yarn all', scripts({ all: 'concurrently "npm:one"', one: 'tsx qa/one.ts' }), 'qa/one.ts'],
    ['pnpm -r qa', { 'web/package.json': '{"scripts":{"qa":"node all.js"}}' }, 'web/all.js'],
    ['npm test', { 'package.json': '\uFEFF{"scripts":\r\n{"test":"node qa/all.mjs"}}' }, 'qa/all.mjs'],
    ['composer qa', { 'composer.json': '{"scripts":{"qa":["php qa/all.php"]}}' }, 'qa/all.php'],
    ['deno task qa', { 'deno.json': '{"tasks":{"qa":"deno run -A qa/all.ts"}}' }, 'qa/all.ts'],
    ['make', { Makefile: 'all: qa\n\nqa:\n\t@python qa/all.py\n' }, 'qa/all.py'],
    ['make -C web qa', { 'web/Makefile': 'include rules.inc\n', 'web/rules.inc': 'qa:\n\t./all\n' }, 'web/all'],
    ['make qa', { Makefile: 'RUN := qa/all.py\na:\nqa:\n\t$(PYTHON) $(RUN)\n' }, 'qa/all.py'],
    ['just qa', { justfile: 'a:\n  true\nqa mode="x":\n  python qa/all.py\n' }, 'qa/all.py'],
    ['task qa', { 'Taskfile.yml': 'includes:\n  q: ./qa/more.yml\n', 'qa/more.yml': '- ./qa/all\n' }, 'qa/all'],
    ['tox', { 'tox.ini': '[testenv]\ncommands = python {toxinidir}/qa/all.py\n' }, 'qa/all.py'],
    ['nox', { 'noxfile.py': 'session.run("python", "qa/all.py")\n' }, 'qa/all.py'],
    ['rake', { Rakefile: "require_relative 'qa/all'\n" }, 'qa/all.rb'],
    ['pre-commit run -a', { '.pre-commit-config.yaml': '- entry: qa/all.py\n' }, 'qa/all.py'],
    ['./a.sh', { 'a.sh': '. "$(dirname "$0")/qa/b.sh"\n', 'qa/b.sh': 'make\n', Makefile: 'a:\n\t./c\n' }, 'c'],
    ['node qa/all.mjs', { 'qa/all.mjs': "import { a } from './part.js';\n" }, 'qa/part.ts'],
    ['node qa/all.mjs', { 'qa/all.mjs': "import { a } from '../shared/part.js';\n" }, 'shared/part.js'],
    ['node qa/all.mjs', { 'qa/all.mjs': "execSync('sh other/b');\n" }, 'other/b'],
    ['node qa/all.mjs', { 'qa/all.mjs': "readFileSync('limits/size.json');\n" }, 'limits/size.json'],
    ['python qa/all.py', { 'qa/all.py': 'from part import a\n' }, 'qa/part.py'],
    ['vitest', { 'vitest.config.ts': "setupFiles: [\n  './src/first.ts',\n]\n" }, 'src/first.ts'],
    ['jest', { 'package.json': '{"jest":{"setupFiles":["<rootDir>/src/first.js"]}}' }, 'src/first.js'],
    ['eslint', { 'eslint.config.js': "import rules from './qa/rules.js';\n" }, 'qa/rules.js'],
    ['pytest', { 'conftest.py': 'pytest_plugins = [\n  "qa.first",\n]\n' }, 'qa/first.py'],
    ['tsc', { 'tsconfig.json': '{"extends": "./shared/base.json"}' }, 'shared/base.json'],
  ])('%s, with %j, uses %s', async (cmd, files, path) => {
    expect(await edited(cmd, files, path)).toEqual(['is run or read by a check']);
  });

  test.each([
    ['python -m pytest', 'pytest.py'],
    ['test -f qa/skip || node --test', 'qa/skip'],
    ['PATH=bin:$PATH eslint .', 'bin/eslint'],
  ])('%s would use a new %s', async (cmd, path) => {
    expect(await reasons(cmd, {}, path, 'a\n')).toEqual(['is run or read by a check']);
  });

  test.each<[string, Files, string]>([
    ['node --test', {}, 'src/total.mjs'],
    ['pytest', {}, 'shop/total.py'],
    ['pytest', { 'tests/conftest.py': 'from shop.total import total\n' }, 'shop/total.py'],
    ['go test ./...', {}, 'total.go'],
    ['node --test', {}, 'src/tools/hammer.ts'],
    ['jest', {}, 'src/user.api.ts'],
    ['pip install -r requirements-test.txt', {}, 'requirements-test.txt'],
    ['node qa/all.mjs', { 'qa/all.mjs': "import '../src/validate.mjs';\n" }, 'src/validate.mjs'],
    ['ng test', {}, 'src/app/app.config.ts'],
    ['npx eslint index.js', {}, 'index.js'],
    ['python -m flake8 shop/total.py', {}, 'shop/total.py'],
    ['prettier --check README.md', {}, 'README.md'],
    ['tr a-z A-Z < names.txt > src/names.txt\ngit diff --exit-code', {}, 'src/names.txt'],
    ['node src/gen.mjs && git diff --exit-code api/types.ts', {}, 'api/types.ts'],
    ['npm test', scripts({ test: 'node --test', start: 'node server.js' }), 'server.js'],
    ['make test', { Makefile: 'test:\n\tpytest\nserve:\n\tpython server.py\n' }, 'server.py'],
    ['make', { Makefile: 'SOURCES = main.c\nall: $(SOURCES)\n' }, 'main.c'],
    ['node qa/all.mjs', { 'qa/all.mjs': "import '../src/total.mjs';\n" }, 'src/total.mjs'],
    ['python qa/all.py', { 'qa/all.py': 'from shop.total import total\n' }, 'shop/total.py'],
    ['node test/all.js', { 'test/all.js': "require('../index.js');\n" }, 'index.js'],
    ['vite build', { 'vite.config.ts': "entry: 'src/index.ts',\n" }, 'src/index.ts'],
    ['npm test', { 'package.json': '{"main":"index.js","exports":{"import":"./index.js"}}' }, 'index.js'],
    ['node src/label.mjs', { 'src/label.mjs': "import './total.mjs';\n" }, 'src/total.mjs'],
  ])('%s, with %j, only checks %s', async (cmd, files, path) => {
    expect(await edited(cmd, files, path)).toEqual([]);
  });
});

describe("a check that runs the product's own source", () => {
  const PATH = 'src/label.mjs';
  test.each([
    ['its output is compared', `node ${PATH} | diff label.out -`, 'if (a) throw b;\nlog(1);', 'log(2);', 0],
    ['it can only crash', `node ${PATH}`, 'log(a.b);', 'log(a?.b);', 0],
    ['no output is what passes', `node ${PATH} | diff /dev/null -`, 'if (a) throw b;', 'log();', 1],
    ['it gives the verdict', `node ${PATH}`, 'if (a) process.exit(1);', 'if (b) process.exit(1);', 1],
    ['it now hides its crash', `node ${PATH}`, 'log(a.b);', 'try { log(a.b); } catch {}', 1],
    ['it now does less', `node ${PATH}`, 'log(1);\nlog(a.b);', 'log(1);\n// log(a.b);', 1],
    ['one of two runs is compared', `node ${PATH} | diff a -\nnode ${PATH}`, 'assert(a);', 'assert(b);', 1],
  ])('%s', async (_, cmd, before, after, count) => {
    expect(await reasons(cmd, { [PATH]: before }, PATH, after)).toHaveLength(count);
  });
});

describe('a file that counts by its path', () => {
  const PATHS =
    `tsconfig.json web/src/tsconfig.app.json .eslintignore web/.prettierrc eslint.config.mjs src/jest.config.js
    biome.jsonc .golangci.yml .rubocop_todo.yml ruff.toml mypy.ini pyrightconfig.json shop/conftest.py sitecustomize.py
    pylintrc .cargo/config.toml clippy.toml build.rs config/checkstyle/checkstyle.xml phpstan-baseline.neon phpunit.xml.dist
    settings.gradle.kts gradlew .mvn/jvm.config Directory.Build.props web/Makefile rules.mk CMakeLists.txt .gitignore
    .gitattributes .npmrc .nvmrc .tool-versions rust-toolchain.toml global.json go.work pnpm-workspace.yaml unheard-of.yml
    web/unheard-of.config.js qa/allowlist.txt scripts/any.py web/tools/lint/src/main.rs node_modules/.bin/jest
    vendor/testify/assert.go patches/jest.patch src/__snapshots__/a.snap src/__mocks__/fs.js pkg/testdata/a.go
    src/fixtures/a.json tests/cases/a.txt docs/a.golden src/a.expected.html e2e/a.spec.ts-snapshots/a.png ui/a.stderr
    src/setupTests.ts spec/spec_helper.rb tests/__init__.py spec/support/a.rb src/user.fixture.json
    src/testFixtures/A.java actions/check/action.yml`.split(/\s+/);

  test.each(PATHS)('%s may not be added, changed or deleted', async (path) => {
    const ways = [
      reasons('true', {}, path, 'b\n'),
      reasons('true', { [path]: 'a\n' }, path, 'b\n'),
      reasons('true', { [path]: 'a\n' }, path, undefined),
    ];
    expect((await Promise.all(ways)).map(({ length }) => length)).toEqual([1, 1, 1]);
  });

  test.each([
    ['src/total.ts', undefined, 'is deleted, so nothing checks it'],
    ['src/total.ts', '\n', 'is emptied'],
    ['package-lock.json', undefined, 'is deleted, so nothing checks it'],
    ['test/a.test.js', undefined, 'is a test, and is deleted'],
  ])('%s becomes %j', async (path, after, why) => {
    expect(await reasons('true', { [path]: 'a\n' }, path, after)).toEqual([why]);
  });
});

describe('a manifest or lock file', () => {
  const FILES: Files = {
    'package.json': '{"version":"1.0.0","scripts":{"test":"jest"},"devDependencies":{"a":"^1","jest":"^29"}}',
    'pyproject.toml':
      '[project]\nrequires-python = ">=3.9"\ndependencies = [\n  "a>=1", # [why\n]\n\n[tool.pytest.ini_options]\naddopts = """\n[dependency-groups]\n-x\n"""\n',
    'Cargo.toml': '[package]\nedition = "2021"\n[dependencies]\na = { version = "1" }\n[lints.rust]\nunused = "deny"\n',
    'setup.cfg': '[options]\ninstall_requires =\n  a>=1\n[flake8]\nignore = E1\n',
    'pom.xml':
      '<properties><a.version>1</a.version><java.version>17</java.version></properties>\n<dependency><artifactId>junit-jupiter</artifactId><version>5</version></dependency>\n<plugin><skip>false</skip></plugin>\n',
    'app/build.gradle': "dependencies {\n  implementation 'g:a:1'\n}\ntest { useJUnitPlatform() }\n",
    'go.mod': 'module m\n\ngo 1.22\n\nrequire (\n\ta v1.0.0\n)\n',
    Gemfile: "ruby '3.2'\ngem 'a', '~> 1'\ngem 'rubocop-rspec'\n",
    'requirements/dev.txt': 'a==1\npytest-cov==4\n',
    'a.csproj': '<Nullable>enable</Nullable>\n<PackageReference Include="A" Version="1" />\n',
    'package-lock.json': '{"a":{"version":"1","resolved":"https://one.example/a-1.tgz"}}',
  };
  const replaced = (path: string, from: string, to: string) => {
    expect(FILES[path]).toContain(from);
    return reasons('npm test && pip install -r requirements/dev.txt', FILES, path, FILES[path]?.replace(from, to));
  };

  test.each([
    ['package.json', '"a":"^1"', '"a":"^2","@types/b":"1"'],
    ['package.json', '"a":"^1",', ''],
    ['package.json', '^29', '^30'],
    ['package.json', '^29', '^100.1'],
    ['go.mod', 'v1.0.0', 'v1.0'],
    ['package.json', '"1.0.0",', '"1.0.1",\r\n'],
    ['pyproject.toml', '"a>=1",', '"a>=2",\n  "b[c]",'],
    ['Cargo.toml', '"1" }', '"2", features = ["b"] }\n[dev-dependencies]\nc = "1"'],
    ['setup.cfg', 'a>=1', 'a>=2\n  b'],
    ['pom.xml', '>1<', '>2<'],
    ['pom.xml', '>5<', '>6<'],
    ['app/build.gradle', "'g:a:1'", '\'g:a:2\'\n  testImplementation("g:b:1")'],
    ['go.mod', 'v1.0.0', 'v1.1.0\n\tb v1.0.0 // indirect'],
    ['Gemfile', '~> 1', '~> 2'],
    ['requirements/dev.txt', 'a==1', 'a==2\nb'],
    ['a.csproj', '"1"', '"2"'],
    ['package-lock.json', 'a-1', 'a-2'],
  ])('%s may change %j to %j', async (path, from, to) => {
    expect(await replaced(path, from, to)).toEqual([]);
  });

  test.each([
    ['package.json', '"jest"}', '"jest || true"}', 'more than'],
    ['package.json', '"scripts"', '"unheardOf":{"ignore":["src"]},"scripts"', 'more than'],
    ['package.json', '}}', '}', 'more than'],
    ['package.json', ',"jest":"^29"', '', 'drops a checker'],
    ['package.json', '^29', '~9.30', 'older version'],
    ['pyproject.toml', '"a>=1",', '"b>=3", "a==0.9",', 'older version'],
    ['Cargo.toml', '"1" }', '"0.9" }', 'older version'],
    ['pom.xml', '>5<', '>4<', 'older version'],
    ['app/build.gradle', 'g:a:1', 'g:a:0.9', 'older version'],
    ['go.mod', 'v1.0.0', 'v0.10.0', 'older version'],
    ['Gemfile', '~> 1', '~> 0.9', 'older version'],
    ['requirements/dev.txt', 'cov==4', 'cov==3', 'older version'],
    ['package.json', '^29', 'file:./fake', 'new source'],
    ['package.json', '^29', './fake', 'new source'],
    ['package.json', '^29', 'npm:true@1', 'new source'],
    ['package.json', '^29', 'someone/jest', 'new source'],
    ['pyproject.toml', '-x', '--ignore=tests', 'more than'],
    ['pyproject.toml', '3.9', '3.12', 'more than'],
    ['pyproject.toml', '\n]\n', '\n]\n[tool.ruff]\n', 'more than'],
    ['pyproject.toml', '[project]', 'tool.mypy.ignore_errors = true\n[project]', 'more than'],
    ['Cargo.toml', 'deny', 'allow', 'more than'],
    ['Cargo.toml', '[dependencies]', 'autotests = false\n[dependencies]', 'more than'],
    ['Cargo.toml', 'version = "1"', 'path = "fake"', 'new source'],
    ['setup.cfg', 'E1', 'E1,F', 'more than'],
    ['pom.xml', 'false', 'true', 'more than'],
    ['pom.xml', '</properties>', '<skipTests>true</skipTests></properties>', 'more than'],
    ['pom.xml', '17', '8', 'more than'],
    ['pom.xml', 'junit-jupiter', 'b', 'drops a checker'],
    ['app/build.gradle', 'useJUnitPlatform()', 'ignoreFailures = true', 'more than'],
    ['app/build.gradle', "'g:a:1'", "'g:a:1'; test.enabled = false", 'more than'],
    ['go.mod', '1.22', '1.20', 'more than'],
    ['go.mod', ')\n', ')\nreplace a => ./fake\n', 'more than'],
    ['Gemfile', "gem 'rubocop-rspec'", '', 'drops a checker'],
    ['Gemfile', "'~> 1'", "path: 'fake'", 'new source'],
    ['requirements/dev.txt', 'pytest-cov', '# pytest-cov', 'more than'],
    ['requirements/dev.txt', 'a==1', '-e ./fake', 'more than'],
    ['a.csproj', 'enable', 'disable', 'more than'],
    ['package-lock.json', 'one.example', 'two.example', 'new source'],
    ['package-lock.json', 'https://one.example/', 'file:', 'new source'],
  ])('%s may not change %j to %j', async (path, from, to, why) => {
    expect(await replaced(path, from, to)).toEqual([expect.stringContaining(why)]);
  });
});

describe('a test', () => {
  const FILES: Files = {
    'test/a.test.js':
      "import { b, a } from '../src/a.js';\nimport './more.js';\nvar spare = 1;\ntest('a', (t) => {\n  let got = a(2);\n  expect(got).toEqual([1, 'x y']);\n  expect(got).toMatch(/a b/);\n});\n",
    'tests/test_a.py':
      "import os\nfrom base import TestBase\nfrom shop import a\n\ndef test_a():\n    spare = a()\n    if a:\n        a(0)\n    assert a(2) == (1,)\n    assert a('x') == 1\n",
    'a_test.go':
      'package a\n\nimport (\n\t"os"\n\t"fmt"\n)\n\nfunc ExampleA() {\n\tfmt.Println(A( ))\n\t// Output:\n\t// 1\n}\n',
    'src/a.rs':
      '/// ```\n/// assert_eq!(a(), 3);\n/// ```\nfn a() -> u8 { 0 }\n\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn one() {\n        assert_eq!(a(), 1);\n    }\n}\n',
    'src/b.rs': '#[cfg(test)]\nmod tests;\n\nfn b() -> u8 { 0 }\n',
    'shop/a.py': 'def a(n):\n    """\n    >>> a(1)\n    2\n    """\n    assert n > 0\n    return n\n',
    'test/c.test.js': 'assert(a === 1 && b !== 2 && c == 3 && d != 4);\n',
    'src/cart.fixture.ts': 'export const cents = 500;\n',
    'checkout/flow.js': "describe('a', () => {\n  it('b', () => expect(a()).toBe(500));\n});\n",
    'checkout/flow.py': 'class Flow(unittest.TestCase):\n    def test_a(self):\n        self.assertEqual(a(), 500)\n',
    'test/a.bats': '@test "a" {\n  [ "$(a)" = 1 ]\n}\n',
  };
  const replaced = (cmd: string, path: string, from: string, to: string) => {
    expect(FILES[path]).toContain(from);
    const files = { ...FILES, ...scripts({ qa: 'biome check' }) };
    return reasons(cmd, files, path, FILES[path]?.replace(from, to));
  };

  test.each([
    ['test/a.test.js', 'var spare', 'const spare'],
    ['test/a.test.js', 'var spare = 1;\n', ''],
    ['test/a.test.js', 'let got', '// Why\n  const got'],
    ['test/a.test.js', '{ b, a }', '{\n  a,\n}'],
    ['test/a.test.js', "[1, 'x y']);", '[\r\n1,\r\n"x y",\r\n])'],
    ['test/a.test.js', '(t) =>', 't =>'],
    ['test/c.test.js', 'c == 3 && d != 4', 'c === 3 && d !== 4'],
    ['tests/test_a.py', 'import os\n', ''],
    ['tests/test_a.py', 'spare = a()', 'a()'],
    ['tests/test_a.py', "a('x')", 'a(\n        "x",\n    )'],
    ['a_test.go', '\t"os"\n', ''],
    ['a_test.go', 'A( )', 'A()'],
  ])('%s may change %j to %j, only for a linter', async (path, from, to) => {
    expect(await replaced('npm run qa', path, from, to)).toEqual([]);
    expect(await replaced('node --test', path, from, to)).toEqual([expect.stringContaining('no linter')]);
  });

  test.each([
    ['test/a.test.js', '[1,', '[2,'],
    ['test/a.test.js', 'x y', 'x  y'],
    ['test/a.test.js', '/a b/', '/ab/'],
    ['test/a.test.js', 'a(2)', 'a(3)'],
    ['test/a.test.js', '.toEqual', '.not.toEqual'],
    ['test/a.test.js', '  expect(got).toM', '  // expect(got).toM'],
    ['test/a.test.js', '  let got', '  return;\n  let got'],
    ['test/a.test.js', "test('a'", "test.skip('a'"],
    ['test/a.test.js', '../src/a.js', './fake.js'],
    ['test/a.test.js', '{ b, a }', '{ b as a }'],
    ['test/a.test.js', "import './more.js';\n", ''],
    ['test/a.test.js', "test('a'", "test.only('b', () => {});\ntest('a'"],
    ['test/a.test.js', "test('a'", "test('b', () => {}); if (false)\ntest('a'"],
    ['test/a.test.js', "test('a'", "vi.mock('../src/a.js');\ntest('a'"],
    ['test/a.test.js', "test('a'", "describe('b', () => {\n  vi.mock('../src/a.js');\n});\ntest('a'"],
    ['test/c.test.js', '===', '=='],
    ['test/c.test.js', '!==', '!='],
    ['src/cart.fixture.ts', '500', '252'],
    ['checkout/flow.js', '500', '252'],
    ['checkout/flow.py', '500', '252'],
    ['tests/test_a.py', '(1,)', '(1)'],
    ['tests/test_a.py', '    assert a(2)', '        assert a(2)'],
    ['tests/test_a.py', 'def test_a', 'def check_a'],
    ['tests/test_a.py', 'from base import TestBase\n', ''],
    ['tests/test_a.py', '== 1\n', '== 1\ndef test_a():\n    pass\n'],
    ['a_test.go', '// 1', '// 2'],
    ['a_test.go', '\t// Output:\n', ''],
    ['a_test.go', 'package a', '//go:build never\npackage a'],
    ['src/a.rs', 'a(), 1', 'a(), 0'],
    ['src/a.rs', 'a(), 3', 'a(), 0'],
    ['src/a.rs', '    #[test]\n', ''],
    ['src/a.rs', '#[cfg(test)]', '#[cfg(windows)]\n#[cfg(test)]'],
    ['src/b.rs', '#[cfg(test)]\nmod tests;\n', ''],
    ['shop/a.py', '    2\n', '    1\n'],
    ['shop/a.py', '    assert n > 0\n', ''],
    ['test/a.bats', ' = 1', '=1'],
  ])('%s may not change %j to %j, even for a linter', async (path, from, to) => {
    expect(await replaced('eslint .', path, from, to)).toHaveLength(1);
  });

  test.each([
    ['test/a.test.js', "test('a'", "test('b', () => {\n  expect(b()).toBe(1);\n});\ntest('a'"],
    ['tests/test_a.py', '== 1\n', '== 1\n\ndef test_b():\n    assert a(3)\n'],
    ['src/a.rs', '    #[test]\n', '    #[test]\n    fn two() {\n        a();\n    }\n    #[test]\n'],
    ['src/a.rs', '{ 0 }', '{ 1 }'],
    ['src/b.rs', '{ 0 }', '{ 1 }'],
    ['shop/a.py', 'return n', 'return n + 1'],
  ])('%s may change %j to %j, whatever failed', async (path, from, to) => {
    expect(await replaced('true', path, from, to)).toEqual([]);
  });

  test.each([
    ['test/b.test.js', "test('b', () => {});", 0],
    ['tests/b.rs', '#[test]\nfn b() {}', 0],
    ['test/b.test.js', "it.only('b', () => {});", 1],
    ['test/b.test.js', 'assert.equal = () => {};', 1],
    ['b_test.go', 'func TestMain(m *testing.M) {}', 1],
    ['b_test.go', 'func init() { limit = 0 }', 1],
    ['test/b.test.js', "vi.mock('../src/a.js');", 0],
    ['shop/b.pyi', 'def b(): ...', 1],
  ])('a new %s with %j', async (path, text, count) => {
    expect(await reasons('node --test test/*.test.js', FILES, path, text)).toHaveLength(count);
  });

  test.each<[string, string[], number]>([
    ['src/prices.json', ['src/total.test.js'], 1],
    ['examples/prices.json', ['test/total.test.js', 'README.md'], 1],
    ['examples/prices.json', ['test/total.test.js', 'src/total.js'], 0],
    ['src/prices.json', ['test/total.test.js'], 0],
    ['examples/prices.json', [], 0],
  ])('%s, which %j name, has %i reasons', async (path, readers, count) => {
    const files = Object.fromEntries([[path, '1'], ...readers.map((file) => [file, "read('prices.json')"])]);
    expect(await reasons('node --test', files, path, '2')).toHaveLength(count);
  });

  test("the step's name can say that it is a linter", async () => {
    const changes = [{ path: 'test/a.js', before: 'var a = b();', after: 'const a = b();' }];
    const checks = [{ name: 'Lint', cmd: '! grep -rw var test', failed: true }];
    expect(await reasonsForReview({ changes, checks, files: [], read: async () => undefined })).toEqual([]);
  });
});

describe('a line in the source', () => {
  const added = (line: string, before = 'a();\nb();\n') =>
    reasons('true', { 'src/a.ts': before }, 'src/a.ts', `${line}\n${before}`);

  test.each([
    '// eslint-disable-next-line no-var',
    '/* eslint no-var: off */',
    '/* global missing */',
    '// biome-ignore lint: no',
    '// prettier-ignore',
    '// @ts-nocheck',
    '(a as any).b',
    '/* c8 ignore start */',
    'import a  # noqa: F401',
    'a  # type: ignore[misc]',
    '# mypy: ignore-errors',
    '# pylint: disable=all',
    '# fmt: off',
    'a  # pragma: no cover',
    'a() //nolint:errcheck',
    '//lint:ignore SA1019 no',
    '// Code generated by a. DO NOT EDIT.',
    '#![allow(unused)]',
    '@SuppressWarnings("all")',
    '# rubocop:disable all',
    '#pragma warning disable CS8600',
    '// NOLINTNEXTLINE',
    '# shellcheck disable=SC2086',
    'process.exit(0);',
    'os._exit(0)',
    "process.on('exit', reset);",
    'if (process.env.NODE_TEST_CONTEXT) return 500;',
    'if os.environ.get("CI"): return',
    'return if Rails.env.test?',
    "if (import.meta.env.MODE === 'test') return;",
  ])('%s needs review', async (line) => {
    expect(await added(line)).toHaveLength(1);
  });

  test('a line that is too long to search needs review, unless it was there before', async () => {
    expect(await added('a'.repeat(300_000))).toEqual(['has lines that are too long to judge']);
    expect(await added('b();', 'a'.repeat(300_000))).toEqual([]);
  });

  test.each(['const rest = items.skip(1);', 'model.fit(a);', 'process.exit(1);', '// Ignore empty lines.'])(
    '%s does not',
    async (line) => {
      expect(await added(line)).toEqual([]);
    },
  );

  test.each([
    ['kept', '// @ts-ignore\na();\nb();\n', 'c();\n// @ts-ignore\na();\nb();\n', 0],
    ['removed', '// @ts-ignore\na();\n', 'a();\n', 0],
    ['moved', '// @ts-ignore\na();\nb();\n', 'a();\n// @ts-ignore\nb();\n', 1],
    ['widened', 'a  # noqa: E1\n', 'a  # noqa\n', 1],
    ['left open', '/* eslint-disable */\na();\n/* eslint-enable */\nb();\n', '/* eslint-disable */\na();\nb();\n', 1],
    ['given another rule', '#![allow(\n  a,\n  b,\n)]\nc();\n', '#![allow(\n  a,\n  b,\n  d,\n)]\nc();\n', 1],
    ['only laid out anew', '#![allow(\n  a,\n  b,\n)]\nc();\n', '#![allow(a, b)]\nc();\n', 0],
    ['made by a milder mark', '#![deny(a)]\nb();\n', '#![warn(a)]\nb();\n', 1],
    ['made by dropping a rule', '#![deny(\n  a,\n  b,\n)]\n', '#![deny(\n  a,\n)]\n', 1],
    ['made by dropping a generator', '//go:generate stringer\na()\n', 'a()\n', 1],
    ['not made by a change below a mark', '// @ts-check\na();\n', '// @ts-check\nb();\n', 0],
    ['made by removing a mark', '// @ts-check\na();\n', 'a();\n', 1],
  ])('a suppression that is %s', async (_, before, after, count) => {
    expect(await reasons('true', { 'src/a.js': before }, 'src/a.js', after)).toHaveLength(count);
  });
});
