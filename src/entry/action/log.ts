import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Observer } from '../../engine/local-run-options.js';
import { type Diagnostic, isError } from '../../playbook/diagnostics.js';
import type { Location } from '../../playbook/model.js';
import { POLICY_FILE } from '../../policy/policy.js';
import { LiveLog } from '../../report/live-log.js';
import { NO_COLORS, plain } from '../../report/style.js';
import { clip } from '../../support/text.js';

/** GitHub keeps this many annotations of each level in a step, and cuts a message at 4,096 characters. */
const MOST_ANNOTATIONS = 10;
const LONGEST_ANNOTATION = 3_500;
const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

/** The runner obeys `::name::` at the start of a line and `##[name]` anywhere in it. */
function withoutCommands(text: string): string {
  return plain(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/gm, '$1: ');
}

/** The job's log, annotations and step summary. */
export class JobLog implements Observer {
  readonly #liveLog = new LiveLog((line) => this.print(line), NO_COLORS);
  readonly #counts = { error: 0, warning: 0, notice: 0 };
  /** The project's folder, from the top of the repository. */
  project = '.';

  print(text: string): void {
    core.info(withoutCommands(text));
  }

  event(run: Run, event: JournalEvent): void {
    this.#liveLog.event(run, event);
  }

  output(source: string, text: string): void {
    this.#liveLog.output(source, text);
  }

  diagnostics(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      this.annotate(isError(diagnostic) ? 'error' : 'warning', `${diagnostic.message} ${diagnostic.hint}`, diagnostic);
    }
  }

  warn(message: string): void {
    this.annotate('warning', message);
  }

  annotate(level: keyof typeof ANNOTATE, message: string, location?: Location): void {
    const file =
      location && (location.file === POLICY_FILE ? location.file : path.posix.join(this.project, location.file));
    const text = withoutCommands(clip(message, LONGEST_ANNOTATION));
    // The last annotation is kept for the step's own verdict.
    if (++this.#counts[level] < MOST_ANNOTATIONS) ANNOTATE[level](text, { file, startLine: location?.line });
    else this.print(`${level}: ${location ? `${file}:${location.line}: ` : ''}${text}`);
  }

  /** Marks each of these tasks that has failed or awaits review, in its own file. */
  annotateTasks(run: Run, ids: Iterable<string>): void {
    for (const id of ids) {
      const { failure, waitingFor } = run.stateOf(id);
      const location = run.graph.byId.get(id)?.location;
      if (failure) this.annotate('error', `${id}: ${failure.message}`, location);
      if (waitingFor === 'review') this.annotate('notice', `${id} awaits review.`, location);
    }
  }

  fail(message: string): void {
    core.setFailed(withoutCommands(clip(message, LONGEST_ANNOTATION)));
  }

  summary(markdown: string): void {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (file) fs.appendFileSync(file, markdown);
  }
}
