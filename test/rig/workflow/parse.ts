import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { ErrorPolicy } from '@actions/workflow-parser/model/convert';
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

const stepSchema = z.strictObject({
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
  steps: z.array(stepSchema),
  'runs-on': inert,
  'timeout-minutes': inert,
  concurrency: inert,
});

const workflowSchema = z.strictObject({
  name: z.string().optional(),
  permissions,
  env: template,
  defaults,
  jobs: z.record(z.string(), jobSchema),
  on: inert,
  'run-name': inert,
  concurrency: inert,
});

export type StepDefinition = z.infer<typeof stepSchema>;
export type JobDefinition = z.infer<typeof jobSchema>;
export type Workflow = z.infer<typeof workflowSchema> & { path: string; events: EventsConfig };

export async function readWorkflow(path: string, content: string): Promise<Workflow> {
  const { context, value } = parseWorkflow({ name: path, content }, new NoOperationTraceWriter());
  // Conversion finds what the schema cannot, such as a cycle in `needs`.
  const options = { errorPolicy: ErrorPolicy.TryConversion };
  const model = value && (await convertWorkflowTemplate(context, value, undefined, options));
  const isExcused = cacheModeExcuse(content);
  const errors = context.errors.getErrors().filter((error) => !isExcused(error.rawMessage, error.range?.start.line));
  if (!value || !model || errors.length > 0) throw new Error(`The workflow is not valid:\n${errors.join('\n')}`);
  return { ...readTokens(value, workflowSchema, path), path, events: model.events };
}
