import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { Project, repository } from './support/project.js';

test('the major tag moves to its latest release, and only to one that says it is that version', async () => {
  const project = new Project({ a: '' }).commit();
  project.git('init', '--bare', project.outside);
  project.git('remote', 'add', 'origin', project.outside);
  const release = async (tag, version = tag.slice(1)) => {
    project
      .write({ 'package.json': JSON.stringify({ version }) })
      .commit()
      .git('tag', '--annotate', '--message=x', tag);
    const { exitCode } = await execa('bash', [join(repository, 'scripts/move-major-tag.sh'), tag], {
      cwd: project.root,
      env: project.env,
      extendEnv: false,
      reject: false,
    });
    return [exitCode, JSON.parse(project.git('-C', project.outside, 'show', 'v1:package.json')).version];
  };
  expect([
    await release('v1.9.0'),
    await release('v1.10.0'),
    await release('v1.9.1'),
    await release('v1.11.0', '1.0.0'),
  ]).toEqual([
    [0, '1.9.0'],
    [0, '1.10.0'],
    [0, '1.10.0'],
    [1, '1.10.0'],
  ]);
});
