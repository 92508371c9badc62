// Records the fixtures of a new format: BATON_RECORD=format-2 npx vitest run test/journal/record

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, test } from 'vitest';
import { drivenBy } from '../support/drivers.js';
import { Project } from '../support/project.js';
import { hostedRepository } from '../support/repository.js';
import { exampleFiles } from '../support/specs.js';
import { agent, FIXTURES, paused, ways } from './stored.js';

function keep(name, content) {
  const folder = join(FIXTURES, process.env.BATON_RECORD);
  mkdirSync(folder, { recursive: true });
  // What a release has stored is never recorded again.
  writeFileSync(join(folder, name), content, { flag: 'wx' });
}

function archiveOf({ root }) {
  const args = ['-cz', '--owner=0', '--group=0', '--exclude=.git/hooks', '--exclude=.git/baton/*/jobs', '.'];
  return execaSync('tar', args, { cwd: root, encoding: 'buffer', stripFinalNewline: false }).stdout;
}

describe.runIf(process.env.BATON_RECORD)('record', () => {
  test.each(Object.entries(ways))('%s', async (name, flags) => {
    const project = Project.of(paused).commit();
    expect((await project.run(...flags, '--agent-command', agent)).code).toBe(3);
    keep(`${name}.tgz`, archiveOf(project));
    keep(`${name}.json`, `${(await project.baton('status', '--json')).stdout}\n`);
  });

  test('hosted', async () => {
    const repo = await hostedRepository({ inputs: { 'agent-command': agent } });
    await repo.pushPlaybook(paused);
    const { artifacts, repository } = repo.github;
    const entry = await repository.git('log', '-1', '--format=%B', 'refs/baton/runs/default');
    expect(JSON.parse(entry).status).toBe('paused');
    keep('ledger.json', entry);
    const checkpoint = artifacts.list().findLast(({ name }) => name.startsWith('baton-journal'));
    for (const name of ['journal.jsonl', 'report.json']) keep(name, artifacts.read(checkpoint)[name]);
  });

  test('autofix', async () => {
    const repo = await drivenBy('workflow', exampleFiles('autofix'), { agent: 'git checkout HEAD^ -- src' });
    repo.owner.push({ 'src/total.mjs': 'throw new Error();' }, { branch: 'topic' });
    const { number } = repo.owner.openPull({ head: 'topic' });
    await repo.settle();
    const record = await repo.github.repository.git('log', '-1', '--format=%B', `refs/baton/autofix/${number}`);
    expect(JSON.parse(record).tries).toHaveLength(1);
    keep('autofix.json', record);
  });
});
