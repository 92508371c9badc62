import picocolors from 'picocolors';
import type { Ending } from '../../core/journal/events.js';
import { type Diagnostic, formatDiagnostic } from '../../playbook/diagnostics.js';
import { type Colors, plain } from '../../report/style.js';

export const EXIT = { passed: 0, failed: 1, badInput: 2, unfinished: 3 };

export function exitCodeOf(ending: Ending | undefined): number {
  if (ending?.misconfigured) return EXIT.badInput;
  return ending?.status === 'passed' || ending?.status === 'failed' ? EXIT[ending.status] : EXIT.unfinished;
}

export interface Streams {
  stdout: NodeJS.WriteStream;
  stderr: NodeJS.WriteStream;
}

/** With `--json`, stdout gets one document and all else goes to stderr. */
export class Output {
  readonly json: boolean;
  /** Where text for people goes. */
  readonly stream: NodeJS.WriteStream;
  readonly stdout: NodeJS.WriteStream;
  readonly stderr: NodeJS.WriteStream;
  readonly colors: Colors;

  constructor(json: boolean, { stdout, stderr }: Streams) {
    this.stdout = stdout;
    this.stderr = stderr;
    this.json = json;
    this.stream = json ? stderr : stdout;
    this.colors = picocolors.createColors(this.stream.isTTY === true && this.stream.hasColors());
    // A reader such as `head` may close the pipe early, which must not end the run.
    for (const stream of [stdout, stderr]) stream.on('error', () => {});
  }

  print(text: string): void {
    this.stream.write(`${text}\n`);
  }

  result(document: object, text: string): void {
    if (this.json) this.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
    else this.print(text);
  }

  printError(text: string): void {
    this.stderr.write(`${plain(text)}\n`);
  }

  diagnostics(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.printError(formatDiagnostic(diagnostic));
  }
}
