import type { Service } from '../../../core/journal/recipe.js';
import type { Omission } from '../ci-job.js';
import { partial } from './contexts.js';
import { isMap, textOf, Unknown, unknownsIn, type Value, type ValueMap } from './values.js';

export interface Services {
  services: Service[];
  omitted: Omission[];
  /** `job.services` */
  context: ValueMap;
}

export function readServices(definitions: ValueMap): Services {
  const result: Services = { services: [], omitted: [], context: {} };
  for (const [name, definition] of Object.entries(definitions)) {
    const omit = (why: string): number => result.omitted.push({ step: `Service ${name}`, why, isNeeded: true });
    // Credentials are left out: most only raise the registry's rate limit for a public image.
    const { credentials: _, ...settings } = isMap(definition) ? definition : { image: definition, credentials: null };
    const { image, env, ports, options, ...unsupported } = settings as ValueMap;
    const [unknown] = unknownsIn(settings);
    // An empty image is how a workflow turns a service off.
    if (image === '' || image === null) continue;
    if (unknown) {
      omit(unknown.why);
      result.context[name] = new Unknown(`job.services.${name}`);
      continue;
    }
    for (const key of Object.keys(unsupported)) omit(`is started without its ${key}`);
    // The runner would pick a free port for `5432` alone. A recipe must know it beforehand.
    const mappings = (Array.isArray(ports) ? ports : []).map((port) => text(port).replace(/^(\d+)(\/\w+)?$/, '$1:$&'));
    result.services.push({
      name,
      image: text(image),
      env: Object.fromEntries(Object.entries(isMap(env) ? env : {}).map(([key, value]) => [key, text(value)])),
      ports: mappings,
      ...(options ? { options: text(options).trim() } : {}),
    });
    const hostPorts = mappings.map((mapping) =>
      mapping
        .replace(/\/\w+$/, '')
        .split(':')
        .reverse(),
    );
    result.context[name] = partial(`job.services.${name}`, { ports: Object.fromEntries(hostPorts) });
  }
  return result;
}

function text(value: Value = null): string {
  return String(textOf(value));
}
