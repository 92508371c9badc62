import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { commitMessage, taskOfCommit } from '../../src/report/commit-message.js';
import { COMMENT_BYTES, renderReport } from '../../src/report/markdown.js';

const task = (id, status, more = {}) => ({
  id,
  status,
  needs: [],
  checks: [],
  attempts: 1,
  ms: 5,
  leftBehind: [],
  file: 'f',
  line: 1,
  ...more,
});
const report = (tasks, more = {}) => ({
  playbook: 'big',
  status: 'failed',
  isWhole: true,
  tasks,
  failures: [],
  notes: [],
  ms: 1,
  ...more,
});

test.each([200, 5_000])(
  '%i tasks with long logs fit, in bytes and so in characters, with the failures first',
  (count) => {
    const tasks = Array.from({ length: count }, (_, index) =>
      task(`tâche-${index}`, index >= count - 30 ? 'failed' : 'passed', {
        note: '語'.repeat(500),
        jobUrl: `https://github.example/job/${index}`,
      }),
    );
    const failures = tasks.slice(-20).map(({ id }) => ({ title: id, detail: `\`\`\`\n${'語'.repeat(4_000)}` }));
    const comment = renderReport(report(tasks, { failures }), { runUrl: 'https://github.example/run' }, COMMENT_BYTES);

    expect(Buffer.byteLength(comment)).toBeLessThanOrEqual(COMMENT_BYTES);
    expect(comment).toMatch(new RegExp(`^### ❌ big failed.*30 failed, ${count - 30} passed`, 's'));
    expect(/\| \[(tâche-\d+)\]/.exec(comment)[1]).toBe(`tâche-${count - 30}`);
    expect(comment).toMatch(/did not fit.*\(https:\/\/github.example\/run\)/);
    expect(new MarkdownIt({ html: true }).render(comment).trimEnd(), 'every fence is closed').toMatch(/<\/sub><\/p>$/);
  },
);

test("a commit's message does nothing on GitHub, and still names its task", () => {
  const id = 'GH-1 "@a" fixes #2';
  const message = commitMessage(
    { publishing: {} },
    { id, title: '[ci skip]\n\nskip-checks: true closes https://x.example/o/r/issues/3' },
    0,
  );
  expect(message).not.toMatch(/GH-\d|@\w|#\d|\[ci skip\]|skip-checks:|issues\/\d/);
  expect(taskOfCommit(message)).toBe(id);
});
