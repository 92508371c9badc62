import { expect, test } from 'vitest';
import type { ResultEntry } from '../../../src/core/job-result.js';
import type { Job, WorkEvent } from '../../../src/core/journal/events.js';
import { chooseCandidates } from '../../../src/core/schedule/candidates.js';
import type { Score } from '../../../src/playbook/model.js';
import { agentCall, job, play, runOf, type Story, scored, task, turn } from '../run-builder.js';

const score: Score = { cmd: 'measure', direction: 'min', waves: 3, plateau: 2, candidates: 2 };
const tasks = [task('a', { score }), task('b', { score })];

/** What a job reports. With no story, the job was lost. */
function resultOf(name: string, story?: Story, fields?: Partial<Job>): { job: Job; entries: ResultEntry[] } {
  const entries = story ? [{ events: play(runOf(tasks), story) as WorkEvent[] }] : [];
  return { job: job({ name, lanes: [['a']], candidate: 1, ...fields }), entries };
}

const wave = (value: number, kept = true): Story => [
  scored('a', 9),
  agentCall('a', { usd: 1 }),
  scored('a', value, { wave: 1, kept }),
];

test.each<[title: string, results: ReturnType<typeof resultOf>[], chosen: string[]]>([
  ['the best score wins', [resultOf('x', wave(5)), resultOf('y', wave(3)), resultOf('z', wave(4))], ['y']],
  ['the first job wins a tie', [resultOf('x', wave(5)), resultOf('y', wave(5))], ['x']],
  ['a wave that was rolled back cannot win', [resultOf('x', wave(1, false)), resultOf('y', wave(5))], ['y']],
  ['with no gain, the first job is kept', [resultOf('x', wave(10, false)), resultOf('y', wave(9, false))], ['x']],
  [
    'a job with no gain beats one that was lost after its call',
    [{ ...resultOf('x'), entries: [{ events: [], unfinished: { lane: 0 } }] }, resultOf('y', wave(10, false))],
    ['y'],
  ],
  ['a job with no gain beats a lost job', [resultOf('x'), resultOf('y', wave(10, false))], ['y']],
  [
    'each task has its own winner',
    [resultOf('x', wave(5)), resultOf('y', scored('b', 1, { wave: 1 }), { lanes: [['b']] })],
    ['x', 'y'],
  ],
  [
    'jobs that are no candidates are all kept',
    ['x', 'y'].map((name) => resultOf(name, wave(5), { candidate: undefined })),
    ['x', 'y'],
  ],
])('%s', (_, results, chosen) => {
  expect(chooseCandidates(runOf(tasks), results).chosen.map((result) => result.job.name)).toEqual(chosen);
});

test("only a losing job's calls and its wave's score are kept", () => {
  const { passedOver } = chooseCandidates(runOf(tasks), [resultOf('x', wave(3)), resultOf('y', [turn('a'), wave(5)])]);
  expect(passedOver).toMatchObject([
    { type: 'agent-called', role: 'candidate', usage: { usd: 1 } },
    { type: 'outscored', value: 5, kept: false },
  ]);
});
