import { z } from 'zod';
import {
  amount,
  byName,
  choice,
  closed,
  convert,
  either,
  flag,
  integer,
  list,
  report,
  type Shape,
  text,
  valueSchema,
} from '../playbook/yaml-schema.js';
import { normalisePath } from '../support/globs.js';

// The policy's only description: its reader, its type, its form in the journal and schemas/policy.json all come from
// here. Keys are camelCase here and kebab-case in the file. Give a new key a default, or make it optional, so that
// journals from before the key still open.

const NEWEST_VERSION = 1;
const EVERY_WORKFLOW = ['*'];

const AUTOFIX = section('', {
  workflows: list('Names or files.').optional(),
  checks: list("In place of the failed steps' commands.").default([]),
  attempts: integer('For each pull request. Default 3.').default(3),
  bots: list('Bots whose pull requests are fixed, such as dependabot[bot].').default([]),
  protect: globs('In place of the tests and their configuration.').optional(),
});

const HOLDOUT = section('', {
  repository: repositoryName(),
  workflows: list('The workflows that count as CI.').default(EVERY_WORKFLOW),
});

const KNOWLEDGE = section(
  '',
  {
    mostBytes: integer('The most that lessons may take up. Default 32.')
      .transform((kib) => kib * 1024)
      .pipe(z.number())
      .default(32 * 1024),
    notes: globs("Folders of the project's own notes.").default(['docs/context', 'docs/discoveries']),
  },
  { mostBytes: 'max-kib' },
);

export const POLICY = section("Baton's policy for a repository: .github/baton.yml.", {
  version: integer('')
    .refine((version) => version <= NEWEST_VERSION, {
      params: {
        message: `is too new: this Baton reads version ${NEWEST_VERSION} of the policy.`,
        hint: 'Upgrade Baton.',
      },
    })
    .meta({ const: NEWEST_VERSION })
    .optional(),
  environment: section('The CI job whose set-up each work job repeats.', {
    workflow: requiredText('Its file or name.', 'Write a workflow, such as ci.yml.'),
    job: requiredText('Its id or name.', "Write the id of one of the workflow's jobs."),
    matrix: byName('Values that choose a leg. By default, the first on Linux.', text('')).default({}),
  }).optional(),
  setup: list('Commands that prepare each job.').default([]),
  carry: paths('Globs of ignored files that travel between jobs.').default([]),
  protect: globs('Globs that agents may not change.').default([]),
  tasks: sectionWithDefaults('', {
    always: flag("Whether an agent's task that has never run gets its agent, even if its checks hold.").default(false),
  }),
  // Not every CLI reports a cost, so tokens and time are capped as well.
  budget: sectionWithDefaults('When a part is used up, the run pauses.', {
    usd: amount('As agents report it. Default 50.').default(50),
    tokens: amount('Default 100,000,000.').default(100_000_000),
    minutes: amount('In bodies and checks. Default 1,440.').default(1_440),
  }),
  agents: sectionWithDefaults('', {
    versions: byName('CLI versions, by backend.', cliVersion()).default({}),
    trustCheckout: flag("Whether the checkout's hooks and MCP servers may run.").default(false),
  }),
  driver: choice('Who starts runs and reports.', 'workflow', 'app').default('workflow'),
  triggers: sectionWithDefaults('', {
    branches: list('Where a push starts a run.').default(['**']),
    directories: paths('For the app: the folders that hold .converge.').default(['.']),
    workflow: convert(text('For the app: the workflow to dispatch.'), (file) => file.replace(/.*\//, '')).default(
      'baton.yml',
    ),
  }),
  notify: sectionWithDefaults('', {
    on: list('The endings that are announced.', choice('', 'passed', 'failed', 'paused', 'cancelled')).default([
      'passed',
      'failed',
      'paused',
    ]),
    format: choice('', 'auto', 'slack', 'json').default('auto'),
  }),
  specs: sectionWithDefaults('', {
    paths: globs('Where a pushed spec starts a run.').default(['docs/specs', 'docs/features/*/specs', 'docs/bugfixes']),
    checks: list('Commands that every spec must pass.').default([]),
  }),
  /** `workflows` is absent if the file does not mention autofix, and empty if the file turns autofix off. */
  autofix: either(
    'Fix failed CI.',
    flag('')
      .transform((on): unknown => ({ workflows: on ? EVERY_WORKFLOW : [] }))
      .pipe(AUTOFIX),
    convert(AUTOFIX, (autofix) => ({ workflows: EVERY_WORKFLOW, ...autofix })),
  ).default(() => AUTOFIX.parse({})),
  holdout: either(
    'A private repository of scenarios.',
    text('owner/name')
      .transform((repository): unknown => ({ repository }))
      .pipe(HOLDOUT),
    HOLDOUT,
  ).optional(),
  knowledge: either(
    'Learn lessons from failed attempts.',
    flag('')
      .transform((on): unknown => (on ? {} : undefined))
      .pipe(KNOWLEDGE.optional()),
    KNOWLEDGE,
  ).optional(),
  limits: sectionWithDefaults('', {
    tasks: integer('In one run.').default(20_000),
    spawnDepth: integer('').default(32),
    rounds: integer('').default(200),
    resultMib: integer('The size of one uploaded result.').default(500),
    jobMinutes: integer('No task starts in the last tenth.').default(360),
    lostJobs: integer('Lost jobs before a task fails.').default(3),
    outageRetries: integer("For a model's rate limits and outages.").default(6),
    backoffMs: integer('The first pause.').default(5_000),
  }),
});

/** What a repository allows its runs, whichever playbook they run. */
export type Policy = Omit<z.output<typeof POLICY>, 'version'>;

/** The policy as the journal holds it. */
export const STORED_POLICY: z.ZodType<Policy> = valueSchema(POLICY);

type Section<Keys extends Shape> = z.output<z.ZodObject<Keys>>;

/** `fileKeys` has the keys whose name in the file is not simply their kebab-case. */
function section<Keys extends Shape>(
  description: string,
  shape: Keys,
  fileKeys: Record<string, string> = {},
): z.ZodType<Section<Keys>> {
  const keys = Object.entries(shape).map(([name, schema]) => ({
    name,
    schema,
    inFile: fileKeys[name] ?? kebabCase(name),
  }));
  const value: z.ZodType = z.object(Object.fromEntries(keys.map(({ name, schema }) => [name, valueSchema(schema)])));
  return closed(description, Object.fromEntries(keys.map(({ inFile, schema }) => [inFile, schema])))
    .transform((read): unknown =>
      Object.fromEntries(keys.flatMap(({ name, inFile }) => (inFile in read ? [[name, read[inFile]]] : []))),
    )
    .pipe(value as z.ZodType<Section<Keys>>);
}

function sectionWithDefaults<Keys extends Shape>(description: string, shape: Keys): z.ZodType<Section<Keys>> {
  const schema = section(description, shape);
  return schema.default(() => schema.parse({}) as z.util.NoUndefined<Section<Keys>>);
}

function paths(description: string): z.ZodType<string[]> {
  return convert(list(description), (written) => written.map(normalisePath));
}

/** A leading slash means the repository's top, as in .gitignore. */
function globs(description: string): z.ZodType<string[]> {
  return convert(list(description), (written) => written.map((glob) => normalisePath(glob.replace(/^\//, ''))));
}

function cliVersion(): z.ZodType<string> {
  return z
    .preprocess((written) => written ?? '', text(''))
    .refine((version) => /^\w[\w.+-]*$/.test(version), {
      params: { message: 'is not a version.', hint: 'Write one such as 2.1.0.' },
    });
}

function requiredText(description: string, hint: string): z.ZodType<string> {
  const trimmed = (written: unknown, context: z.RefinementCtx): unknown =>
    (typeof written === 'string' ? written.trim() : written) || report(context, { message: 'is missing.', hint });
  return z.preprocess(trimmed, text(description));
}

function repositoryName(): z.ZodType<string> {
  const hint = 'Write it as owner/name.';
  return requiredText('owner/name', hint).refine((name) => /^\w[\w-]*\/[\w.-]+$/.test(name), {
    params: { message: 'is not a repository.', hint: `${hint} For a folder, use "baton holdout <folder>".` },
  });
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
