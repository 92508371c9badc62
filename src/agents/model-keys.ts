import type { Project, Provider } from '../playbook/model.js';
import { looksSecret } from '../support/secrets/find.js';
import { BACKENDS } from './backends/index.js';
import { variablesIn } from './provider-variables.js';

/** The variables that a provider's own settings read its key from. */
export function keyVariablesOf({ apiKey, env }: Provider): string[] {
  const settings = Object.entries(env).flatMap(([name, value]) =>
    variablesIn(value).filter((each) => looksSecret(name) || looksSecret(each)),
  );
  return [...variablesIn(apiKey ?? ''), ...settings];
}

/** Every variable that may hold a model's key. */
export function allKeyVariables({ providers }: Project): string[] {
  const usual = [...BACKENDS.values()].flatMap((backend) => backend.keyVariables ?? []);
  return [...new Set([...usual, ...Object.values(providers).flatMap(keyVariablesOf)])];
}

/** The values of all model keys, including any that are written literally in the project file. */
export function keyValues(project: Project, env: NodeJS.ProcessEnv): string[] {
  const spelledOut = Object.values(project.providers)
    .flatMap((provider) => [
      provider.apiKey ?? '',
      ...Object.entries(provider.env).flatMap(([name, value]) => (looksSecret(name) ? value : [])),
    ])
    .filter((value) => variablesIn(value).length === 0);
  return [...allKeyVariables(project).map((name) => env[name] ?? ''), ...spelledOut];
}
