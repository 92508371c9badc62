import {
  isBasicExpression,
  isBoolean,
  isMapping,
  isNumber,
  isSequence,
  isString,
  NoOperationTraceWriter,
} from '@actions/workflow-parser';
import { ACTION_ROOT } from '@actions/workflow-parser/actions/action-constants';
import { getActionSchema } from '@actions/workflow-parser/actions/action-schema';
import { TemplateContext, TemplateValidationErrors } from '@actions/workflow-parser/templates/template-context';
import { readTemplate } from '@actions/workflow-parser/templates/template-reader';
import type { LiteralToken } from '@actions/workflow-parser/templates/tokens/literal-token';
import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/template-token';
import { WORKFLOW_ROOT } from '@actions/workflow-parser/workflows/workflow-constants';
import { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';
import { YamlObjectReader } from '@actions/workflow-parser/workflows/yaml-object-reader';
import { UserError } from '../../../support/errors.js';
import { Expression, isMap, type Template, type TemplateMap } from './values.js';

/** Aliases can expand a small file without end. */
const MOST_VALUES = 50_000;

/** GitHub adds keys, events and permissions sooner than its parser learns of them. */
const NEWER_THAN_THE_PARSER = /^Unexpected value '/;

class Reader extends YamlObjectReader {
  private values = 0;

  override allowLiteral(): LiteralToken | undefined {
    if (++this.values > MOST_VALUES) throw new Error(`It is over the limit of ${MOST_VALUES} values`);
    const token = super.allowLiteral();
    // The parser serves editors, so it would take a script with an expression as typed: indented, and not folded.
    return token && isString(token) ? Object.assign(token, { source: token.value }) : token;
  }
}

export function parseWorkflow(file: string, text: string): TemplateMap {
  const { root, errors } = parse(file, text, WORKFLOW_ROOT, getWorkflowSchema());
  const error = errors.find(({ message }) => !NEWER_THAN_THE_PARSER.test(message));
  if (!error && isMap(root) && isMap(root.jobs)) return root;
  throw invalid(file, 'workflow', error ?? errors[0]);
}

/** The runner asks less of an action than the parser does, so only a file without `runs` is refused. */
export function parseAction(file: string, text: string): TemplateMap {
  const { root, errors } = parse(file, text, ACTION_ROOT, getActionSchema());
  if (isMap(root) && isMap(root.runs)) return root;
  throw invalid(file, 'action', errors[0]);
}

interface Problem {
  message: string;
  line?: number;
}

function invalid(file: string, kind: string, { message, line }: Problem = { message: 'It is empty' }): UserError {
  const cause = message.split('\n')[0]?.replace(/[.:]$/, '');
  return new UserError(`${file}${line ? `:${line}` : ''}: This is not a valid ${kind}. ${cause}. Correct the file.`);
}

function parse(
  file: string,
  text: string,
  definition: string,
  schema: TemplateContext['schema'],
): { root: Template; errors: Problem[] } {
  const context = new TemplateContext(new TemplateValidationErrors(), schema, new NoOperationTraceWriter());
  const id = context.getFileId(file);
  const reader = new Reader(id, text);
  const token = reader.errors.length === 0 ? readTemplate(context, definition, reader, id) : undefined;
  const errors = [
    ...reader.errors.map(({ message, range }) => ({ message, line: range?.start.line })),
    ...context.errors.getErrors().map(({ rawMessage, range }) => ({ message: rawMessage, line: range?.start.line })),
  ];
  return { root: token ? toTemplate(token) : null, errors };
}

function toTemplate(token: TemplateToken): Template {
  if (isBasicExpression(token)) return new Expression(token.expression);
  // The parser leaves an expression that it rejects as text, which must not pass for a plain value.
  if (isString(token)) return token.value.includes('${{') ? new Expression(token.value) : token.value;
  if (isNumber(token) || isBoolean(token)) return token.value;
  if (isSequence(token)) return [...token].map(toTemplate);
  if (!isMapping(token)) return null;
  return Object.fromEntries([...token].map(({ key, value }) => [key.toString(), toTemplate(value)]));
}
