import { data, Evaluator, type Expr, Lexer, Parser, wellKnownFunctions } from '@actions/expressions';
import { Binary, type ExprVisitor, Literal } from '@actions/expressions/ast';
import { type Token, TokenType } from '@actions/expressions/lexer';
import { LRUCache } from 'lru-cache';
import type { Json } from '../ci-job.js';
import {
  Expression,
  isKnown,
  isMap,
  lookUp,
  shownText,
  type Template,
  textOf,
  Unknown,
  unknownsIn,
  type Value,
  type ValueMap,
} from './values.js';

/**
 * Evaluates expressions of which some values are not known. GitHub's library parses them and applies each operator and
 * function. This file only decides what follows from an unknown operand.
 */

const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');

/** A recipe is the job as it runs when nothing has failed. */
const STATUS: Record<string, boolean> = { success: true, always: true, failure: false, cancelled: false };

const FUNCTIONS = [...Object.keys(STATUS), 'hashFiles'].map((name) => ({ name, minArgs: 0, maxArgs: 255 }));

/** Every leg of a matrix has the same expressions. */
const trees = new LRUCache<string, Expr>({ max: 2000, memoMethod: parse });

export function evaluate(template: Template | undefined, contexts: ValueMap): Value {
  if (template instanceof Expression) {
    try {
      return visit(trees.memo(template.source), contexts);
    } catch {
      // Such as `fromJSON` of a value that only another event has.
      return new Unknown(template.source);
    }
  }
  if (Array.isArray(template)) return template.map((item) => evaluate(item, contexts));
  if (!isMap(template)) return template ?? null;
  return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, evaluate(value, contexts)]));
}

/** For `env` and `with`. */
export function evaluateMap(template: Template | undefined, contexts: ValueMap): ValueMap {
  const value = evaluate(template, contexts);
  return isMap(value) ? value : {};
}

/** Decides an `if`, which needs no `${{ }}`. Absent if that cannot be done. */
export function decide(condition: Template | undefined, contexts: ValueMap): boolean | undefined {
  if (condition === undefined || condition === null || condition === '') return true;
  return truthOf(evaluate(typeof condition === 'string' ? new Expression(condition) : condition, contexts));
}

export function truthOf(value: Value): boolean | undefined {
  const assumed = value instanceof Unknown ? value.hints.assumed : value;
  return assumed === undefined ? undefined : Boolean(assumed);
}

function parse(source: string): Expr {
  return new Parser(new Lexer(source).lex().tokens.map(adjust), CONTEXTS, FUNCTIONS).parse();
}

function adjust(token: Token, index: number, tokens: Token[]): Token {
  // The library's lexer unescapes only the first `''` of a string, where the runner unescapes all.
  if (token.type === TokenType.STRING) return { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") };
  if (token.type !== TokenType.STAR) return token;
  // The library's node for `*` cannot be visited, so it is read as a property of that name.
  return {
    ...token,
    value: '*',
    type: tokens[index - 1]?.type === TokenType.DOT ? TokenType.IDENTIFIER : TokenType.STRING,
  };
}

function visit(tree: Expr, contexts: ValueMap): Value {
  const inner = (node: Expr): Value => node.accept(visitor);
  const visitor: ExprVisitor<Value> = {
    visitLiteral: ({ literal }) => fromData(literal),
    visitGrouping: ({ group }) => inner(group),
    visitContextAccess: ({ name }) => lookUp(contexts, name.lexeme) ?? null,
    visitIndexAccess: ({ expr, index }) => access(inner(expr), inner(index)),
    visitFunctionCall: ({ functionName, args }) => call(functionName.lexeme.toLowerCase(), args.map(inner)),
    visitLogical: ({ operator, args }) => logical(operator.type === TokenType.OR, args.map(inner)),
    visitUnary: ({ expr }) => not(inner(expr)),
    visitBinary: ({ left, operator, right }) => compare(operator, [inner(left), inner(right)]),
  };
  return inner(tree);
}

function not(operand: Value): Value {
  const truth = truthOf(operand);
  return truth === undefined ? derivedFrom([operand]) : !truth;
}

function compare(operator: Token, operands: Value[]): Value {
  const [left, right] = assume(operands)?.map((operand) => new Literal(toData(operand), operator)) ?? [];
  if (!left || !right) return derivedFrom(operands);
  return fromData(new Evaluator(new Binary(left, operator, right), new data.Dictionary()).evaluate());
}

/** `||` gives its first true operand and `&&` its first false one, or else the last. */
function logical(stopsAt: boolean, operands: Value[]): Value {
  const end = operands.findIndex((operand) => truthOf(operand) === stopsAt);
  const reached = end < 0 ? operands : operands.slice(0, end + 1);
  const last = reached.at(-1) ?? null;
  const undecided = reached.slice(0, -1).filter((operand) => truthOf(operand) === undefined);
  if (undecided.length === 0) return last;
  const { source, hints } = derivedFrom([...undecided, last]);
  return new Unknown(source, { ...hints, assumed: end < 0 ? undefined : stopsAt });
}

/** What `.*` gives. A property of it is taken from each item. */
class Items extends Array<Value> {}

function access(owner: Value, key: Value): Value {
  if (key instanceof Unknown) return derivedFrom([owner, key].filter((each) => each instanceof Unknown));
  if (owner instanceof Items) return Items.from(owner.flatMap((item) => access(item, key)));
  if (key !== '*' || owner instanceof Unknown) return member(owner, String(key));
  return Items.from(typeof owner === 'object' && owner !== null ? Object.values(owner) : []);
}

export function member(owner: Value, key: string): Value {
  if (owner instanceof Unknown) {
    const found = owner.hints.member?.(key);
    return found === undefined ? new Unknown(`${owner.source}.${key}`, { secret: owner.hints.secret }) : found;
  }
  if (Array.isArray(owner)) return owner[Number(key)] ?? null;
  return isMap(owner) ? (lookUp(owner, key) ?? null) : null;
}

function call(name: string, args: Value[]): Value {
  if (name in STATUS) return STATUS[name] ?? null;
  if (name === 'hashfiles') return new Unknown('hashFiles()');
  if (name === 'case') return choose(args);
  if (args.every(isKnown)) return apply(name, args);
  const assumed = assume(args);
  if (assumed && ['contains', 'startswith', 'endswith'].includes(name)) return apply(name, assumed);
  if (name !== 'format' || typeof args[0] !== 'string') return derivedFrom(args);

  const texts = args.map(textOf);
  const isText = texts.every((text) => typeof text === 'string');
  const { source, hints } = derivedFrom(isText ? args : texts);
  return new Unknown(source, {
    ...hints,
    text: isText ? String(apply(name, texts)) : undefined,
    assumed: assumed && apply(name, assumed),
    shown: String(apply(name, args.map(shownText))),
  });
}

function choose([condition = null, value = null, ...rest]: Value[]): Value {
  if (rest.length === 0) return condition;
  const truth = truthOf(condition);
  if (truth === undefined) return derivedFrom([condition]);
  return truth ? value : choose(rest);
}

/** The operands as conditions take them. Absent if one is wholly unknown. */
function assume(operands: Value[]): Json[] | undefined {
  const assumed = operands.map((operand) =>
    operand instanceof Unknown && operand.hints.assumed !== undefined ? operand.hints.assumed : operand,
  );
  return assumed.every(isKnown) ? assumed : undefined;
}

/** What is computed from a secret is a secret. */
function derivedFrom(operands: Value[]): Unknown {
  const unknowns = unknownsIn(operands);
  const cause = unknowns.find(({ hints }) => hints.secret) ?? unknowns[0];
  return new Unknown(cause?.source ?? '', { secret: cause?.hints.secret });
}

function apply(name: string, args: Json[]): Json {
  return fromData(wellKnownFunctions[name]?.call(...args.map(toData)) ?? new data.Null());
}

function toData(value: Json): data.ExpressionData {
  return JSON.parse(JSON.stringify(value), data.reviver);
}

function fromData(value: data.ExpressionData): Json {
  return JSON.parse(JSON.stringify(value, data.replacer));
}
