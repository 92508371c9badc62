import path from 'node:path';
import { namesPublishing, roleOfName } from '../shell/command-effect.js';
import { shownText, type ValueMap } from '../workflow/values.js';
import { stepsThatBuild } from './artifacts.js';
import { type Draft, dropped, type Evaluated, fromTop, type JobScope, relocate } from './job-scope.js';
import { EQUIVALENTS, installOf, PUBLISHES, SETS_UP, SIGNS_IN, UNNEEDED } from './known-actions.js';
import { readRunStep } from './run-step.js';
import { isRequiredSecret, sortVariables } from './variables.js';

export interface ActionDefinition extends Evaluated {
  uses: string;
  inputs: ValueMap;
}

/** A published action is kept only if it is known to prepare, because any other might deploy. */
export async function readActionStep(step: ActionDefinition, scope: JobScope): Promise<Draft[]> {
  const { name, uses } = step;
  const action = uses.replace(/@.*/, '').toLowerCase();
  const input = (key: string): string => shownText(step.inputs[key] ?? null);
  if (action === 'actions/checkout') return [readCheckout(name, input, scope)];
  if (action === 'actions/download-artifact') {
    const builds = stepsThatBuild(input('name'), fromTop(input('path'), scope), scope);
    return [
      dropped(name, builds ? 'downloads an artifact, which is built instead' : "needs another job's artifact", !builds),
      ...(builds ?? []),
    ];
  }
  if (action === 'actions/upload-artifact') {
    const paths = input('path')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line && line[0] !== '!');
    const uploads = { name: input('name') || 'artifact', paths: paths.map((file) => fromTop(file, scope)) };
    return [{ ...dropped(name, 'uploads an artifact'), uploads }];
  }

  const [inputs, env] = [sortVariables(step.inputs), sortVariables(step.env)];
  const equivalent = EQUIVALENTS[action]?.(inputs.known);
  const [, repository = ''] = /^[^/]*(.*)/.exec(action) ?? [];
  const isSetUp = SETS_UP.test(action) || (action in EQUIVALENTS && inputs.known['install-only'] === 'true');
  const unneeded = UNNEEDED.find(([pattern]) => pattern.test(action))?.[1];
  if (!equivalent) {
    if (unneeded && !/setup|install/.test(repository)) return [dropped(name, unneeded)];
    if (SIGNS_IN.test(repository)) return [dropped(name, 'signs in to a service', true)];
    if (PUBLISHES.test(repository) && !/\/(?:setup|install)-|-(?:setup|install|installer)$/.test(repository)) {
      return [dropped(name, 'publishes or deploys', /build/.test(repository))];
    }
    if (!isSetUp && !isNamedSetUp(step, repository)) {
      const judges = roleOfName(repository) === 'check' || action === 'actions/github-script';
      return [
        {
          ...dropped(name, 'uses an action that has no equivalent command', !judges),
          wasCheck: roleOfName(repository) === 'check',
        },
      ];
    }
  }

  const needed =
    [...inputs.unknown, ...env.unknown].find(([key, value]) => isRequiredSecret(key, value)) ??
    inputs.unknown.find(([key, { hints }]) => !hints.secret && !/cache|key|token/i.test(key));
  if (needed) return [dropped(name, needed[1].why, !equivalent)];

  const runStep = (run: string, title?: string): Promise<Draft> =>
    readRunStep(
      { ...step, title, run, shell: null, directory: inputs.known['working-directory'] ?? scope.checkout ?? null },
      scope,
    );
  if (equivalent) {
    const draft = await runStep(equivalent.run, step.title?.replace(/^set ?up|^install/i, ''));
    const { install } = equivalent;
    return [
      install
        ? { ...draft, kind: 'check', prepares: [], tools: [{ name, run: install, env: {}, changes: 'machine' }] }
        : draft,
    ];
  }

  const located = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, relocateInput(value, scope)]));
  const setUp: Draft = {
    name,
    kind: 'setup',
    prepares: [{ name, uses, with: located(inputs.known), env: located(env.known) }],
  };
  const install = installOf(action, inputs.known);
  return install ? [setUp, { ...(await runStep(install)), kind: 'install' }] : [setUp];
}

function isNamedSetUp({ title = '', uses }: ActionDefinition, repository: string): boolean {
  const isCode = /^docker:|script|retry|run/.test(uses.toLowerCase());
  return (
    /^\W*(?:set ?up|install|start)\b/i.test(title) &&
    !namesPublishing(title) &&
    !isCode &&
    roleOfName(repository) !== 'check'
  );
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
