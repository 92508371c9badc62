import type { IncomingMessage, ServerResponse } from 'node:http';
import { createNodeMiddleware, createProbot, type Probot, ProbotOctokit } from 'probot';
import { BatonApp } from './baton-app.js';
import type { AppSettings } from './settings.js';

export type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** GitHub's own limit for a webhook. */
const LARGEST_PAYLOAD = 25 * 1024 * 1024;

/** Probot's pause between writes would hold up the tokens of every other repository. */
const AppOctokit = ProbotOctokit.defaults((options: object) => ({ ...options, throttle: { enabled: false } }));

/** The app, and the listener that serves its routes. */
export async function createApp(
  settings: AppSettings,
  waits = false,
): Promise<{ probot: Probot; app: BatonApp; listener: Listener }> {
  const overrides = {
    logLevel: (process.env.LOG_LEVEL || 'info') as 'info',
    logFormat: 'json' as const,
    Octokit: AppOctokit,
    ...(settings.apiUrl && { baseUrl: settings.apiUrl }),
  };
  const probot = createProbot({ overrides });
  await probot.ready();
  const app = new BatonApp(probot, settings, waits);
  const webhooks = await createNodeMiddleware(() => {}, { probot });

  const listener: Listener = async (request, response) => {
    if (request.method === 'GET' && request.url === '/healthz') {
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(JSON.stringify({ status: 'ok', pending: app.pending }));
    } else if (request.method === 'POST' && !(Number(request.headers['content-length']) <= LARGEST_PAYLOAD)) {
      response.writeHead(413).end();
    } else {
      // An app that was registered from the manifest is sent its webhooks at the root.
      if (request.url === '/') request.url = probot.webhookPath;
      await webhooks(request, response, () => response.writeHead(404).end());
    }
  };
  return { probot, app, listener };
}
