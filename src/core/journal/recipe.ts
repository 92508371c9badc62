import { z } from 'zod';

const strings = z.record(z.string(), z.string());

const step = {
  /** As GitHub shows it. */
  name: z.string(),
  env: strings,
};

/** The only expressions in a recipe. They occur in an action's `with` and `env`, for the runner to fill in. */
export const RUN_TIME_VALUE = /\$\{\{ (env\.\w+|github\.workspace|runner\.temp) \}\}/g;

/** A published action, with its pin. */
const actionStep = z.object({ ...step, uses: z.string(), with: strings, mayFail: z.boolean().optional() });

const runStep = z.object({
  ...step,
  run: z.string(),
  /** As the workflow names it. Absent for the runner's default. */
  shell: z.string().optional(),
  /** From the top of the repository. */
  directory: z.string().optional(),
  /**
   * A step that changes the `machine` installs tools, and runs once in a job and never locally. One that changes the
   * `tree` installs or builds the project, and is run on the tree that is being worked on.
   */
  changes: z.enum(['machine', 'tree']),
  /** It changes the machine according to the tree, as `pip install .` does, so a job runs it again on its own tree. */
  repeat: z.literal(true).optional(),
});

const service = z.object({
  name: z.string(),
  image: z.string(),
  env: strings,
  ports: z.array(z.string()),
  options: z.string().optional(),
});

/** How one job of the project's CI prepares its runner. Every value is plain text, but for `RUN_TIME_VALUE`. */
export const recipe = z.object({
  /** The workflow's file, and the job as GitHub shows it. */
  workflow: z.string(),
  job: z.string(),
  /** The variables of the workflow and the job, which tasks and checks get too. */
  env: strings,
  services: z.array(service),
  steps: z.array(z.union([actionStep, runStep])),
  dropped: z.array(z.object({ step: z.string(), why: z.string() })),
});

export type Recipe = z.infer<typeof recipe>;
export type RecipeStep = Recipe['steps'][number];
export type ActionStep = z.infer<typeof actionStep>;
export type RunStep = z.infer<typeof runStep>;
export type Service = z.infer<typeof service>;
