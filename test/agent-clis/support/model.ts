import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { type Move, PROTOCOLS } from './protocols.js';

/** Given a request, the tool calls of its whole conversation; or an HTTP status; or a dropped connection. */
export type Script = (body: string) => Move[] | number | 'hang up';

/** A model on loopback that speaks each vendor's protocol. After a script's moves it says "All done." */
export async function startModel(script: Script) {
  const requests: { url: string; headers: string; body: string }[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => '');
    const protocol = PROTOCOLS.find(({ path }) => path.test(request.url));
    if (!protocol || !body) return void response.writeHead(404).end();
    requests.push({ url: request.url, headers: JSON.stringify(request.headers), body });

    const moves = script(body);
    if (moves === 'hang up') return void response.destroy();
    if (typeof moves === 'number') {
      response.writeHead(moves, { 'content-type': 'application/json', ...(moves === 429 && { 'retry-after': '1' }) });
      return void response.end(JSON.stringify({ error: { code: moves, message: 'The mock says no' } }));
    }
    const move = moves[body.split(protocol.result).length - 1] ?? { say: 'All done.' };
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const event of protocol.events(move, `call_${requests.length}`, body))
      response.write(`${'type' in event ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
    response.end(request.url.endsWith('/completions') ? 'data: [DONE]\n\n' : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
