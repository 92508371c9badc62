import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { cycles, ioInPureFolders, misplacedHostPackages, parseSources, upwardImports } from './layer-rules.js';

describe('the source', () => {
  const top = join(import.meta.dirname, '..');
  const files = globSync(['src/**/*.ts', 'app/**/*.ts'], { cwd: top }).sort();
  const sources = parseSources(Object.fromEntries(files.map((file) => [file, readFileSync(join(top, file), 'utf8')])));

  test('is found, with every file that it imports', () => {
    const imported = [...sources.values()].flatMap(({ imports }) => imports.map(({ target }) => target));
    expect(imported).toContain('src/core/run.ts');
    expect(imported.filter((target) => target.endsWith('.ts') && !sources.has(target))).toEqual([]);
  });

  test.each([
    ['imports only from lower layers', upwardImports],
    ['has no cycle between files', cycles],
    ['does no I/O in core/ and report/, directly or through imports', ioInPureFolders],
    ['uses the packages of Actions and Probot only in the code for those hosts', misplacedHostPackages],
  ])('%s', (_, rule) => {
    expect(rule(sources)).toEqual([]);
  });
});

type Row = [title: string, texts: Record<string, string>, problems: string[]];

describe('the rule on layers', () => {
  test.each<Row>([
    ['allows an import down', { 'src/engine/a.ts': "import '../core/b.js'", 'src/core/b.ts': '' }, []],
    ['allows an import within a folder', { 'src/core/x/a.ts': "import '../b.js'", 'src/core/b.ts': '' }, []],
    [
      'finds an import up, even of a type',
      { 'src/core/a.ts': "import type { B } from '../engine/b.js'", 'src/engine/b.ts': '' },
      ['src/core/a.ts imports src/engine/b.ts'],
    ],
    [
      'finds an import between the folders of one layer',
      { 'app/a.ts': "import '../src/entry/b.js'", 'src/entry/b.ts': '' },
      ['app/a.ts imports src/entry/b.ts'],
    ],
    ['finds a folder that has no layer', { 'src/misc/a.ts': '' }, ['src/misc/a.ts is in no layer']],
  ])('%s', (_, texts, problems) => {
    expect(upwardImports(parseSources(texts))).toEqual(problems);
  });
});

describe('the rule on cycles', () => {
  test.each([
    ['an import', "import { a } from './a.js'"],
    ['an import of a type', "import type { A } from './a.js'"],
    ['a re-export', "export * from './a.js'"],
    ['a dynamic import', "const load = () => import('./a.js')"],
    ['an import inside a type', "type A = typeof import('./a.js')"],
  ])('finds a cycle that is closed by %s', (_, text) => {
    const sources = parseSources({ 'a.ts': "import './b.js'", 'b.ts': "import './c.js'", 'c.ts': text });
    expect(cycles(sources)).toEqual(['a.ts → b.ts → c.ts → a.ts']);
  });

  test.each<Row>([
    [
      'allows two paths to one file',
      { 'a.ts': "import './b.js'; import './c.js'", 'b.ts': "import './c.js'", 'c.ts': '' },
      [],
    ],
    ['ignores imports in comments and strings', { 'a.ts': "// import './a.js'\n`import './a.js'`" }, []],
  ])('%s', (_, texts, problems) => {
    expect(cycles(parseSources(texts))).toEqual(problems);
  });
});

describe('the rule on I/O', () => {
  const reader = { 'src/support/b.ts': "import fs from 'node:fs'" };
  const chain = 'src/core/a.ts → src/support/b.ts → node:fs';

  test.each<Row>([
    ['finds a direct import', { 'src/report/a.ts': "import 'execa'" }, ['src/report/a.ts → execa']],
    ['finds an indirect import', { 'src/core/a.ts': "import { b } from '../support/b.js'", ...reader }, [chain]],
    ['follows a dynamic import', { 'src/core/a.ts': "import('../support/b.js')", ...reader }, [chain]],
    ['follows `import { type }`', { 'src/core/a.ts': "import { type B } from '../support/b.js'", ...reader }, [chain]],
    ['allows `import type`', { 'src/core/a.ts': "import type { B } from '../support/b.js'", ...reader }, []],
    ['finds a global function', { 'src/core/a.ts': 'fetch(url)' }, ['src/core/a.ts uses fetch']],
    ['finds a global object', { 'src/core/a.ts': 'process.env.HOME' }, ['src/core/a.ts uses process']],
    ['allows a pure package', { 'src/core/a.ts': "import 'zod'" }, []],
    ['allows I/O in other folders', reader, []],
  ])('%s', (_, texts, problems) => {
    expect(ioInPureFolders(parseSources(texts))).toEqual(problems);
  });
});

describe('the rule on host packages', () => {
  test.each([
    ['src/entry/action/a.ts', '@actions/core'],
    ['app/a.ts', 'probot'],
  ])('allows %s to import %s', (file, name) => {
    expect(misplacedHostPackages(parseSources({ [file]: `import '${name}'` }))).toEqual([]);
  });

  test.each([
    ['src/entry/cli/a.ts', '@actions/core'],
    ['src/github/a.ts', '@actions/github'],
    ['app/a.ts', '@actions/core'],
    ['src/github/a.ts', 'probot'],
  ])('finds that %s imports %s', (file, name) => {
    expect(misplacedHostPackages(parseSources({ [file]: `import '${name}'` }))).toEqual([`${file} imports ${name}`]);
  });
});
