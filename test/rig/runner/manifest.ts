import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { z } from 'zod';
import { WorkflowError } from '../errors.js';
import type { Strings } from '../types.js';
import { Expression, evaluateText } from '../workflow/expressions.js';
import { stepSchema } from '../workflow/parse.js';
import { readTokens, template } from '../workflow/template.js';
import type { ActionCall } from './actions.js';

const javaScript = z.strictObject({
  using: z.enum(['node20', 'node24']),
  main: z.string(),
  post: z.string().optional(),
  'post-if': z.union([z.string(), z.instanceof(Expression).transform(({ source }) => source)]).default('always()'),
});

const composite = z.strictObject({ using: z.literal('composite'), steps: z.array(stepSchema) });

const manifestSchema = z.object({
  inputs: z.record(z.string(), z.object({ default: template })).default({}),
  outputs: z.record(z.string(), z.object({ value: template })).default({}),
  runs: z.discriminatedUnion('using', [javaScript, composite]),
});

export type Manifest<Runs = z.infer<typeof manifestSchema>['runs']> = Omit<z.infer<typeof manifestSchema>, 'runs'> & {
  runs: Runs;
};
export type JavaScriptManifest = Manifest<z.infer<typeof javaScript>>;
export type CompositeManifest = Manifest<z.infer<typeof composite>>;

export function readManifest(folder: string): Manifest {
  const path = ['action.yml', 'action.yaml'].map((name) => join(folder, name)).find((file) => existsSync(file));
  if (!path) throw new WorkflowError(`Can't find 'action.yml' or 'action.yaml' under '${folder}'`);
  const file = { name: path, content: readFileSync(path, 'utf8') };
  const { context, value } = parseAction(file, new NoOperationTraceWriter());
  const errors = context.errors.getErrors();
  if (!value || errors.length > 0) throw new WorkflowError(`Failed to load ${path}:\n${errors.join('\n')}`);
  return readTokens(value, manifestSchema, path);
}

/** What was given, and the defaults of the rest. Like the real runner, this does not enforce `required`. */
export function inputsOf(manifest: Manifest, { inputs, scope }: ActionCall): Strings {
  const defaults = Object.entries(manifest.inputs).filter(([name]) => !isAmong(name, inputs));
  return {
    ...inputs,
    ...Object.fromEntries(defaults.map(([name, input]) => [name, evaluateText(input.default, scope)])),
  };
}

export function warnOfUnknownInputs(manifest: Manifest, { inputs, machine }: ActionCall): void {
  const unknown = Object.keys(inputs).filter((name) => !isAmong(name, manifest.inputs));
  if (unknown.length === 0) return;
  const quoted = (names: string[]) => names.map((name) => `'${name}'`).join(', ');
  const declared = quoted(Object.keys(manifest.inputs));
  machine.log.annotate('warning', `Unexpected input(s) ${quoted(unknown)}, valid inputs are [${declared}]`);
}

function isAmong(name: string, inputs: object): boolean {
  return Object.keys(inputs).some((other) => other.toLowerCase() === name.toLowerCase());
}
