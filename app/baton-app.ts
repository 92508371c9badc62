import pLimit, { type LimitFunction } from 'p-limit';
import type { Context, Logger, Probot } from 'probot';
import { commentOf } from '../src/github/triggers/handle-command.js';
import { isReviewForBaton, parseCommand } from '../src/github/triggers/parse-command.js';
import { InProgress } from './claims.js';
import { clientFor, type InstalledRepo, openInstalledRepo, type Repository } from './installed-repo.js';
import { onButton, onComment, onReview } from './on-command.js';
import { onPush } from './on-push.js';
import { onWorkflowRun } from './on-workflow-run.js';
import type { AppSettings } from './settings.js';
import { SWEEP_WINDOW_MS, sweepRepository, type TryAction, unlessHandled } from './sweep.js';

interface WebhookSource {
  installation?: { id: number };
  repository: Repository;
}

type CheckRunPayload = Context<'check_run.requested_action' | 'check_run.rerequested'>['payload'];

const REPOSITORIES_AT_ONCE = 16;
/** With this many events waiting, new events are dropped and left for the sweep to find. */
const MOST_WAITING = 10_000;

/** Answers webhooks at once, and does their work afterwards: in order within a repository, and side by side across them. */
export class BatonApp {
  readonly #probot: Probot;
  readonly #settings: AppSettings;
  readonly #pending = new Set<Promise<unknown>>();
  readonly #queues = new Map<number, LimitFunction>();
  readonly #limit = pLimit(REPOSITORIES_AT_ONCE);

  /**
   * A serverless host may freeze the process once it has answered, so with `waits` a webhook is answered after its
   * work.
   */
  constructor(probot: Probot, settings: AppSettings, waits = false) {
    this.#probot = probot;
    this.#settings = settings;
    const handle = async (
      what: string,
      origin: WebhookSource,
      work: (repo: InstalledRepo) => Promise<void>,
    ): Promise<void> => {
      const done = this.#pending.size < MOST_WAITING && this.#enqueue(what, origin, work);
      if (waits) await done;
    };

    probot.on('push', ({ id, payload }) => {
      const { ref, before, after } = payload;
      return handle(`push ${id}`, payload, (repo) => onPush(repo, { ref, before, after }));
    });
    probot.on('workflow_run.completed', ({ id, payload }) =>
      handle(`workflow_run ${id}`, payload, (repo) => onWorkflowRun(repo, payload.workflow_run)),
    );
    probot.on('issue_comment.created', async ({ id, payload }) => {
      const { issue, comment } = payload;
      if (parseCommand(comment.body))
        await handle(`issue_comment ${id}`, payload, (repo) => onComment(repo, commentOf(comment, issue.number)));
    });
    probot.on('pull_request_review.submitted', async ({ id, payload }) => {
      const { review, pull_request: pull } = payload;
      if (isReviewForBaton(review) && pull.head.ref.startsWith('baton/'))
        await handle(`pull_request_review ${id}`, payload, (repo) =>
          onReview(repo, { pull: pull.number, id: review.id }),
        );
    });
    probot.on(['check_run.requested_action', 'check_run.rerequested'], ({ id, payload }) =>
      handle(`check_run ${id}`, payload, buttonHandler(payload)),
    );
  }

  get pending(): number {
    return this.#pending.size;
  }

  async drain(): Promise<void> {
    while (this.#pending.size > 0) await Promise.all(this.#pending);
  }

  async sweep(): Promise<void> {
    const { log } = this.#probot;
    const tryAction = loggingErrors(log);
    await tryAction('sweep', async () => {
      const app = await this.#probot.auth();
      for (const installation of await app.paginate(app.rest.apps.listInstallations, { per_page: 100 })) {
        if (installation.suspended_at) continue;
        await tryAction(`installation ${installation.id}`, async () => {
          const client = await clientFor(this.#probot, this.#settings, installation.id);
          const repositories = await client.paginate(client.rest.apps.listReposAccessibleToInstallation, {
            per_page: 100,
          });
          const sweepOne = (repo: InstalledRepo): Promise<void> => sweepRepository(repo, loggingErrors(repo.log));
          await Promise.all(
            repositories
              .filter(({ archived }) => !archived)
              .map((repository) => this.#enqueue('sweep', { installation, repository }, sweepOne)),
          );
        });
      }
      await this.#sweepButtons(tryAction);
    });
    log.info('Swept');
  }

  /** A button press leaves no trace in the repository, so the sweep looks among the app's webhook deliveries. */
  async #sweepButtons(tryAction: TryAction): Promise<void> {
    const app = await this.#probot.auth();
    for await (const { data } of app.paginate.iterator(app.rest.apps.listWebhookDeliveries, { per_page: 100 })) {
      const recent = data.filter(({ delivered_at }) => Date.now() - Date.parse(delivered_at) < SWEEP_WINDOW_MS);
      for (const { id, guid } of recent.filter(
        ({ event, action }) => event === 'check_run' && /request/.test(action ?? ''),
      )) {
        await unlessHandled(tryAction, `delivery ${guid}`, async () => {
          const payload = (await app.rest.apps.getWebhookDelivery({ delivery_id: id })).data.request
            .payload as CheckRunPayload;
          if (!(await this.#enqueue(`check_run ${guid}`, payload, buttonHandler(payload)))) throw new InProgress(guid);
        });
      }
      if (recent.length < data.length) return;
    }
  }

  #enqueue(
    what: string,
    { installation, repository }: WebhookSource,
    work: (repo: InstalledRepo) => Promise<void>,
  ): Promise<boolean> {
    const queue = this.#queues.get(repository.id) ?? pLimit(1);
    this.#queues.set(repository.id, queue);
    const { id, full_name, html_url, default_branch } = repository;
    const log = this.#probot.log.child({ repository: full_name });
    const run = async (): Promise<void> => {
      if (installation)
        await work(
          await openInstalledRepo(this.#probot, this.#settings, installation.id, {
            id,
            full_name,
            html_url,
            default_branch,
          }),
        );
    };
    const done = queue(() => this.#limit(() => loggingErrors(log)(what, run))).finally(() => {
      this.#pending.delete(done);
      if (this.#pending.size === 0) this.#probot.log.info('Idle');
    });
    this.#pending.add(done);
    return done;
  }
}

function buttonHandler(payload: CheckRunPayload): (repo: InstalledRepo) => Promise<void> {
  const button = payload.action === 'requested_action' ? (payload.requested_action?.identifier ?? '') : 'retry';
  return (repo) => onButton(repo, { button, login: payload.sender.login, check: payload.check_run });
}

/** Logs an error and goes on. The next sweep finds the same work again. */
function loggingErrors(log: Logger): TryAction {
  return (what, action) =>
    action().then(
      () => true,
      (error) => {
        if (error instanceof InProgress) log.debug({ what }, 'Left to the process that has claimed it');
        else
          log.error(
            { what, error: error instanceof Error ? error.stack : String(error) },
            'Failed, and left to the next sweep',
          );
        return false;
      },
    );
}
