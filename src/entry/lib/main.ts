import { setMaxListeners } from 'node:events';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { JournalEvent } from '../../core/journal/events.js';
import { runInPlace } from '../../engine/run-in-place.js';
import { runIsolated } from '../../engine/run-isolated.js';
import { readDownloaded } from '../../engine/stores/downloaded-journal.js';
import { undoKilledAgents } from '../../engine/undo-after-kill.js';
import { compile, nameOf } from '../../features/compile.js';
import { ENGINE_FEATURES } from '../../features/engine-features.js';
import { findStoredRun } from '../../features/history/local-runs.js';
import { type RecordedReview, reviewStoredRun } from '../../features/history/review-run.js';
import { formatDiagnostic } from '../../playbook/diagnostics.js';
import type { Loaded } from '../../playbook/load.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { PLAYBOOK, TASK } from '../../playbook/schemas.js';
import { toEditorSchema } from '../../playbook/yaml-schema.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { POLICY } from '../../policy/schema.js';
import { type Outline, outline } from '../../report/outline.js';
import { type Summary, summarize } from '../../report/summary.js';
import { UserError } from '../../support/errors.js';
import { batonHome, convergeBin } from '../../support/install-paths.js';

export type { JournalEvent } from '../../core/journal/events.js';
export { type Diagnostic, InvalidPlaybook } from '../../playbook/diagnostics.js';
export type { Playbook, Task } from '../../playbook/model.js';
export { UserError } from '../../support/errors.js';
export type { Loaded, Outline, RecordedReview, Summary };

/** JSON Schemas for editors. */
export const schemas: Record<'playbook' | 'task' | 'policy', object> = {
  playbook: toEditorSchema(PLAYBOOK),
  task: toEditorSchema(TASK),
  policy: toEditorSchema(POLICY),
};

export interface Target {
  /** The project's folder, or one inside it. By default, the working directory. */
  dir?: string;
  /** A playbook's name, or a path to specs from the project root. */
  playbook?: string;
  vars?: Record<string, string>;
}

export interface RunOptions extends Target {
  isolated?: boolean;
  fresh?: boolean;
  select?: string[];
  workers?: number;
  agentCommand?: string;
  /** What tasks inherit. By default, this process's. */
  env?: Record<string, string | undefined>;
  /** Aborting it saves what is finished, and resolves with the status `cancelled`. */
  signal?: AbortSignal;
  onEvent?(event: JournalEvent): void;
  onOutput?(task: string, text: string): void;
  onWarning?(message: string): void;
}

export interface ReviewOptions extends Omit<Target, 'vars'> {
  decision: 'approve' | 'revise' | 'reject';
  /** By default, the task that waits for a person. If none does, `revise` makes a follow-up. */
  task?: string;
  feedback?: string;
}

/** Reads a playbook, and runs nothing. Throws `InvalidPlaybook`, which has every problem. */
export function load(target: Target = {}): Loaded {
  const { root, request } = resolve(target);
  return compile(root, request, readLocalPolicy(root).policy, 'validate');
}

/** What `baton plan --json` prints. */
export function plan(target: Target = {}): Outline {
  return outline(load(target).playbook);
}

/** Runs or resumes a playbook, and resolves with what `baton run --json` prints. A failed run is no exception. */
export async function run(options: RunOptions = {}): Promise<Summary> {
  const {
    select = [],
    fresh = false,
    workers,
    agentCommand,
    env = process.env,
    onEvent,
    onOutput = () => {},
    onWarning = () => {},
  } = options;
  await undoKilledAgents(findProjectRoot(path.resolve(options.dir ?? '.')), onWarning);
  const { root, request } = resolve(options);
  const signal = AbortSignal.any(options.signal ? [options.signal] : []);
  setMaxListeners(0, signal);
  const ended = await (options.isolated ? runIsolated : runInPlace)({
    ...{ root, fresh, workers, features: ENGINE_FEATURES, policy: readLocalPolicy(root).policy },
    request: { ...request, select, stub: false },
    host: { env, signal, agentCommand, onOutput, convergeBin: convergeBin(batonHome(fileURLToPath(import.meta.url))) },
    observer: {
      event: (_, event) => onEvent?.(event),
      diagnostics: (warnings) => warnings.map(formatDiagnostic).forEach((text) => void onWarning(text)),
      warn: onWarning,
    },
  });
  const summary = summarize(ended);
  for (const warning of summary.warnings) onWarning(warning);
  return summary;
}

/** Records a review in the latest local run, as `baton review` does. The next `run` acts on it. */
export async function review({
  decision,
  task,
  feedback = '',
  dir = '.',
  playbook,
}: ReviewOptions): Promise<RecordedReview> {
  if (!['approve', 'revise', 'reject'].includes(decision))
    throw new UserError(`The decision must be approve, revise or reject, not ${JSON.stringify(decision)}.`);
  if (decision !== 'approve' && !feedback.trim()) throw new UserError(`To ${decision}, give feedback.`);
  const root = findProjectRoot(path.resolve(dir));
  const stored = await findStoredRun(root, playbook && nameOf(root, playbook));
  return (await reviewStoredRun(stored, task, { decision, feedback })).recorded;
}

/** The events of a journal.jsonl, or of a downloaded journal artifact: its zip or its folder. */
export function readJournal(file: string): JournalEvent[] {
  return readDownloaded(file);
}

function resolve({ dir = '.', playbook, vars = {} }: Target): {
  root: string;
  request: { playbook: string; vars: Record<string, string> };
} {
  const root = findProjectRoot(path.resolve(dir));
  return { root, request: { playbook: nameOf(root, playbook), vars } };
}
