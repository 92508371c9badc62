import fs from 'node:fs';
import path from 'node:path';
import type { Spawn } from '../../core/journal/events.js';
import { digest } from '../../core/schedule/fingerprint.js';
import { isFromDiscardedAttempt, varsOf } from '../../core/schedule/spawned.js';
import { formatDiagnostic, isError } from '../../playbook/diagnostics.js';
import type { Task, Template, Vars } from '../../playbook/model.js';
import { unfilledIn } from '../../playbook/placeholders.js';
import { paramsFileOf, parseTemplate, renderTask, templateFile } from '../../playbook/template.js';
import { nearest } from '../../support/did-you-mean.js';
import { UserError } from '../../support/errors.js';
import { readText } from '../../support/read-text.js';
import type { Engine } from '../engine.js';
import { waveOf } from '../process/environment.js';

export interface SpawnRequest {
  /** Defaults to the template's own id. */
  id?: string;
  template: string;
  /** The text of a TASK.md that is in no file. */
  text?: string;
  vars: Vars;
  inherited: Vars;
  after: string[];
  dry?: boolean;
  /** If the template declares no vars, each of its placeholders needs a value. */
  strict?: boolean;
}

export type RefusalCode =
  | 'duplicate-id'
  | 'template-not-found'
  | 'missing-vars'
  | 'malformed-frontmatter'
  | 'unsafe-id'
  | 'unknown-field'
  | 'limit';

export interface Refusal {
  ok: false;
  errorCode: RefusalCode;
  error: string;
  missing?: string[];
}

export type SpawnResult = Refusal | { ok: true; id: string; taskMdPath: string; idempotent: boolean };

const SAFE_ID = /^(?!-)[\w./-]{1,200}$/;

export function refuse(errorCode: RefusalCode, error: string, missing?: string[]): Refusal {
  return { ok: false, errorCode, error, missing };
}

/**
 * Registers a child of `parent`. Every way to spawn ends here.
 *
 * It goes into the journal at once, not when the body ends: bodies guard their spawns with marker files, so one that
 * is killed and run again will not ask twice.
 */
export function registerChild(engine: Engine, parent: Task, request: SpawnRequest): SpawnResult {
  const { run } = engine;
  const found = findTemplate(engine, request);
  if ('ok' in found) return found;

  const { file, template, source } = found;
  const { vars, inherited, after } = request;
  const id = request.id ?? defaultId(file, template, { ...inherited, ...vars });
  if (!SAFE_ID.test(id) || id.split('/').some((segment) => /^\.{0,2}$/.test(segment))) {
    const rule =
      'Use up to 200 letters, digits, "_", "-", "." and "/", with no leading "-" and no empty, "." or ".." part.';
    return refuse('unsafe-id', `${JSON.stringify(id)} cannot be a task's id. ${rule}`);
  }

  const child: Spawn = { id, template: file, source, vars, inherited, wave: waveOf(engine, parent), after };
  const { missing, invalid, vars: values } = varsOf(run.playbook, template, child);
  if (request.strict && !template.params)
    missing.push(...unfilledIn(renderTask(template, { id, parent: parent.id, vars: values })));
  if (missing.length > 0) {
    return refuse(
      'missing-vars',
      `${file} needs a value for: ${missing.join(', ')}. Pass each as --var name=value.`,
      missing,
    );
  }
  if (invalid.length > 0) return refuse('missing-vars', `${file}: ${invalid.join(' ')}`);

  if (engine.redactor.finds(JSON.stringify(child))) {
    return refuse(
      'unknown-field',
      'A spawn goes into the journal, so it cannot hold a secret. Let the child read it from the environment.',
    );
  }

  const claim = claimOn(engine, parent, child);
  if (claim === 'taken') {
    return refuse('duplicate-id', `The id ${id} belongs to a different task. Give each child an id of its own.`);
  }
  const overLimit = claim === 'free' ? limitPassed(engine, parent) : undefined;
  if (overLimit) {
    engine.control.stopBody(parent.id, overLimit);
    return refuse('limit', overLimit);
  }
  // A child that is still to be linked is recorded again, to show that this attempt wants it too.
  const isNews =
    claim !== 'same' ||
    (!run.graph.has(id) && run.state.spawned.get(id)?.askedIn !== run.stateOf(parent.id).attempts.length);
  if (isNews && !request.dry) run.record({ type: 'child-spawned', task: parent.id, child });
  return { ok: true, id, taskMdPath: file, idempotent: claim === 'same' };
}

interface FoundTemplate extends Pick<Spawn, 'source'> {
  file: string;
  template: Template;
}

function findTemplate({ run, root }: Engine, request: SpawnRequest): FoundTemplate | Refusal {
  if (request.text !== undefined) return parseSource(request.template, { text: request.text });

  const reference = path.isAbsolute(request.template) ? `./${path.relative(root, request.template)}` : request.template;
  const file = templateFile(run.playbook, reference);
  const template = run.playbook.templates.get(file);
  if (template) return { file, template };

  const absolute = path.resolve(root, file);
  if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isFile()) {
    const names = [...run.playbook.templates.keys()].map((known) => path.basename(path.dirname(known)));
    const guess = nearest(request.template, names);
    return refuse('template-not-found', `There is no template ${file}.${guess ? ` Did you mean ${guess}?` : ''}`);
  }
  try {
    const params = paramsFileOf(absolute);
    return parseSource(file, {
      text: readText(absolute),
      params: fs.existsSync(params) ? readText(params) : undefined,
    });
  } catch (error) {
    if (error instanceof UserError) return refuse('malformed-frontmatter', `${file}: ${error.message}`);
    throw error;
  }
}

function parseSource(file: string, source: NonNullable<Spawn['source']>): FoundTemplate | Refusal {
  const { template, diagnostics } = parseTemplate(source.text, file, source.params);
  const errors = diagnostics.filter(isError);
  if (template && errors.length === 0) return { file, template, source };
  return refuse('malformed-frontmatter', errors.map(formatDiagnostic).join('\n'));
}

function defaultId(file: string, template: Template, vars: Vars): string {
  const folder = path.posix.basename(path.posix.dirname(file));
  return renderTask(template, { id: folder, parent: '', vars }).alias ?? folder;
}

function claimOn({ run }: Engine, parent: Task, child: Spawn): 'free' | 'same' | 'replaceable' | 'taken' {
  const earlier = run.state.spawned.get(child.id);
  if (!earlier) return run.graph.has(child.id) ? 'taken' : 'free';
  // An edit to the playbook has removed the task that spawned this id.
  if (!run.graph.has(earlier.parent)) return run.graph.has(child.id) ? 'taken' : 'replaceable';
  if (earlier.parent !== parent.id) return 'taken';

  const { fingerprint, attempts } = run.stateOf(parent.id);
  if (earlier.askedAs !== fingerprint || isFromDiscardedAttempt(run.state, earlier)) return 'replaceable';
  // Inherited vars are not compared: they change with each wave, and a manifest's old rows are read again.
  const asked = ({ template, source, vars, after }: Spawn): string => digest({ template, source, vars, after });
  if (asked(earlier.request) === asked(child)) return 'same';
  return earlier.needs === undefined && earlier.askedIn < attempts.length ? 'replaceable' : 'taken';
}

function limitPassed({ run, policy: { limits } }: Engine, parent: Task): string | undefined {
  const wayOut = (key: string): string => `If that is meant, raise limits.${key} in .github/baton.yml.`;
  if (run.playbook.tasks.length + run.state.spawned.size >= limits.tasks) {
    return `A run may have at most ${limits.tasks} tasks. ${wayOut('tasks')}`;
  }
  const depth = run.graph.lineageOf(parent).filter((task) => task.template !== undefined).length;
  return depth >= limits.spawnDepth
    ? `Spawning may go at most ${limits.spawnDepth} deep. ${wayOut('spawn-depth')}`
    : undefined;
}
