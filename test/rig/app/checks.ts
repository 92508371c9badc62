import type { Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import { Invalid } from '../server/http.js';
import { checkRunShape } from '../shapes/check-run.js';
import type { Account } from '../state/accounts.js';
import { checkSize } from '../state/sizes.js';
import type { App } from './app.js';

/** The fields have the names that the API gives them. */
export interface CheckRun {
  id: number;
  name: string;
  head_sha: string;
  status: string;
  conclusion: string | null;
  external_id: string;
  details_url: string;
  started_at: string;
  completed_at: string | null;
  output: Record<'title' | 'summary' | 'text', string | null>;
  annotations: Payload[];
  actions: Record<'label' | 'description' | 'identifier', string>[];
}

/** The check runs of an app. */
export class Checks {
  /** Those of every repository, oldest first. */
  readonly all: CheckRun[] = [];
  readonly #hosts = new WeakMap<CheckRun, Host>();

  constructor(private readonly app: App) {}

  of(host: Host): CheckRun[] {
    return this.all.filter((check) => this.#hostOf(check) === host);
  }

  create(host: Host, fields: Payload): CheckRun {
    if (host.repository.resolve(fields.head_sha) !== fields.head_sha) throw new Invalid('No commit found for SHA');
    const check: CheckRun = {
      id: host.nextId(),
      name: fields.name,
      head_sha: fields.head_sha,
      status: 'queued',
      conclusion: null,
      external_id: '',
      details_url: `${host.serverUrl}/apps/${this.app.slug}`,
      started_at: host.clock.timestamp(),
      completed_at: null,
      output: { title: null, summary: null, text: null },
      annotations: [],
      actions: [],
    };
    this.#hosts.set(check, host);
    this.#apply(check, fields);
    this.all.push(check);
    this.#announce('created', check, this.app.bot);
    if (check.conclusion) this.#announce('completed', check, this.app.bot);
    return check;
  }

  update(check: CheckRun, fields: Payload): void {
    this.#apply(check, fields);
    if (fields.conclusion) this.#announce('completed', check, this.app.bot);
  }

  click(check: CheckRun, identifier: string, actor: Account): void {
    const isShown = check.status === 'completed' && check.actions.some((button) => button.identifier === identifier);
    if (!isShown) throw new Error(`The check run '${check.name}' shows no button '${identifier}'`);
    this.#announce('requested_action', check, actor, { requested_action: { identifier } });
  }

  rerequest(check: CheckRun, actor: Account): void {
    if (check.status !== 'completed') throw new Error(`The check run '${check.name}' has not completed`);
    this.#announce('rerequested', check, actor);
  }

  #hostOf(check: CheckRun): Host {
    return this.#hosts.get(check) as Host;
  }

  /** Annotations add up over updates. The description has the limits on buttons. */
  #apply(check: CheckRun, { output: { annotations = [], images: _, ...output } = {}, ...fields }: Payload): void {
    const host = this.#hostOf(check);
    for (const key of ['summary', 'text']) checkSize(host, key, output[key], limits.checkOutputSize);
    if (annotations.length > limits.checkAnnotationsPerRequest) throw new Invalid('There are too many annotations');
    for (const annotation of annotations) this.#checkAnnotation(host, annotation);
    const status = fields.conclusion ? 'completed' : (fields.status ?? check.status);
    const conclusion = status === 'completed' ? (fields.conclusion ?? check.conclusion) : null;
    if (status === 'completed' && !conclusion) throw new Invalid('A completed check run needs a conclusion');
    if (conclusion === 'stale' || !['queued', 'in_progress', 'completed'].includes(status)) {
      throw new Invalid('Only GitHub can set this status or conclusion');
    }
    const completed_at = conclusion && (fields.completed_at ?? check.completed_at ?? host.clock.timestamp());
    Object.assign(check, fields, { status, conclusion, completed_at });
    Object.assign(check.output, output);
    check.annotations.push(...annotations);
  }

  #checkAnnotation(
    host: Host,
    { title, message, raw_details, start_line, end_line, start_column, end_column }: Payload,
  ): void {
    checkSize(host, 'title', title, limits.checkAnnotationTitleSize);
    for (const text of [message, raw_details]) checkSize(host, 'message', text, limits.checkOutputSize);
    if (end_line < start_line) throw new Invalid('end_line must not be before start_line');
    if (start_line !== end_line && (start_column ?? end_column) !== undefined) {
      throw new Invalid('Only an annotation on one line can have columns');
    }
  }

  #announce(action: string, check: CheckRun, actor: Account, details: Payload = {}): void {
    const host = this.#hostOf(check);
    const payload = { action, check_run: checkRunShape(host, this.app, check), ...details };
    host.emit({ name: 'check_run', payload, actor });
  }
}
