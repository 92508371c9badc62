import { isDeepStrictEqual } from 'node:util';
import { WorkflowError } from '../errors.js';
import type { Json, MatrixValues } from '../types.js';
import { isMapping } from './expressions.js';

export interface Strategy {
  /** Absent for a job without a matrix. */
  legs?: MatrixValues[];
  failFast: boolean;
  maxParallel: number;
}

export function readStrategy(strategy: Json): Strategy {
  if (!isMapping(strategy)) throw unexpected(strategy);
  const legs = strategy.matrix === undefined ? undefined : expandMatrix(strategy.matrix);
  const { 'fail-fast': failFast = true, 'max-parallel': maxParallel = legs?.length ?? 1 } = strategy;
  if (typeof failFast !== 'boolean') throw unexpected(failFast);
  if (typeof maxParallel !== 'number' || !Number.isInteger(maxParallel) || maxParallel < 1)
    throw unexpected(maxParallel);
  return { legs, failFast, maxParallel };
}

export function expandMatrix(matrix: Json): MatrixValues[] {
  if (!isMapping(matrix)) throw unexpected(matrix);
  const { include = [], exclude = [], ...vectors } = matrix;
  const exclusions = mappings(exclude);
  const stray = exclusions.flatMap(Object.keys).find((key) => !(key in vectors));
  if (stray) throw new WorkflowError(`Matrix exclude key '${stray}' does not match any key within the matrix`);
  const original = product(vectors).filter((leg) => !exclusions.some((exclusion) => contains(leg, exclusion)));

  // An entry extends every original leg that it does not contradict. If there is none, it is a leg of its own.
  const added: MatrixValues[] = [];
  for (const entry of mappings(include)) {
    const filter = Object.fromEntries(Object.entries(entry).filter(([key]) => key in vectors));
    const extended = original.filter((leg) => contains(leg, filter));
    for (const leg of extended) Object.assign(leg, { ...entry, ...pick(leg, Object.keys(vectors)) });
    if (extended.length === 0) added.push(entry);
  }
  if (original.length + added.length === 0) throw new WorkflowError('Matrix must define at least one vector');
  return [...original, ...added];
}

/** The values as GitHub lists them after a job's name. */
export function describeLeg(value: Json): string {
  return typeof value === 'object' && value !== null ? Object.values(value).map(describeLeg).join(', ') : `${value}`;
}

function product(vectors: Record<string, Json>): MatrixValues[] {
  if (Object.keys(vectors).length === 0) return [];
  let legs: MatrixValues[] = [{}];
  for (const [name, values] of Object.entries(vectors)) {
    if (!Array.isArray(values)) throw unexpected(values);
    if (values.length === 0) throw new WorkflowError(`Matrix vector '${name}' does not contain any values`);
    legs = legs.flatMap((leg) => values.map((value) => ({ ...leg, [name]: value })));
  }
  return legs;
}

function contains(whole: Json | undefined, part: Json): boolean {
  if (!isMapping(whole) || !isMapping(part)) return isDeepStrictEqual(whole, part);
  return Object.entries(part).every(([key, value]) => contains(whole[key], value));
}

function pick(leg: MatrixValues, keys: string[]): MatrixValues {
  return Object.fromEntries(Object.entries(leg).filter(([key]) => keys.includes(key)));
}

function mappings(list: Json): MatrixValues[] {
  if (!Array.isArray(list) || !list.every(isMapping)) throw unexpected(list);
  return list;
}

function unexpected(value: Json): WorkflowError {
  return new WorkflowError(`Unexpected value ${JSON.stringify(value)}`);
}
