import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, test } from 'vitest';
import { FORMAT, parseJournal } from '../../src/core/journal/format.js';
import { parseRecord } from '../../src/features/autofix/record.js';
import { KNOWLEDGE, parsePage } from '../../src/features/lessons/lesson.js';
import { parseRunRecord } from '../../src/github/run-ref.js';
import { reportSchema } from '../../src/report/report.js';
import { Project } from '../support/project.js';
import { agent, FIXTURES, paused, ways } from './stored.js';

const formats = Array.from({ length: FORMAT }, (_, index) => `format-${index + 1}`);

describe.each(formats)('what was stored in %s', (format) => {
  const read = (name) => readFileSync(join(FIXTURES, format, name));
  const json = (name) => JSON.parse(read(name));
  const unpack = (name) => {
    const project = new Project();
    execaSync('tar', ['-xz', '--no-same-owner'], { cwd: project.root, input: read(`${name}.tgz`) });
    return project;
  };

  test.each(Object.entries(ways))(
    'a run paused %s reads the same, and goes on with no task repeated',
    async (name, flags) => {
      const project = unpack(name);
      expect(await project.json('status')).toMatchObject(json(`${name}.json`));
      await project.baton('review', '4-gate', '--approve');
      expect(await project.run(...flags, '--agent-command', agent)).toMatchObject({ code: 0 });
      const shipped = flags.length > 0 ? project.git('show', 'baton/default:shipped') : project.read('shipped').trim();
      expect([project.tally, shipped]).toEqual([['5-ship'], 'done\n5\nHELLO']);
    },
  );

  test("a lesson is still Baton's own", () => {
    const project = unpack('in-place');
    const pages = readdirSync(project.path(KNOWLEDGE)).map((name) =>
      parsePage(name, project.read(`${KNOWLEDGE}/${name}`)),
    );
    expect(pages).toMatchObject([
      { isBatons: true, tasks: ['default/3-greet'], body: expect.stringContaining('Writing HELLO') },
    ]);
  });

  test('a journal from Actions opens with no field lost', async () => {
    const [, ...lines] = read('journal.jsonl').toString().trim().split('\n');
    expect(parseJournal(read('journal.jsonl'), format).events).toMatchObject(lines.map((line) => JSON.parse(line)));
    expect(await Project.of(paused).json('status', '--journal', join(FIXTURES, format))).toMatchObject({
      status: 'paused',
      statuses: { x: 'passed', '3-greet': 'passed', '4-gate': 'waiting', '5-ship': 'pending' },
    });
  });

  test("the ledger's entry, the app's report and autofix's record open with no field lost", () => {
    const { format: _, nonce: __, ...entry } = json('ledger.json');
    expect(parseRunRecord(read('ledger.json').toString(), 'baton/default')).toMatchObject(entry);
    expect(reportSchema.parse(json('report.json').report)).toMatchObject(json('report.json').report);
    expect(parseRecord(read('autofix.json').toString(), 1).tries).toMatchObject(json('autofix.json').tries);
  });
});
