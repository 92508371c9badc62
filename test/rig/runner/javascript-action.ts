import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { z } from 'zod';
import { WorkflowError } from '../errors.js';
import type { Strings } from '../types.js';
import { Expression, evaluateText } from '../workflow/expressions.js';
import { readTokens, template } from '../workflow/template.js';
import type { Action, ActionCall } from './actions.js';

const manifestSchema = z.object({
  inputs: z.record(z.string(), z.object({ default: template })).default({}),
  runs: z.strictObject({
    using: z.enum(['node20', 'node24']),
    main: z.string(),
    post: z.string().optional(),
    'post-if': z.union([z.string(), z.instanceof(Expression).transform(({ source }) => source)]).default('always()'),
  }),
});

type Manifest = z.infer<typeof manifestSchema>;

/** Whichever Node the action asks for, it runs on the one that runs the tests. */
export function loadJavaScriptAction(folder: string, source = { repository: '', ref: '' }): Action {
  const manifest = readManifest(folder);
  const { main, post, 'post-if': condition } = manifest.runs;
  const start = (script: string, call: ActionCall) => {
    const { host, tokens } = call.machine;
    const env = {
      ...inputVariables(manifest, call),
      ...Object.fromEntries(Object.entries(call.state).map(([name, value]) => [`STATE_${name}`, value])),
      GITHUB_ACTION: `__${source.repository.replace('/', '_') || 'self'}`,
      GITHUB_ACTION_REPOSITORY: source.repository,
      GITHUB_ACTION_REF: source.ref,
      ACTIONS_RUNTIME_TOKEN: tokens.runtime,
      ACTIONS_RESULTS_URL: `${host.origin}/`,
    };
    return call.exec([process.execPath, join(folder, script)], { env });
  };
  return {
    main(call) {
      warnOfUnknownInputs(manifest, call);
      return start(main, call);
    },
    post: post === undefined ? undefined : { if: condition, run: (call) => start(post, call) },
  };
}

function readManifest(folder: string): Manifest {
  const path = ['action.yml', 'action.yaml'].map((name) => join(folder, name)).find((file) => existsSync(file));
  if (!path) throw new WorkflowError(`Can't find 'action.yml' or 'action.yaml' under '${folder}'`);
  const file = { name: path, content: readFileSync(path, 'utf8') };
  const { context, value } = parseAction(file, new NoOperationTraceWriter());
  const errors = context.errors.getErrors();
  if (!value || errors.length > 0) throw new WorkflowError(`Failed to load ${path}:\n${errors.join('\n')}`);
  return readTokens(value, manifestSchema, path);
}

/** Like the real runner, this does not enforce `required`. */
function inputVariables(manifest: Manifest, { inputs, scope }: ActionCall): Strings {
  const variables: Strings = {};
  for (const [name, value] of Object.entries(inputs)) variables[variableOf(name)] = value;
  for (const [name, input] of Object.entries(manifest.inputs)) {
    variables[variableOf(name)] ??= evaluateText(input.default, scope);
  }
  return variables;
}

function warnOfUnknownInputs(manifest: Manifest, { inputs, machine }: ActionCall): void {
  const declared = Object.keys(manifest.inputs);
  const unknown = Object.keys(inputs).filter((name) => !declared.map(variableOf).includes(variableOf(name)));
  if (unknown.length === 0) return;
  const quoted = (names: string[]) => names.map((name) => `'${name}'`).join(', ');
  machine.log.annotate('warning', `Unexpected input(s) ${quoted(unknown)}, valid inputs are [${quoted(declared)}]`);
}

function variableOf(input: string): string {
  return `INPUT_${input.replaceAll(' ', '_').toUpperCase()}`;
}
