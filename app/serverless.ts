import { assemble, type Listener } from './http.js';
import { readSettings } from './settings.js';

let assembled: ReturnType<typeof assemble> | undefined;

function warm(): ReturnType<typeof assemble> {
  assembled ??= assemble(readSettings(process.env), true);
  return assembled;
}

/** For hosts that call a function with Node's request and response. The body must reach it unparsed. */
export const handler: Listener = async (request, response) => (await warm()).listener(request, response);

/** For the host's scheduler to call every few minutes. */
export async function sweep(): Promise<void> {
  await (await warm()).app.sweep();
}
