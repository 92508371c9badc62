import fs from 'node:fs';
import path from 'node:path';
import { wordsOf } from '../../playbook/markdown-sections.js';
import type { Location } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { QUEUE } from './find-specs.js';
import { readDocument } from './read-document.js';

/** What a queue file, or a row of a decomposition table, says of one spec. */
export interface QueueRow {
  at: Location;
  name: string;
  number?: string;
  needs: string[];
  /** Taken from queue files only, because the tables in READMEs and briefs go out of date. */
  status?: string;
}

const COLUMNS = {
  number: /^(?:|no|nr|id|num|number|order)$/,
  name: /^(?:spec|name|file|title|task)/,
  needs: /^(?:depend|deps|after|blocked by|requires|prerequisite)/,
};

/** The lists of a folder's specs: in its queue files, its README, and the briefs that they come from. */
export function readQueues(files: ProjectFiles, folder: string, briefs: string[]): QueueRow[][] {
  const queues = fs.readdirSync(path.join(files.root, folder)).filter((name) => QUEUE.test(name));
  const nearby = ['README.md', 'brief.md', '../brief.md'].map((name) => path.posix.join(folder, name));
  return [
    ...queues.sort().map((name) => readQueue(files, path.posix.join(folder, name))),
    ...[...new Set([...nearby, ...briefs])]
      .filter((file) => files.isFile(file))
      .flatMap((file) => readTables(files, file)),
  ];
}

function readQueue(files: ProjectFiles, file: string): QueueRow[] {
  return (files.yaml(file)?.get('specs', 'queue', 'items').items() ?? []).flatMap((entry) => {
    const name = (entry.isMap ? entry.get('file', 'name', 'spec', 'path', 'id') : entry).requiredText(
      "Give the spec's file.",
    );
    if (name === undefined) return [];
    return {
      at: entry.location,
      name,
      number: entry.get('id').text(),
      needs: entry.get('depends_on', 'dependsOn', 'dependencies').texts(),
      status: entry.get('status').text(),
    };
  });
}

function readTables(files: ProjectFiles, file: string): QueueRow[][] {
  return (readDocument(files, file)?.blocks ?? []).flatMap((block) => {
    const [head = [], ...rows] = block.kind === 'table' ? block.rows : [];
    // "Spec #" heads the numbers, not the names.
    const titles = head.map((cell) => (cell.includes('#') ? '' : wordsOf(cell)));
    const [number = -1, name = -1, needs = -1] = Object.values(COLUMNS).map((words) =>
      titles.findIndex((title) => words.test(title)),
    );
    if (name === -1 || needs === -1) return [];
    return [
      rows.map((cells, row) => ({
        at: { file, line: block.line + row + 2 },
        name: cells[name] ?? '',
        number: /\d+/.exec(cells[number] ?? '')?.[0],
        needs: [cells[needs] ?? ''],
      })),
    ];
  });
}
