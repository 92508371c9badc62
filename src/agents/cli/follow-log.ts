import fs from 'node:fs';

const POLL_MS = 200;
const CHUNK_BYTES = 1 << 20;

/** Follows the lines of a log, which need not exist yet. Returns a function that stops. */
export function followLog(file: string, onLine: (line: string) => void): () => void {
  const buffer = Buffer.alloc(CHUNK_BYTES);
  let position = 0;
  const read = (): number => {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(file, 'r');
      return fs.readSync(descriptor, buffer, 0, CHUNK_BYTES, position);
    } catch {
      return 0;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  };
  const timer = setInterval(() => {
    const size = read();
    // An unfinished line is read again next time, unless it fills the buffer.
    const end = buffer.subarray(0, size).lastIndexOf('\n') + 1 || (size === CHUNK_BYTES ? size : 0);
    position += end;
    for (const line of buffer.toString('utf8', 0, end).split('\n')) onLine(line);
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}
