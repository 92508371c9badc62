import fs from 'node:fs';
import path from 'node:path';
import { ignoredWrites } from '../../workspace/summarise-changes.js';
import type { Engine } from '../engine.js';

/** A file's times come from a clock that lags by up to a tick. */
const CLOCK_LAG_MS = 10;

/**
 * An agent's attempt that was interrupted in place has not journaled the ignored files that it made. The next start tells them
 * by when they were made. After a kill, that also takes in what people made before this start.
 */
export async function noteInterruptedWrites(engine: Engine): Promise<void> {
  const { run, top } = engine;
  for (const [task, { attempts, status }] of run.state.tasks) {
    const attempt = attempts.at(-1);
    if (
      status === 'passed' ||
      attempt?.start.agent === undefined ||
      attempt.end ||
      attempt.isDiscarded ||
      attempt.interruption
    )
      continue;
    const workspace = await engine.workspace();
    if (!workspace.form.git) return;

    const until = run.state.ending?.at ?? Date.now();
    const isOlder = ([each]: [string, unknown]): boolean => {
      const born = fs.lstatSync(path.join(top, each), { throwIfNoEntry: false })?.birthtimeMs ?? 0;
      return born < attempt.start.at - CLOCK_LAG_MS || born > until;
    };
    const after = await workspace.snapshot();
    const before = {
      ...after,
      files: new Map([...after.files].filter(isOlder)),
      folders: new Map([...after.folders].filter(isOlder)),
    };
    const changeSet = workspace.diff(before, after);
    run.record({
      type: 'attempt-interrupted',
      task,
      ignored: ignoredWrites(changeSet, changeSet.changes, () => false),
    });
  }
}
