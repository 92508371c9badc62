import type { FileEdit, RunEnd } from '../../engine/features.js';
import { Findings } from '../../playbook/diagnostics.js';
import type { Task } from '../../playbook/model.js';
import { decodeText, encodeLike } from '../../support/encoding.js';
import { plural } from '../../support/text.js';
import { parseDocument } from './read-document.js';
import { statusLine } from './spec-status.js';

const STATUS = '**Status:** Complete';

/** A spec's bytes with its status set to complete, wherever it states one. Its encoding is kept. */
export function markComplete(bytes: Buffer): Buffer {
  const text = decodeText(bytes);
  const document = parseDocument(text, '', new Findings());
  if (!document) return bytes;
  const lines = text.split('\n');
  const edit = (line: number, change: (old: string) => string): void => {
    lines[line - 1] = change(lines[line - 1] ?? '');
  };

  const field = document.front.get('status', 'Status');
  const header = statusLine(document);
  if (field.isSet) edit(field.location.line, (old) => old.replace(/(?<=:)\s*[^#]*?(?=\s+#|$)/, ' complete'));
  if (header?.stage) edit(header.line, (old) => withValue(old, header.text.split('\n')[0] ?? '', 'Complete'));
  if (!field.isSet && !header?.stage) {
    const first = lines.findIndex((line) => line.trim()) + 1;
    if (document.front.isSet) edit(first, (old) => `${old}\nstatus: complete`);
    else if (/^#+ /.test(lines[first - 1] ?? ''))
      edit(first, (old) => `${old}\n\n${STATUS}${lines[first] ? '\n' : ''}`);
    else edit(1, (old) => `${STATUS}\n\n${old}`);
  }
  return encodeLike(bytes, lines.join('\n'));
}

/** Whether two versions of a spec differ only in their status, their ticked boxes and their white space. */
export function isSameSpec({ spec }: Task, one: Buffer, other: Buffer): boolean {
  const wordsOf = (bytes: Buffer): string =>
    decodeText(markComplete(bytes)).replace(/\[x\]/gi, '[ ]').replace(/\s+/g, ' ').trim();
  return Boolean(spec) && wordsOf(one) === wordsOf(other);
}

function withValue(line: string, old: string, value: string): string {
  const start = line.indexOf(old, /status\W/i.exec(line)?.index);
  return start === -1 ? line : `${line.slice(0, start)}${value}${line.slice(start + old.length)}`;
}

/** Sets the status of the specs that a run has built, once it has passed. */
export async function completeSpecs({ run, ending, files }: RunEnd): Promise<void> {
  if (ending.status !== 'passed' || run.request.stub) return;
  const built = new Map(
    run.graph.tasks
      // People may have reverted a merged spec, status and all.
      .filter((task) => task.spec && run.isSelected(task) && !run.stateOf(task.id).isMerged)
      .map((task) => [task.location.file, task.body]),
  );
  const edits: FileEdit[] = [];
  for (const { file, bytes } of await files.read([...built.keys()])) {
    const body = built.get(file);
    const isAsBuilt =
      body?.kind === 'agent' && body.prompt === parseDocument(decodeText(bytes), file, new Findings())?.body;
    if (isAsBuilt) edits.push({ file, bytes: markComplete(bytes) });
    // A branch holds the status from an earlier pass, if a person has built on that commit.
    else if (!markComplete(bytes).equals(bytes))
      run.record({
        type: 'noted',
        note: `${file} was edited during the run, so it is not marked complete. Run again.`,
      });
  }
  await files.write(edits, { message: `Mark ${plural(edits.length, 'spec')} complete`, isProvisional: true });
}
