import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import type { FunctionDefinition } from '@actions/expressions/funcs/info';
import { type Token, TokenType } from '@actions/expressions/lexer';
import { truthy } from '@actions/expressions/result';
import { UnsupportedError, WorkflowError } from '../errors.js';
import type { Json, Strings } from '../types.js';

/** What stood inside `${{ }}`. The parser turns text with several of them into one call of `format`. */
export class Expression {
  constructor(readonly source: string) {}
}

export type Template = null | boolean | number | string | Expression | Template[] | { [key: string]: Template };

export interface Scope {
  contexts: Record<string, unknown>;
  /** What the status functions return. */
  status?: { success: boolean; failure: boolean; cancelled: boolean };
}

/** On GitHub these have more properties than here, and reading a missing one as null would hide the gap. */
const partialContexts = ['github', 'runner', 'job'];

class PartialContext extends data.Dictionary {
  constructor(
    private readonly name: string,
    known: data.Dictionary,
  ) {
    super(...known.pairs());
  }

  override get(key: string): data.ExpressionData {
    const value = super.get(key);
    if (value === undefined) throw new UnsupportedError(`${this.name}.${key}`);
    return value;
  }
}

export function evaluate(template: Template, scope: Scope): Json {
  if (template instanceof Expression) return JSON.parse(JSON.stringify(run(template, scope), data.replacer));
  if (Array.isArray(template)) return template.map((item) => evaluate(item, scope));
  if (template === null || typeof template !== 'object') return template;
  return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, evaluate(value, scope)]));
}

export function isTrue(template: Template | undefined, scope: Scope): boolean {
  return template instanceof Expression ? truthy(run(template, scope)) : template === true;
}

export function evaluateText(template: Template | undefined, scope: Scope): string {
  return asText(evaluate(template ?? null, scope));
}

/** For `env`, `with` and `outputs`. */
export function evaluateStrings(template: Template | undefined, scope: Scope): Strings {
  const mapping = evaluate(template ?? {}, scope);
  if (!isMapping(mapping)) throw new WorkflowError(`Expected a mapping, not ${JSON.stringify(mapping)}`);
  return Object.fromEntries(Object.entries(mapping).map(([key, value]) => [key, asText(value)]));
}

export function isMapping(value: Json | undefined): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function asText(value: Json): string {
  if (value === null) return '';
  if (typeof value !== 'object') return String(value);
  throw new WorkflowError(`A ${Array.isArray(value) ? 'sequence' : 'mapping'} was not expected`);
}

function run({ source }: Expression, scope: Scope): data.ExpressionData {
  const functions = functionsOf(scope);
  try {
    const tree = new Parser(tokensOf(source), Object.keys(scope.contexts), functions).parse();
    const byName = new Map(functions.map((definition) => [definition.name.toLowerCase(), definition]));
    return new Evaluator(tree, contextsOf(scope), byName).evaluate();
  } catch (error) {
    if (error instanceof UnsupportedError) throw error;
    throw new WorkflowError(`Error when evaluating '${source}': ${(error as Error).message}`);
  }
}

/** The library's lexer unescapes only the first `''` of a string, where the runner unescapes all. */
function tokensOf(source: string): Token[] {
  const { tokens } = new Lexer(source).lex();
  return tokens.map((token) =>
    token.type === TokenType.STRING ? { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") } : token,
  );
}

function contextsOf({ contexts }: Scope): data.Dictionary {
  const pairs = Object.entries(contexts).map(([key, context]) => {
    const value = JSON.parse(JSON.stringify(context), data.reviver);
    return { key, value: partialContexts.includes(key) ? new PartialContext(key, value) : value };
  });
  return new data.Dictionary(...pairs);
}

function functionsOf({ status }: Scope): FunctionDefinition[] {
  const statusFunctions = Object.entries({ ...status, always: true }).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const call = () => {
    throw new UnsupportedError('hashFiles()');
  };
  return [...statusFunctions, { name: 'hashFiles', minArgs: 1, maxArgs: 255, call }];
}
