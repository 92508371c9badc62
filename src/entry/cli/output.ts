import picocolors from 'picocolors';
import type { Ending } from '../../core/journal/events.js';
import { type Diagnostic, formatDiagnostic } from '../../playbook/diagnostics.js';
import { type Colors, plain } from '../../report/style.js';

export const EXIT = { passed: 0, failed: 1, badInput: 2, unfinished: 3 };

export function exitCodeOf(ending: Ending | undefined): number {
  if (ending?.misconfigured) return EXIT.badInput;
  return ending?.status === 'passed' || ending?.status === 'failed' ? EXIT[ending.status] : EXIT.unfinished;
}

/** With `--json`, stdout gets one document and all else goes to stderr. */
export class Output {
  readonly json: boolean;
  /** Where text for people goes. */
  readonly stream: NodeJS.WriteStream;
  readonly colors: Colors;

  constructor(json: boolean) {
    this.json = json;
    this.stream = json ? process.stderr : process.stdout;
    this.colors = picocolors.createColors(this.stream.isTTY === true && this.stream.hasColors());
    // A reader such as `head` may leave early. The run must not die of it.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  }

  print(text: string): void {
    this.stream.write(`${text}\n`);
  }

  result(document: object, text: string): void {
    if (this.json) process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
    else this.print(text);
  }

  complain(text: string): void {
    process.stderr.write(`${plain(text)}\n`);
  }

  diagnostics(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.complain(formatDiagnostic(diagnostic));
  }
}
