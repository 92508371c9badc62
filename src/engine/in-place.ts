import fs from 'node:fs';
import path from 'node:path';
import type { Ending } from '../core/journal/events.js';
import { fold } from '../core/journal/fold.js';
import { JOURNAL_FILE } from '../core/journal/format.js';
import { refuseSecretVars } from '../core/journal/redact.js';
import { Run } from '../core/run.js';
import { JOURNALS, runFolder } from '../core/run-names.js';
import { CANCELLED, start, withRememberedVars } from '../core/start.js';
import { compile, identifyRun } from '../features/compile.js';
import { curateInPlace } from '../features/lessons/lesson-store.js';
import { builtSpecs, markComplete } from '../features/specs/complete.js';
import { UserError } from '../support/errors.js';
import { topOf } from '../support/files.js';
import { listSome } from '../support/text.js';
import { Guard, UNDONE } from '../workspace/guard.js';
import { noteInputs, surveyOf } from './edited-inputs.js';
import { type Engine, redactorFor, withEngine } from './engine.js';
import type { LocalRunOptions } from './local-run.js';
import { drive } from './loop.js';
import { archiveJournal, openJournal, readJournal } from './stores/journal-file.js';
import { lockHolder, withLock } from './stores/run-lock.js';

interface Hooks extends Pick<Engine, 'afterTurn'> {
  /** Called with the journal open, before the start. */
  prepare?(engine: Engine): Promise<void>;
}

export function journalInPlace({ root, request }: Pick<LocalRunOptions, 'root' | 'request'>): string {
  return path.join(root, runFolder(identifyRun(root, request)), JOURNAL_FILE);
}

/** If a run was killed while an agent worked, the playbook and the policy cannot be trusted until this has been done. */
export function undoKilledAgents(root: string, warn: (message: string) => void): void {
  const journals = path.join(root, JOURNALS);
  for (const folder of (fs.existsSync(journals) ? fs.readdirSync(journals) : []).map((name) =>
    path.join(journals, name),
  )) {
    const undone = fs.statSync(folder).isDirectory() && !lockHolder(folder) ? Guard.recover(topOf(root), folder) : [];
    if (undone.length === 0) continue;
    const kept = path.relative(root, path.join(folder, UNDONE));
    warn(
      `A run was killed while an agent worked, so changes to protected files since then were undone: ${listSome(undone)}. They are kept in ${kept}.`,
    );
  }
}

/** Runs or resumes a playbook in the project's own folder. */
export async function runInPlace(order: LocalRunOptions, { prepare, afterTurn }: Hooks = {}): Promise<Run> {
  const { root, policy, fresh, observer } = order;
  refuseSecretVars(order.request.vars, redactorFor(order.host));
  const file = journalInPlace(order);
  const folder = path.dirname(file);

  return withLock(ignoredByGit(root, folder), async () => {
    const request = {
      ...withRememberedVars(order.request, fresh ? undefined : fold(readJournal(file))),
      budget: policy.budget,
    };
    const { playbook, warnings } = compile(root, request, policy, 'run');
    observer.diagnostics(warnings);
    if (fresh) {
      archiveJournal(file);
      // An old manifest or marker there would steer the new run.
      fs.rmSync(path.join(folder, 'tasks'), { recursive: true, force: true });
    }

    const journal = openJournal(file);
    try {
      const run = new Run(playbook, journal.events);
      const stopWriting = run.listen(journal.append);
      run.listen((event) => observer.event(run, event));
      const watchChanges: Engine['watchChanges'] = async (scratch) =>
        (await import('../workspace/watch.js')).watchChanges(root, scratch);
      await withEngine({ ...order.host, run, policy, worker: 'local-1', watchChanges, afterTurn }, async (engine) => {
        await prepare?.(engine);
        start(run, request, surveyOf(run, root));
        const ending = await endingOf(engine, order.workers ?? playbook.run.workers ?? 1);
        curateInPlace(run, root, policy);
        noteInputs(run, root);
        run.record({ type: 'run-ended', ...ending });
      });
      stopWriting();
      for (const spec of builtSpecs(run).map((each) => path.join(root, each)))
        fs.writeFileSync(spec, markComplete(fs.readFileSync(spec)));
      return run;
    } finally {
      journal.close();
    }
  });
}

async function endingOf(engine: Engine, workers: number): Promise<Ending> {
  try {
    return await drive(engine, workers);
  } catch (error) {
    if (engine.signal.aborted) return CANCELLED;
    if (error instanceof UserError) return { status: 'failed', reason: error.message, misconfigured: true };
    throw error;
  }
}

/** Journals hold prompts and output, and must not be committed by accident. */
function ignoredByGit(root: string, folder: string): string {
  const file = path.join(root, JOURNALS, '.gitignore');
  fs.mkdirSync(folder, { recursive: true });
  if (!fs.existsSync(file)) fs.writeFileSync(file, '*\n');
  return folder;
}
