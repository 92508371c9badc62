import type { Readable } from 'node:stream';
import { parseJson } from '../../core/journal/format.js';

/** Longer lines are skipped. They only occur as dumps of a whole conversation, which no adapter needs. */
const LINE_LIMIT = 32_000_000;

/** Calls `handle` with each line of JSON as it arrives. `Event` is the expected shape, which is not checked. */
export function readJsonLines<Event>(stream: Readable, handle: (event: Event) => void): void {
  let line: string | undefined = '';
  const endLine = (): void => {
    const event = line?.startsWith('{') ? parseJson(line) : undefined;
    line = '';
    try {
      if (event) handle(event as Event);
    } catch {
      // Another version of the CLI may shape an event differently. Skip the event rather than fail the call.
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
