import { didYouMean } from '../support/did-you-mean.js';
import type { Project, Provider, Vars } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { readVars } from './vars.js';
import { type Field, ignoredKeys } from './yaml-field.js';

export const PROJECT_FILES = ['.converge/PROJECT.md', '.converge/project.yaml', '.converge/project.yml'];

const DEFAULT_PROVIDER = 'claude';
const BACKENDS = ['claude', 'codex', 'gemini', 'kimi', 'qwen', 'pi', 'acp', 'stub', 'command'];
const EVENTS = ['project:start', 'project:complete', 'project:fail', 'task:start', 'task:complete', 'task:fail'];

/** Reads .converge/project.yaml or one of its other names. With no such file, everything has its default. */
export function readProject(files: ProjectFiles): { project: Project; variables: Vars } {
  const file = PROJECT_FILES.find((each) => files.has(each));
  const read = file && (file.endsWith('.md') ? files.markdown(file)?.front : files.yaml(file));
  const yaml = read || files.blank({ file: file ?? '', line: 1 });
  const ignored = ignoredKeys('dir', 'plugins', 'discovery', 'runtime', 'agents', 'skills');
  yaml.expectKeys(['name', 'description', 'version', 'ai', 'variables', 'hooks'], ignored);

  const hooks = yaml.get('hooks');
  hooks.expectKeys(EVENTS);
  const project: Project = {
    root: files.root,
    file,
    ...readProviders(yaml.get('ai')),
    hooks: Object.fromEntries(
      EVENTS.flatMap((event) => (hooks.get(event).text() ? [[event, hooks.get(event).text()]] : [])),
    ),
  };
  return { project, variables: readVars(yaml.get('variables')) };
}

/** What to tell the user about an unknown provider. Absent if the name is a provider of the project, or a backend. */
export function providerHint({ providers }: Pick<Project, 'providers'>, name: string): string | undefined {
  const known = [...Object.keys(providers), ...BACKENDS];
  return known.includes(name)
    ? undefined
    : didYouMean(name, known, 'Define it under ai.providers in .converge/project.yaml.');
}

function readProviders(ai: Field): Pick<Project, 'defaultProviders' | 'providers'> {
  if (!ai.get('providers', 'default').isSet) {
    const provider = readProvider(ai, DEFAULT_PROVIDER);
    return { defaultProviders: [provider.backend], providers: { [provider.backend]: provider } };
  }

  ai.expectKeys(['default', 'providers']);
  const entries = ai.get('providers').entries();
  const providers = Object.fromEntries(entries.map(([label, field]) => [label, readProvider(field, label)]));
  const named = ai.get('default').texts();
  for (const name of named) {
    const hint = providerHint({ providers }, name);
    if (hint) ai.get('default').warn(`There is no provider "${name}".`, hint);
  }
  return { defaultProviders: named.length > 0 ? named : [entries[0]?.[0] ?? DEFAULT_PROVIDER], providers };
}

function readProvider(field: Field, label: string): Provider {
  field.expectKeys(
    ['provider', 'command', 'model', 'apiKey', 'baseUrl', 'timeoutMs', 'env'],
    ignoredKeys('maxRetries'),
  );
  const command = field.get('command').text();
  return {
    backend: field.get('provider').text() ?? (command === undefined || label === 'acp' ? label : 'command'),
    command,
    model: field.get('model').text(),
    apiKey: field.get('apiKey').text(),
    baseUrl: field.get('baseUrl').text(),
    timeoutMs: field.get('timeoutMs').duration(),
    env: readVars(field.get('env')),
  };
}
