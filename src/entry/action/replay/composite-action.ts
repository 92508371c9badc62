import { type Recipe, type RecipeStep, RUN_TIME_VALUE } from '../../../core/journal/recipe.js';
import { stepsToReplay } from '../../../engine/setup/choose-steps.js';
import { DEFAULT_SHELL } from '../../../engine/setup/run-step.js';
import { PROGRESS_FOLDER, type ProgressFile } from './progress.js';

type Strings = Record<string, string>;

/**
 * The text of a composite action that replays a recipe. Between the recipe's steps it writes down how far it has come,
 * because a failed step tells later steps of the job nothing else.
 */
export function compositeActionOf(recipe: Recipe): string {
  const steps = stepsToReplay(recipe).flatMap((step, index) => [
    write('reached', `echo ${index}`),
    stepOf(step, recipe.env),
  ]);
  const action = {
    name: "Replay CI's set-up",
    description: 'Written by Baton for this job.',
    runs: { using: 'composite', steps: [write('before', 'env -0'), ...steps, write('after', 'env -0')] },
  };
  // JSON is YAML, in which no value can be taken for a number or a key.
  return `${JSON.stringify(action, null, 2)}\n`;
}

function write(file: ProgressFile, command: string): object {
  return { name: 'Note the progress', shell: 'sh', run: `${command} > "$RUNNER_TEMP/${PROGRESS_FOLDER}/${file}"` };
}

function stepOf(step: RecipeStep, jobEnv: Strings): object {
  const name = asText(step.name);
  if ('uses' in step) {
    const env = { ...mapping(jobEnv, asText), ...mapping(step.env, withRunTimeValues) };
    const inputs = mapping(step.with, withRunTimeValues);
    return { name, uses: asText(step.uses), with: inputs, env, 'continue-on-error': step.mayFail };
  }
  return {
    name,
    run: asText(step.run),
    shell: asText(step.shell ?? DEFAULT_SHELL),
    'working-directory': step.directory && asText(step.directory),
    env: mapping({ ...jobEnv, ...step.env }, asText),
  };
}

function mapping(values: Strings, convert: (value: string) => string): Strings {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [asText(key), convert(value)]));
}

/** The runner evaluates a value once, so an expression that yields `${{` keeps the rest as text. */
function asText(text: string): string {
  return text.replaceAll('${{', () => "${{ '${{' }}");
}

function withRunTimeValues(text: string): string {
  // The pattern has one group, so every second part is the name of a value.
  const parts = text.split(RUN_TIME_VALUE);
  return parts.map((part, index) => (index % 2 === 0 ? asText(part) : `\${{ ${part} }}`)).join('');
}
