import { describe, expect, test } from 'vitest';
import { parseExports } from '../../../src/engine/setup/command-files.js';
import { script } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

describe('GITHUB_ENV', () => {
  test.each([
    ['A=1\n\nB=x=y<<z\nA=2', { A: '2', B: 'x=y<<z' }],
    ['A=1\r\nB=\r\n', { A: '1', B: '' }],
    ['A<<E=F\none\n\nB=2\nE=F\nC=3\n', { A: 'one\n\nB=2', C: '3' }],
    ['NODE_OPTIONS=--require ./x.js', {}],
  ])('%j', (text, variables) => expect(parseExports(text, '').variables).toEqual(variables));

  test.each(['A=1\nhunter2', 'A=1\n=hunter2', 'A=1\nB<<END\nhunter2', 'A=1\nB<<\nhunter2\n'])(
    '%j is refused by its line',
    (text) => expect(() => parseExports(text, '')).toThrow(/^Line 2 (?!.*hunter2)/),
  );
});

test('of GITHUB_PATH, the last line comes first', () => {
  expect(parseExports('', '/a\n\n/b c\n').folders).toEqual(['/b c', '/a']);
});

test('what a setup command exports reaches later commands, tasks and checks, and a secret in it is masked', async () => {
  const setup = [
    `mkdir -p "$OUTSIDE/bin"; echo 'echo "$WORD"' > "$OUTSIDE/bin/tool"; chmod +x "$OUTSIDE/bin/tool"; echo "$OUTSIDE/bin" >> "$GITHUB_PATH"`,
    'echo WORD=hello >> "$GITHUB_ENV"; echo "NPM_TOKEN=$(echo 1234-5678-terces | rev)" >> "$GITHUB_ENV"',
    'test "$(tool)" = hello',
  ];
  const check = 'test "$(tool)" = "$(cat a)" && test -z "$GITHUB_ENV$GITHUB_PATH" && echo "token $NPM_TOKEN"';
  const project = Project.of({
    tasks: { a: script('tool > a', { check }) },
    files: { '.github/baton.yml': JSON.stringify({ setup }) },
  }).commit();
  expect((await project.run('--isolated')).statuses).toEqual({ a: 'passed' });
  expect(project.git('show', 'baton/default:a')).toBe('hello');
  expect(JSON.stringify(await project.json('inspect', 'a'))).toContain('token ***');
});
