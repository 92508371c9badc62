import { expect, test } from 'vitest';
import { renderHtml } from '../../src/report/html/page.js';
import { spansOf } from '../../src/report/html/spans.js';
import { syntheticRun } from './html-runs.js';

test('huge output is cut to fit, least of all from a failure, and the page says so', () => {
  const output = `${'<é>'.repeat(10_000)}the end`;
  const { run, events } = syntheticRun({ count: 2000, width: 2000, failing: 7, output });
  const source = renderHtml(run, events);
  expect(Buffer.byteLength(source)).toBeLessThan(10_000_000);
  expect(source).toMatch(/\[\.\.\. \d+ characters left out \.\.\.\]\n[^<]*the end</);
  expect(source.includes(`${'&lt;é&gt;'.repeat(10_000)}the end`)).toBe(true);
  expect(source).toContain('1,500 more jobs left out');
});

test('the timeline skips the time between two starts, and shows a killed turn as cut short', () => {
  const start = { type: 'run-started', playbook: 'default', vars: {}, select: [], stub: false } as const;
  const turn = { type: 'turn-started', task: 'a', fingerprint: '', worker: 'local-1' } as const;
  const events = [
    { ...start, at: 1_000 },
    { ...turn, at: 1_010 },
    { type: 'attempt-started', task: 'a', at: 1_020 },
    { ...start, at: 900_000 },
    { ...turn, at: 900_005 },
    { type: 'attempt-started', task: 'a', at: 900_030 },
  ];
  expect(spansOf(events, false)).toMatchObject({
    elapsed: 50,
    spans: [
      { status: 'cancelled', start: 10, end: 20 },
      { status: 'running', start: 25, end: 50 },
    ],
  });
});
