import type { Provider } from '../playbook/model.js';
import { UserError } from '../support/errors.js';

const REFERENCE = /\$\$|\$\{([A-Z0-9_]+)(?::-([^}]*))?\}/g;

/** Fills in `${NAME}` and `${NAME:-fallback}`. Empty counts as unset: that is what Actions makes of a missing secret. */
export function resolveProvider(provider: Provider, env: NodeJS.ProcessEnv, place: string): Provider {
  const resolve = (text: string): string =>
    text.replace(REFERENCE, (_reference, name: string | undefined, fallback: string | undefined) => {
      if (name === undefined) return '$';
      const value = env[name] || fallback;
      if (value !== undefined) return value;
      throw new UserError(
        `${place} needs ${name}, which is unset or empty. Export it, or in Actions pass it to the work job.`,
      );
    });

  const { model, apiKey, baseUrl } = provider;
  return {
    ...provider,
    model: model && resolve(model),
    apiKey: apiKey && resolve(apiKey),
    baseUrl: baseUrl && resolve(baseUrl),
    env: Object.fromEntries(Object.entries(provider.env).map(([name, value]) => [name, resolve(value)])),
  };
}

export function variablesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].flatMap(([, name]) => name ?? []);
}
