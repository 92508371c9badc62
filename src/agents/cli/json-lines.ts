import type { Readable } from 'node:stream';
import { parseJson } from '../../core/journal/format.js';

/** Only a dump of a whole conversation is longer, and no adapter needs one. */
const LINE_LIMIT = 32_000_000;

/** Hands over each line of JSON as it arrives, and keeps none. `Event` is what the CLI is expected to write. */
export function readJsonLines<Event>(stream: Readable, handle: (event: Event) => void): void {
  let line: string | undefined = '';
  const endLine = (): void => {
    const event = line?.startsWith('{') ? parseJson(line) : undefined;
    line = '';
    try {
      if (event) handle(event as Event);
    } catch {
      // Another version may shape an event differently. That must not cost the session.
    }
  };
  stream.setEncoding('utf8').on('close', endLine);
  stream.on('data', (chunk: string) => {
    for (const [index, piece] of chunk.split('\n').entries()) {
      if (index > 0) endLine();
      line = line === undefined || line.length > LINE_LIMIT ? undefined : line + piece;
    }
  });
}
