import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WorkflowError } from '../errors.js';
import type { Strings } from '../types.js';
import { splitOnce } from './parse-command.js';

const kinds = ['output', 'env', 'path', 'state', 'step_summary'] as const;
type Kind = (typeof kinds)[number];

/** The files through which one step talks to the runner. */
export class CommandFiles {
  /** `GITHUB_OUTPUT` and the rest. */
  readonly variables: Strings = {};
  readonly #folder: string;
  readonly #id = randomUUID();

  constructor(runnerTemp: string) {
    this.#folder = join(runnerTemp, '_runner_file_commands');
    mkdirSync(this.#folder, { recursive: true });
    for (const kind of kinds) {
      writeFileSync(this.#pathOf(kind), '');
      this.variables[`GITHUB_${kind.toUpperCase()}`] = this.#pathOf(kind);
    }
  }

  text(kind: Kind): string {
    const path = this.#pathOf(kind);
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  }

  /** Reads `name=value` lines and `name<<delimiter` blocks. */
  pairs(kind: Kind): Strings {
    const pairs: Strings = {};
    const lines = this.text(kind).split('\n');
    for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
      if (line === '') continue;
      const [name, delimiter] = splitOnce(line, '<<');
      if (name.includes('=')) {
        const [key, value = ''] = splitOnce(line, '=');
        pairs[key] = value;
        continue;
      }
      if (!name || !delimiter) throw unreadable(kind, `Invalid format '${line}'`);
      const end = lines.indexOf(delimiter);
      if (end === -1) throw unreadable(kind, `Matching delimiter not found '${delimiter}'`);
      pairs[name] = lines
        .splice(0, end + 1)
        .slice(0, -1)
        .join('\n');
    }
    return pairs;
  }

  #pathOf(kind: Kind): string {
    return join(this.#folder, `${kind}_${this.#id}`);
  }
}

function unreadable(kind: Kind, reason: string): WorkflowError {
  return new WorkflowError(`Unable to process file command '${kind}' successfully: ${reason}`);
}
