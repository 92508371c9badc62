import type { Clock } from '../clock.js';
import { limits } from '../limits.js';
import { Sightings } from '../sightings.js';
import type { Annotation, Command, Job, Strings } from '../types.js';
import { Masks } from './masks.js';
import { ServedLog } from './served-log.js';

/** Everything that a job shows, masked and cut to GitHub's limits. */
export class JobLog {
  readonly masks = new Masks();
  readonly commands: Command[] = [];
  readonly #lines = new Sightings<string>();
  readonly #annotations: Annotation[] = [];
  readonly #summaries: string[] = [];
  readonly #served: ServedLog;
  #firstAnnotationOfStep = 0;

  constructor(clock: Clock) {
    this.#served = new ServedLog(clock);
  }

  /** Only the served log has the heading, so that a test finds in the other only what was really printed. */
  beginStep(name: string, heading: string): void {
    this.#firstAnnotationOfStep = this.#annotations.length;
    this.#lines.add(this.masks.apply(`##[step]${name}`));
    this.#served.add(this.masks.apply(heading));
  }

  write(line: string): void {
    const masked = this.masks.apply(line);
    this.#lines.add(masked);
    this.#served.add(masked);
  }

  /** GitHub tells the exit code of a script, and leaves it to an action to say why it failed. */
  reportExit(exitCode: number, isScript: boolean): void {
    const message = this.masks.apply(`Process completed with exit code ${exitCode}.`);
    this.#lines.add(message);
    if (isScript) this.#served.add(`##[error]${message}`);
  }

  annotate(level: Annotation['level'], message: string, properties: Strings = {}): void {
    this.write(`##[${level}]${message}`);
    const alike = this.#annotations.slice(this.#firstAnnotationOfStep).filter((other) => other.level === level);
    if (alike.length >= limits.annotationsPerStepAndLevel) return;
    if (this.#annotations.length >= limits.annotationsPerJob) return;
    this.#annotations.push({
      level,
      message: this.masks.apply(message).slice(0, limits.annotationCharacters),
      properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, this.masks.apply(value)])),
    });
  }

  addSummary(markdown: string): void {
    const bytes = Buffer.byteLength(markdown);
    if (bytes > limits.stepSummaryBytes) {
      const sizes = `up to a size of ${limits.stepSummaryBytes / 1024}k, got ${Math.floor(bytes / 1024)}k`;
      this.annotate('error', `$GITHUB_STEP_SUMMARY upload aborted, supports content ${sizes}`);
    } else if (bytes > 0 && this.#summaries.length < limits.summariesPerJob) {
      this.#summaries.push(this.masks.apply(markdown));
    }
  }

  async waitFor(pattern: string | RegExp): Promise<string> {
    const line = await this.#lines.first((text) =>
      typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text),
    );
    if (line === undefined) throw new Error(`The job ended without logging ${pattern}:\n${this.report().log}`);
    return line;
  }

  close(): void {
    this.#lines.close();
  }

  report(): Pick<Job, 'log' | 'servedLog' | 'summary' | 'annotations' | 'commands'> {
    const log = this.#lines.items.join('\n');
    return {
      log,
      servedLog: this.#served.text(),
      summary: this.#summaries.join('\n'),
      annotations: this.#annotations,
      commands: this.commands,
    };
  }
}
