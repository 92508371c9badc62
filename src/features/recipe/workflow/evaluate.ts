import { data, Evaluator, type Expr, Lexer, Parser, wellKnownFunctions } from '@actions/expressions';
import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Star,
  Unary,
} from '@actions/expressions/ast';
import { TokenType } from '@actions/expressions/lexer';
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
  // The library's lexer unescapes only the first `''` of a string, where the runner unescapes all.
  const tokens = new Lexer(source)
    .lex()
    .tokens.map((token) =>
      token.type === TokenType.STRING ? { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") } : token,
    );
  return new Parser(tokens, CONTEXTS, FUNCTIONS).parse();
}

function visit(node: Expr, contexts: ValueMap): Value {
  const inner = (child: Expr): Value => visit(child, contexts);
  if (node instanceof Grouping) return inner(node.group);
  if (node instanceof ContextAccess) return lookUp(contexts, node.name.lexeme) ?? null;
  if (node instanceof Logical) return logical(node.operator.type === TokenType.OR, node.args.map(inner));
  if (node instanceof IndexAccess) return access(node, inner);
  if (node instanceof FunctionCall) return call(node.functionName.lexeme.toLowerCase(), node.args.map(inner));
  if (node instanceof Unary) {
    const operand = inner(node.expr);
    const truth = truthOf(operand);
    return truth === undefined ? derivedFrom([operand]) : !truth;
  }
  if (node instanceof Binary) {
    const operands = [inner(node.left), inner(node.right)];
    const [left, right] = assume(operands)?.map((operand) => new Literal(toData(operand), node.operator)) ?? [];
    return left && right ? run(new Binary(left, node.operator, right)) : derivedFrom(operands);
  }
  return run(node);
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

function access(node: IndexAccess, inner: (child: Expr) => Value): Value {
  const owner = inner(node.expr);
  if (node.index instanceof Star) {
    if (owner instanceof Unknown) return owner.hints.member?.('*') ?? derivedFrom([owner]);
    return typeof owner === 'object' && owner !== null ? Object.values(owner) : [];
  }
  const key = inner(node.index);
  if (key instanceof Unknown) return derivedFrom([owner, key].filter((each) => each instanceof Unknown));
  if (Array.isArray(owner) && isFiltered(node.expr)) return owner.map((item) => member(item, String(key)));
  return member(owner, String(key));
}

/** After `.*`, a property is taken from each item. */
function isFiltered(node: Expr): boolean {
  return node instanceof IndexAccess && (node.index instanceof Star || isFiltered(node.expr));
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

function run(node: Expr): Json {
  return fromData(new Evaluator(node, new data.Dictionary()).evaluate());
}

function toData(value: Json): data.ExpressionData {
  return JSON.parse(JSON.stringify(value), data.reviver);
}

function fromData(value: data.ExpressionData): Json {
  return JSON.parse(JSON.stringify(value, data.replacer));
}
