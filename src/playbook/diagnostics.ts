import { UserError } from '../support/errors.js';
import { plural } from '../support/text.js';
import type { Location } from './model.js';

export interface Diagnostic extends Location {
  severity: 'error' | 'warning';
  message: string;
  /** What the user can do about it. */
  hint: string;
  /** Set when the error is that a file is missing: the paths at which it was looked for, from the project's root. */
  missing?: string[];
}

/** Collects the errors and warnings of a set of files, so that the user sees them all at once. */
export class Findings {
  #found: Diagnostic[] = [];

  error({ file, line }: Location, message: string, hint: string): void {
    this.#found.push({ severity: 'error', file, line, message, hint });
  }

  missingFile({ file, line }: Location, missing: string[], message: string, hint: string): void {
    this.#found.push({ severity: 'error', file, line, message, hint, missing });
  }

  warn({ file, line }: Location, message: string, hint: string): void {
    this.#found.push({ severity: 'warning', file, line, message, hint });
  }

  /** Forgets what was found in other files. */
  keepOnly(file: string): void {
    this.#found = this.#found.filter((diagnostic) => diagnostic.file === file);
  }

  get hasErrors(): boolean {
    return this.#found.some(isError);
  }

  get all(): Diagnostic[] {
    const distinct = new Map(this.#found.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic]));
    return [...distinct.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  }
}

export class InvalidPlaybook extends UserError {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(isError);
    super([...errors.map(formatDiagnostic), `${plural(errors.length, 'error')}. Nothing was run.`].join('\n'));
    this.diagnostics = diagnostics;
  }
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function formatDiagnostic({ file, line, severity, message, hint }: Diagnostic): string {
  return `${file}:${line}: ${severity}: ${message} ${hint}`;
}
