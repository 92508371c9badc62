import type { App } from '../app/app.js';
import type { Delivery } from '../app/webhooks.js';
import { day, timestampOf } from '../clock.js';
import { limits } from '../limits.js';
import { found, Refusal } from '../server/http.js';
import { presentedToken, reaches } from '../server/tokens.js';
import { appShape, installationShape } from '../shapes/app.js';
import { repositoryShape } from '../shapes/repository.js';
import { installedApp } from './access.js';
import {
  type Answer,
  type Call,
  created,
  type Endpoint,
  type Endpoints,
  fits,
  link,
  noContent,
  ok,
  page,
} from './endpoint.js';

/** An endpoint for the app's own JWT. */
function asApp(handle: (call: Call, app: App) => Answer): Endpoint {
  return {
    needs: 'app',
    handle(call) {
      const app = found(call.host.app);
      if (!fits(call.params.installation_id, app.installationId)) throw new Refusal(404, 'Not Found');
      return handle(call, app);
    },
  };
}

const installation = asApp(({ host }, app) => ok(installationShape(host, app)));

export const appEndpoints: Endpoints = {
  'apps/get-authenticated': asApp(({ host }, app) => ok({ ...appShape(host, app), installations_count: 1 })),
  'apps/list-installations': asApp((call, app) => page(call, [app], () => installationShape(call.host, app))),
  'apps/get-installation': installation,
  'apps/get-repo-installation': installation,

  'apps/create-installation-access-token': asApp(({ body }, app) => {
    const named = [...(body.repositories ?? []), ...(body.repository_ids ?? [])];
    const { token, permissions, expiresAt, hosts } = app.issueToken(body.permissions, named);
    const repositories = hosts?.map((each) => repositoryShape(each));
    const repository_selection = hosts ? 'selected' : 'all';
    return created({ token, permissions, expires_at: timestampOf(expiresAt), repository_selection, repositories });
  }),

  'apps/revoke-installation-access-token': {
    needs: ['metadata:read'],
    handle({ host, request }) {
      host.tokens.revoke(presentedToken(request));
      return noContent;
    },
  },

  'apps/list-repos-accessible-to-installation': {
    needs: ['metadata:read'],
    handle(call) {
      installedApp(call);
      const hosts = call.host.site.hosts.filter((host) => reaches(host, call.grant));
      return page(call, hosts, (host) => repositoryShape(host), 'repositories');
    },
  },

  // This listing pages by a cursor, and not by number.
  'apps/list-webhook-deliveries': asApp((call, app) => {
    const { cursor, status, per_page } = call.query;
    const size = Math.min(Number(per_page) || 30, limits.restPageSize);
    const remaining = recentDeliveries(call, app)
      .filter((delivery) => fits(status, isAccepted(delivery) ? 'success' : 'failure'))
      .filter(({ id }) => cursor === undefined || id <= BigInt(cursor.replace('v1_', '')))
      .reverse();
    const next = remaining[size];
    const answer = ok(remaining.slice(0, size).map(deliveryShape));
    return next ? { ...answer, headers: { link: link(call, 'next', 'cursor', `v1_${next.id}`) } } : answer;
  }),

  'apps/get-webhook-delivery': asApp((call, app) => {
    const delivery = deliveryOf(call, app);
    const headers = { 'X-GitHub-Event': delivery.event, 'X-GitHub-Delivery': delivery.guid };
    const request = { headers, payload: delivery.payload };
    return ok({ ...deliveryShape(delivery), request, response: { headers: null, payload: null } });
  }),

  'apps/redeliver-webhook-delivery': asApp((call, app) => {
    app.webhooks.redeliver(deliveryOf(call, app));
    return { status: 202, body: {} };
  }),
};

function recentDeliveries({ host }: Call, { webhooks }: App): Delivery[] {
  const oldest = host.clock.now() - limits.redeliveryDays * day;
  return webhooks.deliveries.filter(({ deliveredAt }) => Date.parse(deliveredAt) > oldest);
}

function deliveryOf(call: Call, app: App): Delivery {
  return found(recentDeliveries(call, app).find(({ id }) => fits(call.params.delivery_id, id)));
}

function isAccepted({ statusCode }: Delivery): boolean {
  return statusCode >= 200 && statusCode < 300;
}

function deliveryShape(delivery: Delivery) {
  const { id, guid, event, action, payload, statusCode, isRedelivery, deliveredAt } = delivery;
  const failure = statusCode === 0 ? 'failed to connect to host' : `Invalid HTTP Response: ${statusCode}`;
  return {
    id,
    guid,
    event,
    action,
    status: isAccepted(delivery) ? 'OK' : failure,
    status_code: statusCode,
    redelivery: isRedelivery,
    delivered_at: deliveredAt,
    duration: 0,
    installation_id: payload.installation.id,
    repository_id: payload.repository.id,
  };
}
