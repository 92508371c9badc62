import { createApp, type Listener } from './http.js';
import { readSettings } from './settings.js';

let created: ReturnType<typeof createApp> | undefined;

function getApp(): ReturnType<typeof createApp> {
  created ??= createApp(readSettings(process.env), true);
  return created;
}

/** For hosts that call a function with Node's request and response. The host must not parse the body first. */
export const handler: Listener = async (request, response) => (await getApp()).listener(request, response);

/** For the host's scheduler to call every few minutes. */
export async function sweep(): Promise<void> {
  await (await getApp()).app.sweep();
}
