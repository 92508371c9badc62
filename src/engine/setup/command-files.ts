import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { readText } from '../../support/read-text.js';

/** What set-up has added to the environment of later commands. */
export interface Exports {
  variables: Record<string, string>;
  /** These go in front of `PATH`, in this order. */
  folders: string[];
}

/** Only the first two are read. The others are there for scripts that write to them. */
const FILES = ['GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_STEP_SUMMARY'];

/** Makes Baton's own copies of the runner's command files in `folder`, and returns the variables that name them. */
export function createCommandFiles(folder: string): Record<string, string> {
  for (const name of FILES) fs.writeFileSync(path.join(folder, name), '');
  return Object.fromEntries(FILES.map((name) => [name, path.join(folder, name)]));
}

export function readCommandFiles(folder: string): Exports {
  const read = (name: string): string => tryRead(() => readText(path.join(folder, name))) ?? '';
  return parseExports(read('GITHUB_ENV'), read('GITHUB_PATH'));
}

/** Reads the two files as the runner does. An error gives the line's number and not its text, which may be a secret. */
export function parseExports(envFile: string, pathFile: string): Exports {
  const variables = new Map<string, string>();
  const lines = envFile.split(/\r?\n/);
  for (let at = 0; at < lines.length; at++) {
    if (!lines[at]) continue;
    const [, name, operator, rest = ''] = /^([^=]+?)(=|<<)(.*)$/s.exec(lines[at] ?? '') ?? [];
    const end = operator === '<<' && rest ? lines.indexOf(rest, at + 1) : -1;
    if (!name || (operator === '<<' && end === -1)) {
      throw new UserError(
        `Line ${at + 1} of $GITHUB_ENV is neither NAME=value, nor NAME<<END with a later line that is END.`,
      );
    }
    variables.set(name, operator === '=' ? rest : lines.slice(at + 1, end).join('\n'));
    at = Math.max(at, end);
  }
  // The runner refuses this one too: it would load code into every Node program, the agent's CLI among them.
  variables.delete('NODE_OPTIONS');
  return { variables: Object.fromEntries(variables), folders: pathFile.split(/\r?\n/).filter(Boolean).reverse() };
}

export function withExports(earlier: Exports, later: Exports): Exports {
  return {
    variables: { ...earlier.variables, ...later.variables },
    folders: [...new Set([...later.folders, ...earlier.folders])],
  };
}
