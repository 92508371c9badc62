import { evaluateStrings } from '../workflow/expressions.js';
import type { StepDefinition } from '../workflow/parse.js';
import { findAction } from './actions.js';
import { runScript } from './script.js';
import { asPostStep, type PlannedStep, type StepContext } from './step.js';

/** An action adds its post step to `postSteps` when it has run, so one that is skipped has none. */
export function planStep(definition: StepDefinition, index: number, postSteps: PlannedStep[]): PlannedStep {
  const { uses } = definition;
  const name = definition.name ?? uses ?? definition.id ?? `Step ${index + 1}`;
  const common = { ...definition, name, state: {}, command: uses ?? definition.run, isUnnamed: !definition.name };
  if (uses === undefined) return { ...common, kind: 'script', perform: (context) => runScript(definition, context) };

  const callOf = (context: StepContext) => ({
    ...context,
    inputs: evaluateStrings(definition.with, context.scope),
    state: common.state,
  });
  const step: PlannedStep = {
    ...common,
    kind: 'action',
    async perform(context) {
      const action = findAction(uses, context.machine);
      try {
        return await action.main(callOf(context));
      } finally {
        const { post } = action;
        if (post) postSteps.push(asPostStep(step, post.if, (later) => post.run(callOf(later))));
      }
    },
  };
  return step;
}
