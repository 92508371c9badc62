import type { Recipe, RunStep } from '../../core/journal/recipe.js';
import { POLICY_FILE, type Policy } from '../../policy/policy.js';
import type { ChosenChecks } from './choose-checks.js';

/** The installs that `baton init` guesses from a lock file. Some first install their own tool. */
const GUESS =
  /^(?:(?<provide>corepack enable|npm install --global bun|pipx install \w+) && )?(?<tool>npm|pnpm|yarn|bun|uv|poetry|bundle) (?:ci|install|sync)(?: --(?:frozen-lockfile|immutable|locked|no-package-lock))?$|^pip install (?:-r requirements\.txt|--editable \. pytest)$/;
const INSTALL =
  /\b(?:npm|pnpm|yarn|bun|uv|poetry|pipenv|pip3?|bundle|composer) (?:ci|i|install|sync)\b(?! +(?:-g|--global))/;

/**
 * Joins the policy's `setup` to the failed job's recipe. CI's installs replace a guessed one. Every other command is
 * kept, since it may supply what the recipe cannot, such as a secret.
 */
export function combineSetup(
  { setup, environment, autofix }: Pick<Policy, 'setup' | 'environment' | 'autofix'>,
  { recipe, installs, isSetupBroken }: Pick<ChosenChecks, 'recipe' | 'installs' | 'isSetupBroken'>,
): { setup: string[]; recipe?: Recipe } {
  if (!recipe) return { setup };
  // The policy's own checks may need the guessed install, whatever the failed job installs.
  const replacesGuess = installs.length > 0 && autofix.checks.length === 0;
  const keep = (command: string): string[] => {
    if (GUESS.test(command.trim())) return replacesGuess ? [] : [mayFail(command)];
    return [isSetupBroken ? mayFail(command) : command];
  };

  // With `environment`, a policy was written to follow a recipe. Otherwise what precedes its install precedes CI's.
  const place = recipe.steps.findIndex(({ name }) => installs.includes(name));
  const firstInstall = setup.findIndex((command) => INSTALL.test(command));
  const split = environment || place < 0 ? 0 : firstInstall < 0 ? setup.length : firstInstall;
  const tools = replacesGuess ? setup.flatMap((command) => toolOf(command, recipe)) : [];
  const early = [...setup.slice(0, split).flatMap(keep), ...tools].map(asStep);
  return {
    setup: setup.slice(split).flatMap(keep),
    recipe: { ...recipe, steps: recipe.steps.toSpliced(place < 0 ? recipe.steps.length : place, 0, ...early) },
  };
}

/** A workflow of the user's own does not replay CI's set-up actions, so a guess still supplies a tool that is missing. */
function toolOf(command: string, { steps }: Recipe): string[] {
  const { provide, tool } = GUESS.exec(command.trim())?.groups ?? {};
  const isUsed = steps.some((step) => 'run' in step && step.run.split(/\s/).includes(tool ?? ''));
  return provide && isUsed ? [`command -v ${tool} > /dev/null || ${provide}`] : [];
}

function mayFail(command: string): string {
  return `(${command}\n) || true`;
}

function asStep(run: string): RunStep {
  return { name: `setup in ${POLICY_FILE}`, run, shell: 'bash {0}', env: {}, changes: 'tree' };
}
