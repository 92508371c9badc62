import type { AgentChoice, Task } from './model.js';
import { AGENT } from './schemas.js';
import { type Field, ignoredKeys } from './yaml-field.js';

/** The agents for a task, in the order in which its attempts try them: each provider with each of its models. */
export function readAgentChoices(owner: Field): AgentChoice[] {
  const fallback = owner.get('agent').texts();
  const entries = owner.get('ai').items();
  if (entries.length === 0) return fallback.map((provider) => ({ provider }));

  return entries.flatMap((entry): AgentChoice[] => {
    if (typeof entry.value === 'string') return [{ provider: entry.value }];
    entry.expectKeys(AGENT, ignoredKeys('maxRetries', 'options'));
    const providers = entry.get('provider').isSet ? entry.get('provider').texts() : fallback;
    const models = entry.get('model').texts();
    const timeoutMs = entry.get('timeoutMs').duration();
    const orAny = (names: string[]): (string | undefined)[] => (names.length > 0 ? names : [undefined]);
    return orAny(providers).flatMap((provider) => orAny(models).map((model) => ({ provider, model, timeoutMs })));
  });
}

export function readAgentSettings(front: Field): Pick<Task, 'ai' | 'allowedTools' | 'plan' | 'materials'> {
  return {
    ai: readAgentChoices(front),
    allowedTools: readTools(front.get('allowed-tools')) ?? readTools(front.get('ai').get('allowedTools')),
    plan: readPlan(front.get('plan', 'planning')),
    materials: front.get('materials').texts(),
  };
}

/** A list, or one line such as `Read, Bash(git log:*)`. */
export function readTools(field: Field): string[] | undefined {
  return field.isSet ? field.texts().flatMap((text) => text.match(/[^\s,()]+(?:\([^)]*\))?/g) ?? []) : undefined;
}

function readPlan(field: Field): Task['plan'] {
  if (!field.isMap) return field.flag() ? { prompt: '', output: 'plan.md' } : undefined;
  field.expectKeys(['prompt', 'output', 'outputPrompt']);
  const prompt = [field.get('prompt').text(), field.get('outputPrompt').text()].filter(Boolean).join('\n\n');
  return { prompt, output: field.get('output').text() ?? 'plan.md' };
}
