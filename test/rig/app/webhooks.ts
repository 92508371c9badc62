import { createHmac, randomUUID } from 'node:crypto';
import type { GitHubEvent, Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import { webhookDescription } from '../rest/description.js';
import { nodeId } from '../shapes/account.js';
import type { Site } from '../site.js';
import { actionsBot } from '../state/accounts.js';
import { fullPayload } from '../workflow/trigger.js';
import type { App } from './app.js';

export interface Webhook {
  /** `X-GitHub-Delivery`, which a redelivery keeps. */
  guid: string;
  event: string;
  action: string | null;
  payload: Payload;
}

/** One attempt to deliver a webhook. */
export interface Delivery extends Webhook {
  id: bigint;
  isRedelivery: boolean;
  deliveredAt: string;
  /** The app's answer, or 0 if there was none. */
  statusCode: number;
}

type Filter = (webhook: Webhook) => boolean;

interface Rule {
  filter: Filter;
  apply(webhook: Webhook): void;
}

/** GitHub's ids no longer fit in a JavaScript number. */
const firstDeliveryId = 3_800_000_000_000_000_001n;

const all: Filter = () => true;

/** Sends an app its webhooks. Of the controls, the newest whose filter matches decides. */
export class Webhooks {
  /** Those that have ended, oldest first. */
  readonly deliveries: Delivery[] = [];
  readonly inFlight = new Set<Promise<Delivery>>();
  /** To sign with. A test changes it to send a wrong signature. */
  secret = 'rig-webhook-secret';
  readonly #rules = new Set<Rule>();
  #urls: string[] = [];
  #sent = 0;

  constructor(
    private readonly site: Site,
    private readonly app: App,
  ) {}

  /** Several URLs are replicas, which take turns. Until this is called, events make no webhooks. */
  deliverTo(...urls: string[]): void {
    const outside = urls.find((url) => !['127.0.0.1', 'localhost', '[::1]'].includes(new URL(url).hostname));
    if (outside) throw new Error(`Webhooks go only to loopback, not to ${outside}`);
    this.#urls = urls;
  }

  /** `release` sends what `held` has by then, one after the other, so a test can reorder it first. */
  hold(filter = all): { held: Webhook[]; release(): Promise<void> } {
    const held: Webhook[] = [];
    const lift = this.#addRule(filter, (webhook) => held.push(webhook));
    const release = async () => {
      lift();
      for (const webhook of held.splice(0)) await this.#send(webhook);
    };
    return { held, release };
  }

  /** They are listed as failed, unless `isListed` is off. Returns a function that lifts the rule. */
  drop(filter = all, { isListed = true } = {}): () => void {
    return this.#addRule(filter, (webhook) => isListed && this.#record(webhook, 0, false));
  }

  /** Sends each twice at once. Returns a function that lifts the rule. */
  duplicate(filter = all): () => void {
    return this.#addRule(filter, (webhook) => [this.#send(webhook), this.#send(webhook)]);
  }

  redeliver(webhook: Webhook): Promise<Delivery> {
    return this.#send(webhook, true);
  }

  hear(host: Host, event: GitHubEvent): void {
    const { app } = this;
    if (this.#urls.length === 0 || !app.events.includes(event.name)) return;
    if (event.actor === actionsBot && !host.settings.webhooksAfterToken) return;
    const installation = { id: app.installationId, node_id: nodeId('I', app.installationId) };
    const payload: Payload = { ...fullPayload(host, event), installation };
    const webhook = { guid: randomUUID(), event: event.name, action: payload.action ?? null, payload };
    for (const violation of violationsOf(webhook)) host.problems.add(violation);
    const rule = [...this.#rules].findLast(({ filter }) => filter(webhook));
    if (rule) rule.apply(webhook);
    else this.#send(webhook);
  }

  #addRule(filter: Filter, apply: Rule['apply']): () => void {
    const rule = { filter, apply };
    this.#rules.add(rule);
    return () => void this.#rules.delete(rule);
  }

  /** Like GitHub, this never tries again. */
  #send(webhook: Webhook, isRedelivery = false): Promise<Delivery> {
    const delivery = this.#post(webhook)
      .catch(() => 0)
      .then((statusCode) => {
        this.inFlight.delete(delivery);
        return this.#record(webhook, statusCode, isRedelivery);
      });
    this.inFlight.add(delivery);
    return delivery;
  }

  async #post({ guid, event, payload }: Webhook): Promise<number> {
    const body = JSON.stringify(payload);
    const headers = {
      'content-type': 'application/json',
      'x-github-event': event,
      'x-github-delivery': guid,
      'x-hub-signature-256': `sha256=${createHmac('sha256', this.secret).update(body).digest('hex')}`,
    };
    const url = this.#urls[this.#sent++ % this.#urls.length] as string;
    const signal = AbortSignal.timeout(limits.webhookAnswerMs);
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    await response.arrayBuffer();
    return response.status;
  }

  #record(webhook: Webhook, statusCode: number, isRedelivery: boolean): Delivery {
    const id = firstDeliveryId + BigInt(this.deliveries.length);
    const delivery = { ...webhook, id, statusCode, isRedelivery, deliveredAt: this.site.clock.timestamp() };
    this.deliveries.push(delivery);
    return delivery;
  }
}

function violationsOf({ event, action, payload }: Webhook): string[] {
  const name = (action ? `${event}-${action}` : event).replaceAll('_', '-');
  const { schema } = webhookDescription.document.webhooks[name].post.requestBody.content['application/json'];
  return webhookDescription.violations(`The webhook ${name}: payload`, schema, payload);
}
