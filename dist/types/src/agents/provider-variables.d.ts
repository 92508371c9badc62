import type { Provider } from '../playbook/model.js';
/** Fills in `${NAME}` and `${NAME:-fallback}`. Empty counts as unset: that is what Actions makes of a missing secret. */
export declare function resolveProvider(provider: Provider, env: NodeJS.ProcessEnv, place: string): Provider;
export declare function variablesIn(text: string): string[];
