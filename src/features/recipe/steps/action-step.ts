import path from 'node:path';
import { namesPublishing, roleOfName } from '../shell/command-effect.js';
import { shownText, Unknown, type ValueMap } from '../workflow/values.js';
import { readDownload, readUpload } from './artifacts.js';
import { type Draft, dropped, type Evaluated, fromTop, type JobScope, relocate } from './job-scope.js';
import { EQUIVALENTS, installOf, PUBLISHES, SETS_UP, SIGNS_IN, UNNEEDED } from './known-actions.js';
import { readRunStep } from './run-step.js';
import { isRequiredSecret, sortVariables, type Variables } from './variables.js';

export interface ActionDefinition extends Evaluated {
  uses: string;
  inputs: ValueMap;
}

/** Stands for an input that is not known, to find out whether an equivalent command has it. */
const UNKNOWN_INPUT = 'UNKNOWN_INPUT_';

export async function readActionStep(step: ActionDefinition, scope: JobScope): Promise<Draft[]> {
  const [written = '', ref = ''] = step.uses.split('@');
  const action = written.toLowerCase();
  const input = (key: string): string => shownText(step.inputs[key] ?? null);
  if (action === 'actions/checkout') return [readCheckout(step.name, input, scope)];
  if (action === 'actions/download-artifact') return readDownload(step.name, input, scope);
  if (action === 'actions/upload-artifact') return [readUpload(step.name, input, scope)];

  const { known, unknown } = sortVariables(step.inputs);
  const marked = Object.fromEntries(unknown.map(([key], index) => [key, `${UNKNOWN_INPUT}${index}_`]));
  const equivalent = Object.hasOwn(EQUIVALENTS, action)
    ? EQUIVALENTS[action]?.({ ...known, ...marked }, ref)
    : undefined;
  if (!equivalent) {
    const refused = refuse(step, action, known);
    return refused ? [refused] : readSetUp(step, action, scope);
  }
  const lacking = unknown.find((_, index) => JSON.stringify(equivalent).includes(`${UNKNOWN_INPUT}${index}_`));
  if (lacking) return [{ ...dropped(step.name, lacking[1].why), wasCheck: true }];
  // The title of a lint action is often "Set up" and its tool.
  const draft = await inPlaceOf(
    { ...step, title: step.title?.replace(/^set ?up|^install/i, '') },
    equivalent.run,
    scope,
  );
  if (!equivalent.install || !draft.cmd) return [draft];
  return [{ ...draft, tools: [{ name: step.name, run: equivalent.install, env: {}, changes: 'machine' }] }];
}

function inPlaceOf(step: ActionDefinition, run: string, scope: JobScope): Promise<Draft> {
  const directory = step.inputs['working-directory'] ?? scope.checkout ?? null;
  return readRunStep({ ...step, run, shell: null, directory }, scope);
}

/** A published action is kept only if it is known to prepare, because any other might deploy. */
function refuse(
  { name, title = '' }: ActionDefinition,
  action: string,
  inputs: Record<string, string>,
): Draft | undefined {
  const repository = action.replace(/^[^/]*/, '');
  const installs = /\/(?:setup|install)-|-(?:setup|install|installer)$/.test(repository);
  const unneeded = UNNEEDED.find(([pattern]) => pattern.test(installs ? '' : action))?.[1];
  if (unneeded) return dropped(name, unneeded);
  if (SIGNS_IN.test(repository)) return dropped(name, 'signs in to a service', true);
  if (PUBLISHES.test(repository) && !installs) return dropped(name, 'publishes or deploys', /build/.test(repository));
  if (SETS_UP.test(action) || inputs['install-only'] === 'true' || inputs.args === '--version') return undefined;

  const isCheck = [repository, title].some((text) => roleOfName(text) === 'check');
  const runsCode = /^docker:|script|retry|run/.test(action);
  if (/^\W*(?:set ?up|install|start)\b/i.test(title) && !namesPublishing(title) && !runsCode && !isCheck)
    return undefined;
  return { ...dropped(name, 'uses an action that has no equivalent command', !isCheck), wasCheck: isCheck };
}

async function readSetUp(step: ActionDefinition, action: string, scope: JobScope): Promise<Draft[]> {
  const { name, uses, mayFail } = step;
  const [inputs, env] = [sortForAction(step.inputs), sortForAction(step.env)];
  // GitHub's own set-up actions take secrets only to lift a rate limit, or to store them for later steps.
  const needsSecrets = !action.startsWith('actions/setup-');
  const lacking =
    [...inputs.unknown, ...env.unknown].find(([key, value]) => needsSecrets && isRequiredSecret(key, value)) ??
    inputs.unknown.find(([key, { hints }]) => !hints.secret && !/cache|key|token/i.test(key));
  if (lacking) return [dropped(name, lacking[1].why, true)];

  const located = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, relocateInput(value, scope)]));
  const setUp: Draft = {
    name,
    kind: 'setup',
    prepares: [{ name, uses, with: located(inputs.known), env: located(env.known), ...(mayFail && { mayFail }) }],
  };
  const install = installOf(action, inputs.known);
  return install ? [setUp, await inPlaceOf({ ...step, title: 'Install' }, install, scope)] : [setUp];
}

/** The runner's own variables are not in the `env` context, so an action cannot be given them. */
function sortForAction(values: ValueMap): Variables {
  const usable = Object.entries(values).map(([key, value]) => [
    key,
    value instanceof Unknown && value.hints.text?.includes('env.GITHUB_') ? new Unknown(value.source) : value,
  ]);
  return sortVariables(Object.fromEntries(usable));
}

function readCheckout(name: string, input: (key: string) => string, scope: JobScope): Draft {
  const repository = input('repository');
  if (repository && !repository.startsWith('${{ github.')) return dropped(name, `checks out ${repository}`, true);
  const folder = path.posix.normalize(fromTop(input('path'), { ...scope, checkout: '' })).replace(/^\.$/, '');
  if (scope.checkout !== undefined && scope.checkout !== folder) return dropped(name, 'makes a second checkout', true);
  scope.checkout = folder;
  return dropped(name, 'checks out the repository, which Baton does itself');
}

function relocateInput(value: string, scope: JobScope): string {
  const { checkout } = scope;
  const lines = relocate(value, scope).split('\n');
  if (!checkout) return lines.join('\n');
  const inside = (line: string): string => line.replace(/^\.\//, '');
  return lines
    .map((line) => (`${inside(line)}/`.startsWith(`${checkout}/`) ? fromTop(line, scope) || '.' : line))
    .join('\n');
}
