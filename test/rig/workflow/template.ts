import { isBasicExpression, isBoolean, isMapping, isNumber, isSequence, isString } from '@actions/workflow-parser';
import { ensureStatusFunction } from '@actions/workflow-parser/model/converter/if-condition';
import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/template-token';
import { z } from 'zod';
import { UnsupportedError } from '../errors.js';
import { Expression, type Template } from './expressions.js';

/** A value whose shape GitHub's parser has already checked. */
export const template = z.custom<Template>().optional();

/**
 * Reads the parser's token tree, since its converted model leaves out `with`, `permissions` and more. The schema
 * lists what the rig models, and is strict so that nothing else is ignored.
 */
export function readTokens<Shape>(root: TemplateToken, schema: z.ZodType<Shape>, path: string): Shape {
  const result = schema.safeParse(toTemplate(root));
  if (!result.success) throw new UnsupportedError(`this in ${path}:\n${z.prettifyError(result.error)}`);
  return result.data;
}

function toTemplate(token: TemplateToken): Template {
  if (isBasicExpression(token)) return new Expression(token.expression);
  if (isString(token) || isNumber(token) || isBoolean(token)) return token.value;
  if (isSequence(token)) return [...token].map(toTemplate);
  if (!isMapping(token)) return null;
  const entries = [...token].map(({ key, value }) => {
    if (key.isExpression) throw new UnsupportedError(`an expression as a key: ${key}`);
    const isCondition = ['job-if', 'step-if'].includes(key.definition?.key ?? '');
    return [key.toString(), isCondition ? toCondition(value) : toTemplate(value)];
  });
  return Object.fromEntries(entries);
}

/** A condition needs no `${{ }}`, and implies `success()` unless it calls a status function. */
function toCondition(token: TemplateToken): Expression {
  const source = isBasicExpression(token) ? token.expression : token.toString().trim();
  return new Expression(ensureStatusFunction(source || 'success()', token.definitionInfo));
}
