import { limits } from '../limits.js';
import { Sightings } from '../sightings.js';
import type { Annotation, Command, Job, Strings } from '../types.js';
import { Masks } from './masks.js';

/** Everything that a job shows, masked and cut to GitHub's limits. */
export class JobLog {
  readonly masks = new Masks();
  readonly commands: Command[] = [];
  readonly #lines = new Sightings<string>();
  readonly #annotations: Annotation[] = [];
  readonly #summaries: string[] = [];
  #firstAnnotationOfStep = 0;

  /** Unlike GitHub's, the log does not repeat a step's script, so that a test finds only what was really printed. */
  beginStep(name: string): void {
    this.#firstAnnotationOfStep = this.#annotations.length;
    this.write(`##[step]${name}`);
  }

  write(line: string): void {
    this.#lines.add(this.masks.apply(line));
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

  report(): Pick<Job, 'log' | 'summary' | 'annotations' | 'commands'> {
    const log = this.#lines.items.join('\n');
    return { log, summary: this.#summaries.join('\n'), annotations: this.#annotations, commands: this.commands };
  }
}
