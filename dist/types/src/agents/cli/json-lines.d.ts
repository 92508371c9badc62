import type { Readable } from 'node:stream';
/** Calls `handle` with each line of JSON as it arrives. `Event` is the expected shape, which is not checked. */
export declare function readJsonLines<Event>(stream: Readable, handle: (event: Event) => void): void;
