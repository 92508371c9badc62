import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { repository } from './support/project.js';

/** A part may import only from itself and from the lines above its own. */
const LAYERS = [
  ['collections', 'errors', 'files', 'host', 'text', 'version', 'converge'],
  ['playbook'],
  ['journal', 'secrets'],
  ['schedule'],
  ['report', 'workspace'],
  ['guard', 'knowledge', 'stack', 'notify', 'github', 'packs'],
  ['agents', 'specs'],
  ['compile', 'execute'],
  ['rounds'],
  ['local', 'autofix'],
  ['holdout', 'triggers', 'setup'],
  ['action', 'app', 'cli', 'lib'],
];
const OWNERS = { '@actions/': 'action', probot: 'app' };
const PURE = ['schedule', 'report'];

const partOf = (file) => file.replace(/^src\//, '').split(/[./]/)[0];
const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

test('imports point one way, only the Action and the app know their hosts, and the core does no I/O', () => {
  const files = globSync(['src/**/*.ts', 'app/*.ts'], { cwd: repository });
  const faults = files.flatMap((file) => {
    const part = partOf(file);
    const imports = readFileSync(join(repository, file), 'utf8').match(/(?<=(?:from |import\()')[^']+/g) ?? [];
    const isAllowed = (name) => {
      if (PURE.includes(part) && /^(?:node:(?:fs|child_process|net)|execa)/.test(name)) return false;
      if (!name.startsWith('.'))
        return Object.entries(OWNERS).every(([prefix, owner]) => !name.startsWith(prefix) || owner === part);
      const other = partOf(posix.join(posix.dirname(file), name));
      return other === part || layerOf(other) < layerOf(part);
    };
    return layerOf(part) === -1
      ? `${file} is in no layer`
      : imports.filter((name) => !isAllowed(name)).map((name) => `${file} imports ${name}`);
  });
  expect([files.length > 100, faults]).toEqual([true, []]);
});
