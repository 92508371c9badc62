import path from 'node:path';
import { tryRead } from '../../support/files.js';
import { readText } from '../../support/read-text.js';
import { secretsIn } from '../../support/secrets/find.js';
import { Redactor } from '../../support/secrets/redactor.js';
import { listSome } from '../../support/text.js';
import type { Change } from '../../workspace/change-set.js';
import type { Engine } from '../engine.js';

export function describeViolations(violations: Change[]): string | undefined {
  if (violations.length === 0) return undefined;
  const files = listSome(
    violations.map(({ file, how }) => `${file} (${how})`),
    10,
  );
  return `it touched protected files, which was undone: ${files}. Do the task without changing them`;
}

/** Names the files that hold a secret, and the variables whose values they are. */
export function describeSecrets({ top, env }: Engine, files: string[]): string | undefined {
  if (files.length === 0) return undefined;
  const text = files.map((file) => tryRead(() => readText(path.join(top, file)))).join();
  const names = Object.keys(env).filter((name) => new Redactor(secretsIn({ [name]: env[name] })).finds(text));
  return `its change was refused, because it puts a secret in ${listSome(files)}${names.length > 0 ? ` (the value of ${listSome(names)})` : ''}. Take it out`;
}
