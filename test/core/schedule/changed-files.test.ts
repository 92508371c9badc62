import { describe, expect, test } from 'vitest';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import { repairs } from '../../../src/core/schedule/repair.js';
import { start } from '../../../src/core/start-and-resume.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  attempt,
  checksHold,
  ended,
  gateRan,
  passed,
  passes,
  REQUEST,
  rechecked,
  runOf,
  type Story,
  task,
  turn,
} from '../run-builder.js';

/** With no `touched`, the files are as the run left them. */
const startsAgain =
  (touched?: string[]): Story =>
  (run) => {
    const isTouched = touched && (({ id }) => touched.includes(id));
    start(run, REQUEST, { exists: () => true, hasNewInputs: () => false, isTouched });
    return [];
  };

const agent = task('a', { body: AGENT });
const chain = [task('a'), task('b', { needs: ['a'] })];
const PASSED = { do: 'end', ending: { status: 'passed' } };

describe('a run that has passed, started again', () => {
  const byAgent = [passes('a'), gateRan(0), ended('passed')];
  const byScripts = [passes('a', 'b'), ended('passed')];
  const firstFails = [rechecked('a', 'join', 'fails'), rechecked('b', 'join', 'holds'), repairs];
  const usesAllAttempts = [
    turn('a'),
    attempt('a'),
    attempt('a'),
    checksHold('a'),
    passed('a'),
    gateRan(0),
    ended('passed'),
  ];

  test.each<[title: string, tasks: Task[], story: Story, action: object]>([
    ['on the same files checks nothing', [agent], [byAgent, startsAgain()], PASSED],
    ["on changed files runs the gate on an agent's work", [agent], [byAgent, startsAgain([])], { do: 'gate' }],
    ['on changed files checks every script', chain, [byScripts, startsAgain([])], { join: chain }],
    [
      'on changed files checks no task that is skipped',
      [task('a'), task('b', { skip: { reason: 'complete', satisfies: true } })],
      [byScripts, startsAgain([])],
      { join: [{ id: 'a' }] },
    ],
    [
      'runs a script again whose files were touched',
      chain,
      [byScripts, startsAgain(['a']), firstFails],
      { do: 'repair', tasks: [{ id: 'a' }] },
    ],
    [
      'does not run a script again that its dependent may have undone',
      chain,
      [byScripts, startsAgain([]), firstFails],
      PASSED,
    ],
    [
      'gives new attempts to a task that had none left',
      [agent],
      [usesAllAttempts, startsAgain([]), rechecked('a', 'gate', 'fails'), repairs],
      { do: 'work', tasks: [agent] },
    ],
  ])('%s', (_, tasks, story, action) => {
    expect(nextAction(runOf(tasks, story))).toMatchObject(action);
  });

  test('warns of a script that no longer holds and is not run again', () => {
    const { notes } = runOf(chain, [byScripts, startsAgain([]), firstFails]).state;
    expect(notes).toEqual([expect.stringContaining('a no longer holds (check test exited with 1)')]);
  });

  test('calls the agent of a task that passed without one, once it must run', () => {
    const mustRun = { ...agent, mustRunOnce: true };
    const run = runOf([mustRun], [turn('a'), checksHold('a'), passed('a'), ended('passed'), startsAgain()]);
    expect(nextAction(run)).toMatchObject({ do: 'work', tasks: [mustRun] });
  });
});
