import { describe, expect, test } from 'vitest';
import {
  type CheckpointFacts,
  type EventFacts,
  type RecordedRun,
  type RepeatedJobFacts,
  targetOfCheckpoint,
  targetOfEvent,
  targetOfRepeatedJob,
} from '../../src/core/run-target.js';

const RERUN = { id: 20, attempt: 2 };

/** By default, an earlier workflow run failed on the commit `this`. */
function recorded(changes: Partial<RecordedRun> = {}): RecordedRun {
  return {
    handle: 'latest',
    savedBy: 10,
    startedBy: 10,
    status: 'failed',
    playbook: 'docs',
    project: '.',
    base: 'main',
    commit: 'this',
    ...changes,
  };
}

const skip = (words: string) => ({ do: 'skip', reason: expect.stringContaining(words) });

describe('a plan job with no checkpoint', () => {
  const source = { commit: 'this', project: '.', base: 'main', isDefault: true };
  const push: EventFacts = {
    workflowRun: { id: 20, attempt: 1 },
    name: 'baton/docs',
    playbook: 'docs',
    source,
    cause: 'change',
    fresh: false,
    isReview: false,
    missingInputs: [],
    branchTip: 'this',
  };
  const start = { do: 'start', commit: 'this' };
  const resume = { do: 'resume', commit: 'this' };
  const refuse = (words: string) => ({ do: 'refuse', problem: expect.stringContaining(words) });
  const newer = recorded({ commit: 'newer', startedBy: 30 });

  test.each<[string, Partial<EventFacts>, object]>([
    ['starts a run that has no record', {}, start],
    ['skips a changed playbook that lacks inputs', { missingInputs: ['a', 'b'] }, skip('needs a and b')],
    [
      'resumes a playbook that lacks inputs, since its journal remembers them',
      { missingInputs: ['a'], recorded: recorded({ commit: 'older' }) },
      resume,
    ],

    ["refuses another playbook's name", { recorded: recorded({ playbook: 'Docs' }) }, refuse('the playbook Docs')],
    ["refuses another project's name", { recorded: recorded({ project: 'web' }) }, refuse('in web')],
    [
      "refuses another branch's name",
      { source: { ...source, base: 'a/b', isDefault: false }, recorded: recorded({ base: 'a-b' }) },
      refuse('on a-b'),
    ],
    [
      'resumes on a branch that is not the default',
      {
        source: { ...source, base: 'topic', isDefault: false },
        recorded: recorded({ base: 'topic', commit: 'older' }),
      },
      resume,
    ],
    [
      'resumes after the default branch was renamed',
      { recorded: recorded({ base: 'master', commit: 'older' }) },
      resume,
    ],

    ['supersedes a run on an older commit', { recorded: recorded({ commit: 'older', status: 'running' }) }, resume],
    ['skips when a later workflow run has another commit', { recorded: newer }, skip('has taken over')],
    ['skips a re-run of an old workflow run', { workflowRun: RERUN, recorded: newer }, skip('has taken over')],
    [
      'resumes when a later workflow run has the same commit',
      { cause: 'person', recorded: recorded({ startedBy: 30 }) },
      resume,
    ],
    [
      "skips a late push when the branch's tip has been run",
      { branchTip: 'newer', recorded: recorded({ commit: 'newer' }) },
      skip('A newer commit'),
    ],
    [
      'lets a person go back to an older commit',
      { cause: 'person', branchTip: 'newer', recorded: recorded({ commit: 'newer' }) },
      resume,
    ],
    [
      'applies a review to the commit that was shown',
      { cause: 'person', isReview: true, recorded: recorded({ commit: 'shown', startedBy: 30, status: 'paused' }) },
      { do: 'resume', commit: 'shown' },
    ],
    [
      'gives the words of a late retry to the run that has taken over',
      { cause: 'person', hasText: true, recorded: recorded({ commit: 'newer', startedBy: 30 }) },
      { do: 'resume', commit: 'newer' },
    ],

    [
      'skips a request that arrives twice',
      { cause: 'person', requestId: 'one', recorded: recorded({ request: 'one' }) },
      skip('carried out already'),
    ],
    [
      'resumes for a new request',
      { cause: 'person', requestId: 'two', recorded: recorded({ request: 'one' }) },
      resume,
    ],
    ['resumes for a dispatch with no id', { cause: 'person', recorded: recorded() }, resume],
    [
      'carries out a request again in a re-run',
      { workflowRun: RERUN, cause: 'person', requestId: 'one', recorded: recorded({ request: 'one' }) },
      resume,
    ],
    ['skips a second event for a commit that failed', { recorded: recorded() }, skip('has been run already')],
    ['skips a second event for a paused commit', { recorded: recorded({ status: 'paused' }) }, skip('run already')],
    ['resumes a commit whose run never ended', { recorded: recorded({ status: 'running' }) }, resume],
    ['tries a commit again in a re-run', { workflowRun: RERUN, recorded: recorded() }, resume],

    ['starts over when it is fresh', { fresh: true, recorded: recorded() }, start],
    ['does not start over again in a re-run', { workflowRun: RERUN, fresh: true, recorded: recorded() }, resume],
    ['starts a passed run over on a schedule', { cause: 'schedule', recorded: recorded({ status: 'passed' }) }, start],
    ['starts a failed run over on a schedule', { cause: 'schedule', recorded: recorded() }, start],
    ['resumes a paused run on a schedule', { cause: 'schedule', recorded: recorded({ status: 'paused' }) }, resume],
    ['resumes in a re-run of a schedule', { workflowRun: RERUN, cause: 'schedule', recorded: recorded() }, resume],
  ])('%s', (_, facts, target) => {
    expect(targetOfEvent({ ...push, ...facts })).toEqual(target);
  });
});

describe('a plan job with a checkpoint', () => {
  const checkpoint = { handle: 'given', savedBy: 20, commit: 'this', status: 'running' } as const;
  const nextRound: CheckpointFacts = { workflowRun: { id: 20, attempt: 1 }, checkpoint, isResumable: true };
  const superseded = skip('superseded');

  test.each<[string, Partial<CheckpointFacts>, object]>([
    ['continues a run that has no ref', {}, { do: 'continue' }],
    ['continues from the recorded checkpoint', { recorded: recorded({ handle: 'given' }) }, { do: 'continue' }],
    [
      'skips a run that this workflow run has ended',
      { checkpoint: { ...checkpoint, status: 'passed' } },
      skip('already ended: it passed'),
    ],
    [
      'restarts a run that another workflow run has ended',
      { checkpoint: { ...checkpoint, status: 'failed', savedBy: 10 } },
      { do: 'restart' },
    ],
    ['skips a continuation that was dispatched twice', { recorded: recorded({ status: 'running' }) }, superseded],
    ['resumes from the latest checkpoint in a re-run', { workflowRun: RERUN, recorded: recorded() }, { do: 'resume' }],
    [
      'resumes in a re-run what this workflow run left running',
      { workflowRun: RERUN, recorded: recorded({ status: 'running', savedBy: 20 }) },
      { do: 'resume' },
    ],
    [
      'skips a re-run while another workflow run is at work',
      { workflowRun: RERUN, recorded: recorded({ status: 'running', savedBy: 30 }) },
      superseded,
    ],
    ['skips a re-run of an older commit', { workflowRun: RERUN, recorded: recorded({ commit: 'newer' }) }, superseded],
    [
      'starts a failed fix anew in a re-run',
      { workflowRun: RERUN, isResumable: false, recorded: recorded() },
      { do: 'start' },
    ],
    [
      'resumes a passed fix in a re-run, to publish it',
      { workflowRun: RERUN, isResumable: false, recorded: recorded({ status: 'passed' }) },
      { do: 'resume' },
    ],
    ['skips a superseded fix outside a re-run', { isResumable: false, recorded: recorded() }, superseded],
  ])('%s', (_, facts, target) => {
    expect(targetOfCheckpoint({ ...nextRound, ...facts })).toEqual(target);
  });
});

describe('a work job that is run again', () => {
  test.each<[string, Omit<RepeatedJobFacts, 'handle'>, object]>([
    ['works if the run has no ref', { hasResults: true }, { do: 'work' }],
    ['works if its first attempt left nothing', { recordedHandle: 'given', hasResults: false }, { do: 'work' }],
    ['skips if its first attempt left results', { recordedHandle: 'given', hasResults: true }, skip('left results')],
    ['skips if the run has a later checkpoint', { recordedHandle: 'latest', hasResults: false }, skip('moved on')],
  ])('%s', (_, facts, target) => {
    expect(targetOfRepeatedJob({ handle: 'given', ...facts })).toEqual(target);
  });
});
