import { describe, expect, test } from 'vitest';
import { postVerdict } from '../../src/features/holdout/post-verdict.js';
import { reportOnPullRequest } from '../../src/github/publish/pull-request.js';
import { markAsBatons, type PullText, updatedText } from '../../src/github/publish/pull-request-text.js';
import { reportOf } from '../../src/report/report.js';
import { AGENT, attempt, checksHold, ended, passed, runOf, task, turn } from '../core/run-builder.js';
import { emptyProject } from '../github/fixtures.js';

describe("updating a pull request's text", () => {
  const old = markAsBatons({ title: 'Old', body: '## Changes\n\nOld words\n\n- [ ] Tried it' });
  const wanted = { title: 'New', body: '## Changes\n\nNew words\n\n- [ ] Tried it' };
  const fresh = markAsBatons(wanted).body;
  const edited = (from: string, to: string) => ({ body: old.body.replaceAll(from, to) });

  test.each<[string, Partial<PullText>, Partial<PullText>]>([
    ['nobody edited it', {}, { title: 'New', body: fresh }],
    ['a person changed the title', { title: 'Mine' }, { title: 'Mine', body: fresh }],
    ['a person wrote around it', { body: `Closes #1\n${old.body}\n$& cc` }, { body: `Closes #1\n${fresh}\n$& cc` }],
    [
      'a person wrote inside it',
      edited('Old words', 'Old words\nMine\n\n  too'),
      { body: `Mine\n\n  too\n\n${fresh}` },
    ],
    ['a person reworded a line', edited('Old words', 'My words'), { body: `My words\n\n${fresh}` }],
    ['a person ticked a box', edited('[ ]', '[x]'), { body: fresh.replace('[ ]', '[x]') }],
    ['a browser changed the line endings', edited('\n', '\r\n'), { body: fresh }],
    ['a person replaced the body', { body: 'All mine' }, { title: 'Old', body: 'All mine' }],
    [
      'release 0.1.0 wrote it',
      { body: 'Mine\n\nMade by Baton from the playbook a, one commit a task.' },
      { body: `Mine\n\n${fresh}` },
    ],
  ])('%s', (_, edit, expected) => {
    expect(updatedText({ ...old, ...edit }, wanted)).toMatchObject(expected);
  });

  test("a person's title outlasts two updates", () => {
    expect(updatedText(updatedText({ ...old, title: 'Mine' }, wanted), { ...wanted, title: 'Newer' }).title).toBe(
      'Mine',
    );
  });
});

async function publishedRun() {
  const { github, owner, repo, main } = await emptyProject();
  const branch = 'baton/demo';
  const head = owner.push({ work: '' }, { branch });
  const publish = (answer = 'Built.', published = head) => {
    const story = [turn('a'), attempt('a', { answer }), checksHold('a'), passed('a'), ended('passed')];
    const git = { branch, head: published, base: 'main', isDefault: true, source: main };
    const report = { ...reportOf(runOf([task('a', { body: AGENT })], story)), git };
    return reportOnPullRequest(repo, {
      report,
      published,
      runUrl: repo.url,
      remarks: [],
      publisher: repo,
      startsCi: true,
    });
  };
  await publish();
  const shown = () => ({ draft: github.pulls[0].draft, headline: /^### .*/m.exec(github.comments[0].body)?.[0] });
  return { github, repo, head, publish, shown, push: () => owner.push({ work: 'more' }, { branch }) };
}

test('each publish brings the body up to date', async () => {
  const { github, publish } = await publishedRun();
  await publish('Revised.');
  expect(github.pulls[0].body).toContain('Revised.');
});

describe('a failed holdout', () => {
  const REJECTED = { draft: true, headline: '### ❌ demo passed its checks, but failed the holdout scenarios' };
  const READY = { draft: false, headline: '### ✅ demo passed' };
  type Published = Awaited<ReturnType<typeof publishedRun>>;

  test.each<[string, (run: Published) => unknown, typeof READY]>([
    ['changes the headline, and makes a draft', () => {}, REJECTED],
    ['stands when the report is published again', ({ publish }) => publish(), REJECTED],
    ['stands while the scenarios run again', ({ repo, head }) => postVerdict(repo, head, 'running'), REJECTED],
    ['is cleared by a pass', ({ repo, head }) => postVerdict(repo, head, { passed: 2, failed: 0 }), READY],
    ['says nothing of a later commit', ({ publish, push }) => publish('Mended.', push()), READY],
  ])('%s', async (_, then, expected) => {
    const run = await publishedRun();
    await postVerdict(run.repo, run.head, { passed: 1, failed: 1 });
    await then(run);
    expect(run.shown()).toEqual(expected);
  });
});
