import { FeatureFlags } from '@actions/expressions/features';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { convertOn } from '@actions/workflow-parser/model/converter/events';
import { handleTemplateTokenErrors } from '@actions/workflow-parser/model/converter/handle-errors';
import { convertJobs } from '@actions/workflow-parser/model/converter/jobs';
import type { EventsConfig } from '@actions/workflow-parser/model/workflow-template';
import { z } from 'zod';
import type { Permissions } from '../server/tokens.js';
import { cacheModeExcuse } from './cache-mode.js';
import { Expression } from './expressions.js';
import { readTokens, template } from './template.js';

const condition = z.instanceof(Expression).default(new Expression('success()'));
const permissions = z.custom<Permissions>().optional();
const runSettings = { shell: template, 'working-directory': template };
const defaults = z.strictObject({ run: z.strictObject(runSettings).optional() }).optional();

/** Accepted, and without effect here. */
const inert = z.unknown().optional();

export const stepSchema = z.strictObject({
  id: z.string().optional(),
  name: template,
  if: condition,
  env: template,
  'continue-on-error': template,
  'timeout-minutes': inert,
  run: template,
  ...runSettings,
  uses: z.string().optional(),
  with: template,
});

const jobSchema = z.strictObject({
  name: template,
  needs: z.union([z.array(z.string()), z.string().transform((id) => [id])]).default([]),
  if: condition,
  permissions,
  strategy: template,
  'continue-on-error': template,
  env: template,
  defaults,
  outputs: template,
  steps: z.array(stepSchema).default([]),
  uses: z.string().optional(),
  with: template,
  secrets: template,
  'runs-on': template,
  /** A workflow may have these, but the rig refuses to run such a job. */
  services: inert,
  'timeout-minutes': inert,
  concurrency: template,
});

const required = z.boolean().optional();
const callSchema = z.object({
  inputs: z.record(z.string(), z.object({ type: z.string(), required, default: template })).default({}),
  secrets: z.record(z.string(), z.object({ required }).nullable()).default({}),
  outputs: z.record(z.string(), z.object({ value: template })).default({}),
});

const workflowSchema = z.strictObject({
  name: z.string().optional(),
  permissions,
  env: template,
  defaults,
  jobs: z.record(z.string(), jobSchema),
  on: z.custom<{ workflow_call?: unknown }>(),
  'run-name': template,
  concurrency: template,
});

export type StepDefinition = z.infer<typeof stepSchema>;
export type JobDefinition = z.infer<typeof jobSchema>;

/** The repository and the commit that a workflow file comes from. */
export interface Source {
  repository: string;
  ref: string;
  sha: string;
}

export interface Workflow extends z.infer<typeof workflowSchema> {
  path: string;
  source: Source;
  events: EventsConfig;
  /** What it declares under `workflow_call`. */
  call: z.infer<typeof callSchema>;
}

const parsed = new Map<string, Omit<Workflow, 'source'>>();

/** Every event reads every workflow, and parsing is slow, so each text is parsed once. */
export function readWorkflow(path: string, content: string): Omit<Workflow, 'source'> {
  const key = `${path}\0${content}`;
  const workflow = parsed.get(key) ?? parse(path, content);
  parsed.set(key, workflow);
  return workflow;
}

function parse(path: string, content: string): Omit<Workflow, 'source'> {
  const { context, value } = parseWorkflow({ name: path, content }, new NoOperationTraceWriter());
  // Conversion finds what the schema cannot, such as a cycle in `needs`. The library's own entry to it is asynchronous.
  context.state.featureFlags = new FeatureFlags();
  const convert = <Model>(key: string, converter: (...args: Parameters<typeof convertOn>) => Model) => {
    const token = value?.assertMapping('root').find(key);
    return token && handleTemplateTokenErrors(token, context, undefined, () => converter(context, token));
  };
  const events = convert('on', convertOn);
  convert('jobs', convertJobs);
  const isExcused = cacheModeExcuse(content);
  const errors = context.errors.getErrors().filter((error) => !isExcused(error.rawMessage, error.range?.start.line));
  if (!value || !events || errors.length > 0) throw new Error(`The workflow is not valid:\n${errors.join('\n')}`);
  const workflow = readTokens(value, workflowSchema, path);
  return { ...workflow, path, events, call: callSchema.parse(workflow.on.workflow_call ?? {}) };
}
