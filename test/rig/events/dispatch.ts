import type { InputConfig } from '@actions/workflow-parser/model/workflow-template';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { Refusal } from '../server/http.js';
import type { Account } from '../state/accounts.js';
import type { Strings, TriggerOptions } from '../types.js';
import { loadWorkflow, ownSource } from '../workflow/sources.js';
import { type Trigger, triggerOf } from '../workflow/trigger.js';

type Declared = Record<string, InputConfig>;

/** The file at `ref` is the one that runs. `ref` is a branch or a tag, and never a SHA. */
export function dispatchTrigger(host: Host, path: string, options: TriggerOptions, actor: Account): Trigger {
  const { repository } = host;
  const { ref: name = repository.defaultBranch, inputs: given = {} } = options;
  const candidates = /^refs\/(heads|tags)\//.test(name) ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`];
  const ref = candidates.find((candidate) => repository.target(candidate));
  const sha = ref && repository.resolve(ref);
  if (!sha) throw new Refusal(422, `No ref found for: ${name}`);
  const workflow = hasFile(host, sha, path) && loadWorkflow(host, ownSource(host, ref, sha), path);
  if (!workflow || !('workflow_dispatch' in workflow.events)) {
    throw new Refusal(422, "Workflow does not have 'workflow_dispatch' trigger");
  }
  const declared = workflow.events.workflow_dispatch?.inputs ?? {};
  const texts = resolveInputs(declared, given);
  const event = { name: 'workflow_dispatch', payload: { ref, workflow: path, inputs: texts }, actor };
  return { ...triggerOf(host, workflow, event), inputs: withBooleans(declared, texts) };
}

function hasFile({ repository }: Host, sha: string, path: string): boolean {
  return repository.attempt(['cat-file', '-e', `${sha}:${path}`]) !== undefined;
}

function resolveInputs(declared: Declared, given: NonNullable<TriggerOptions['inputs']>): Strings {
  const unexpected = Object.keys(given).filter((name) => !(name in declared));
  if (unexpected.length > 0) throw new Refusal(422, `Unexpected inputs provided: ${unexpected.join(', ')}`);
  if (JSON.stringify(given).length > limits.dispatchCharacters) throw new Refusal(422, 'inputs are too large');
  const entries = Object.entries(declared).map(([name, input]) => {
    const value = String(given[name] ?? input.default ?? (input.type === 'boolean' ? false : ''));
    if (input.required && value === '') throw new Refusal(422, `Required input '${name}' not provided`);
    const allowed = input.type === 'boolean' ? ['true', 'false'] : input.options;
    if (typeof given[name] === 'object' || (value !== '' && allowed?.includes(value) === false)) {
      throw new Refusal(422, `Provided value '${value}' for input '${name}' not in the list of allowed values`);
    }
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** The `inputs` context keeps booleans, while the payload has only text. */
function withBooleans(declared: Declared, texts: Strings): Trigger['inputs'] {
  const typed = (name: string, text: string) => (declared[name]?.type === 'boolean' ? text === 'true' : text);
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, typed(name, text)]));
}
