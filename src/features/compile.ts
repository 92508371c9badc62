import fs from 'node:fs';
import path from 'node:path';
import type { RunRequest } from '../core/journal/events.js';
import { type Identity, identifyPlaybook, type Loaded, loadPlaybook } from '../playbook/load.js';
import { choosePlaybook } from '../playbook/locate.js';
import { withTasksAlways } from '../playbook/must-run-once.js';
import { ProjectFiles } from '../playbook/project-files.js';
import { isSpecName } from '../playbook/spec-name.js';
import type { Policy } from '../policy/policy.js';
import { fixKeyOf, loadAutofix } from './autofix/playbook.js';
import { loadDrafting } from './draft/playbook.js';
import { loadScenarios } from './holdout/scenarios-playbook.js';
import { HOLDOUT_FILE, SCENARIOS } from './holdout/settings.js';
import { loadSpecs, nameOfSpecs } from './specs/load.js';
import { testCommandOf } from './test-command.js';

/** Every kind of work becomes a `Playbook` here. */

type Request = Pick<RunRequest, 'playbook' | 'vars' | 'incident' | 'draft'>;

/** A `run` needs values for required inputs. To `validate` does not, and a `preview` can do without checks as well. */
export function compile(
  root: string,
  { playbook: name, vars, incident, draft }: Request,
  policy: Policy,
  purpose: 'run' | 'validate' | 'preview',
): Loaded {
  if (incident) return loadAutofix(root, incident, policy.autofix.protect);
  if (draft) return loadDrafting(root, draft);
  if (isScenarios(root, name)) return loadScenarios(root);
  const options = { root, name, vars, maxTasks: policy.limits.tasks };
  const testCommand = (): string | undefined => testCommandOf(new ProjectFiles(root), policy.specs.checks);
  const loaded = isSpecName(name)
    ? loadSpecs({ ...options, checks: policy.specs.checks, isPreview: purpose === 'preview' })
    : loadPlaybook({ ...options, requireInputs: purpose === 'run', testCommand });
  return policy.tasks.always ? { ...loaded, playbook: withTasksAlways(loaded.playbook) } : loaded;
}

/** The name that a playbook goes by, from what a user wrote: its folder, its `name`, a path to specs, or nothing. */
export function nameOf(root: string, written?: string): string {
  if (isScenarios(root, written ?? SCENARIOS)) return SCENARIOS;
  try {
    return choosePlaybook(root, written).name;
  } catch (error) {
    if (written === undefined || !isSpecName(written)) throw error;
    return nameOfSpecs(root, written);
  }
}

/** What tells a run from others, found without reading any task. */
export function identifyRun(root: string, { playbook: name, vars, incident, draft }: Request): Identity {
  if (incident) return { name, key: fixKeyOf(incident) };
  return draft || isSpecName(name) || isScenarios(root, name) ? { name } : identifyPlaybook(root, name, vars);
}

/** The file or folder that a playbook is read from. */
export function sourceOf(root: string, name: string): string {
  if (isScenarios(root, name)) return HOLDOUT_FILE;
  return isSpecName(name) ? name : choosePlaybook(root, name).file;
}

function isScenarios(root: string, name: string): boolean {
  return name === SCENARIOS && fs.existsSync(path.join(root, HOLDOUT_FILE));
}
