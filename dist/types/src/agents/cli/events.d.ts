import type { Readable } from 'node:stream';
/** Hands over each line of JSON as it arrives, and keeps none. `Event` is what the CLI is expected to write. */
export declare function readEvents<Event>(stream: Readable, handle: (event: Event) => void): void;
