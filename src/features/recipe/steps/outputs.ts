import { exportOutputs, isShell } from '../shell/write-script.js';
import { Unknown, type Value, type ValueMap, variable } from '../workflow/values.js';
import type { Draft } from './job-scope.js';

/** A recipe's steps have no ids, so an output travels to later steps as a variable. `key` is unique to the step. */
export function outputsOf(source: string, step: Draft | undefined, inputs: ValueMap, key: string): Unknown {
  const [script] = step?.prepares ?? [];
  const canExport = step?.kind !== 'check' && !step?.mayFail && script && 'run' in script && isShell(script.shell);
  const member = (output: string): Value | undefined => {
    // No cache is restored, so the steps that a hit would skip must run.
    if (/cache-hit$/.test(output)) return '';
    if (!step || !/^[\w-]+$/.test(output)) return undefined;
    if (step.uses) return setUpOutput(step.uses, output, inputs);
    // A value of several lines would need its delimiter carried along.
    if (!canExport || script.run.includes(`${output}<<`) || /\btrap\b|::set-output/.test(script.run)) return undefined;
    const name = `STEP_${key}_${output}`.toUpperCase().replace(/\W/g, '_');
    step.outputs = (step.outputs ?? new Map()).set(output, name);
    return variable(name, `${source}.${output}`);
  };
  return new Unknown(source, { member });
}

/** A set-up action puts its tool first on the path, at the version that it was asked for. */
function setUpOutput(uses: string, output: string, inputs: ValueMap): Value | undefined {
  if (uses.startsWith('actions/setup-python@') && output === 'python-path') return 'python';
  return output.endsWith('-version') ? inputs[output] : undefined;
}

export function usedOutputs({ outputs }: Draft, users: unknown): [output: string, variable: string][] {
  if (!outputs) return [];
  const words = new Set(JSON.stringify(users).match(/STEP_\w+/g));
  return [...outputs].filter(([, name]) => words.has(name));
}

/** Makes a step export the outputs that `users` have in their text. */
export function withOutputs(step: Draft, users: unknown): Draft {
  const used = usedOutputs(step, users);
  if (used.length === 0) return step;
  const prepares = step.prepares.map((each) =>
    'run' in each
      ? { ...each, run: `${exportOutputs(used)}\n${each.run.replace('export GITHUB_OUTPUT=/dev/null\n', '')}` }
      : each,
  );
  return { ...step, prepares, isQuiet: false, isUnknown: false };
}
