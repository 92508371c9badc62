import { Findings } from '../playbook/diagnostics.js';
import { decodeText, editLines } from '../playbook/text.js';
import type { Run } from '../schedule/run.js';
import { parseDocument } from './document.js';
import { statusLine } from './status.js';

/** A spec's bytes with its status set to complete, wherever it states one. Nothing else changes, its encoding included. */
export function markComplete(bytes: Buffer): Buffer {
  const document = parseDocument(decodeText(bytes), '', new Findings());
  if (!document) return bytes;
  const field = document.front.get('status', 'Status');
  const stated = statusLine(document);
  const header = stated?.stage && stated;

  return editLines(bytes, (lines) => {
    const edit = (line: number, change: (text: string) => string): void => {
      lines[line - 1] = change(lines[line - 1] ?? '');
    };
    if (field.isSet) edit(field.location.line, (text) => text.replace(/(?<=:)\s*[^#]*?(?=\s+#|$)/, ' complete'));
    if (header) {
      const [value = ''] = header.text.split('\n');
      edit(header.line, (text) => {
        const start = text.indexOf(value, /status\W/i.exec(text)?.index);
        return start === -1 ? text : `${text.slice(0, start)}Complete${text.slice(start + value.length)}`;
      });
    }
    if (field.isSet || header) return;

    const opening = lines.findIndex((text) => text.trim());
    if (document.front.isSet) edit(opening + 1, (text) => `${text}\nstatus: complete`);
    else if (/^#+ /.test(lines[opening] ?? ''))
      edit(opening + 1, (text) => `${text}\n\n**Status:** Complete${lines[opening + 1] ? '\n' : ''}`);
    else edit(1, (text) => `**Status:** Complete\n\n${text}`);
  });
}

/** The files of the specs that a run has built, once it has passed. */
export function builtSpecs(run: Run): string[] {
  if (run.state.ending?.status !== 'passed' || run.request.stub) return [];
  return run.graph.tasks.filter((task) => task.spec && run.isSelected(task)).map(({ location }) => location.file);
}
