import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';

const modes: unknown[] = ['read', 'write', 'write-only', 'none'];
const unknownKey = /^(Unexpected value 'cache-mode'|unexpected key "cache-mode")/;

/**
 * `cache-mode` is newer than the parser and the validators. Returns a test for the one complaint to excuse: that the
 * key is unknown, on a line where a workflow or a job gives it a valid value.
 */
export function cacheModeExcuse(workflow: string): (message: string, line: number | undefined) => boolean {
  const lineCounter = new LineCounter();
  const document = parseDocument(workflow, { lineCounter });
  const jobs = document.get('jobs');
  const owners: unknown[] = [document.contents, ...(isMap(jobs) ? jobs.items.map((job) => job.value) : [])];
  const lines = owners
    .flatMap((owner) => (isMap(owner) ? owner.items : []))
    .flatMap(({ key, value }) => {
      const isValid = isScalar(key) && key.value === 'cache-mode' && isScalar(value) && modes.includes(value.value);
      return isValid && key.range ? [lineCounter.linePos(key.range[0]).line] : [];
    });
  return (message, line) => unknownKey.test(message) && line !== undefined && lines.includes(line);
}
