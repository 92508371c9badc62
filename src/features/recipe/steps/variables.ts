import { TOKEN } from '../workflow/contexts.js';
import { textOf, Unknown, type ValueMap } from '../workflow/values.js';

/** Secrets of services that take reports or keep caches. The work is the same without them. */
const OPTIONAL_SECRET =
  /CODECOV|COVERALLS|CC_TEST_REPORTER|SONAR|TURBO|NX_CLOUD|DEVELOCITY|GRADLE_E|CACHE|CACHIX|DATADOG|^DD_/i;

export interface Variables {
  known: Record<string, string>;
  unknown: [name: string, value: Unknown][];
}

/** Sorts an `env` or a `with` into what a recipe can have, and what it cannot. */
export function sortVariables(values: ValueMap): Variables {
  const variables: Variables = { known: {}, unknown: [] };
  for (const [name, value] of Object.entries(values)) {
    const text = textOf(value);
    if (text instanceof Unknown) variables.unknown.push([name, text]);
    else variables.known[name] = text;
  }
  return variables;
}

export function isOptionalSecret(name: string, { hints: { secret } }: Unknown): boolean {
  return secret !== undefined && (OPTIONAL_SECRET.test(secret) || OPTIONAL_SECRET.test(name));
}

/** The workflow's own token is mostly passed to lift GitHub's rate limit, so it is not counted here. */
export function isRequiredSecret(name: string, value: Unknown): boolean {
  const { secret } = value.hints;
  const isToken = secret === TOKEN || /^(?:github|repo)-token$/.test(name);
  return secret !== undefined && !isToken && !isOptionalSecret(name, value);
}

export function mentions(script: string, name: string): boolean {
  return script.split(/\W+/).includes(name);
}

/** The variables that a script writes to GITHUB_ENV, as far as its text shows. */
export function variablesSetBy(script: string): string[] {
  if (!script.includes('GITHUB_ENV')) return [];
  return [...script.matchAll(/(?:(?:echo|printf)(?: -\w+)? +["']?|^\s*)(\w+)(?:=|<<)/gm)].map(([, name = '']) => name);
}
