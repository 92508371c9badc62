import path from 'node:path';
import type { Location } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { specsIn } from './find-specs.js';
import { type QueueRow, readQueues } from './queue-files.js';
import { type Document, headerValues, labelledIn } from './read-document.js';
import { idOf, SpecReferences } from './spec-references.js';
import { type Stage, stageOf } from './spec-status.js';

export interface Spec extends Document {
  id: string;
  stage: Stage;
  /** The ids of the specs that it waits for, each with the place that says so. */
  needs: Map<string, Location>;
}

const DEPENDS_ON = /^(?:depends(?: on| upon)?|blocked by)$/;
/** These labels may list packages too, so an entry that is no spec gets no warning. */
const LOOSELY = /^(?:dependenc(?:y|ies)|requires|prerequisites?)$/;
const BRIEF = /^(?:parent(?: brief)?|brief)$/;

/** Reads the specs of one folder, with their status and dependencies. `sources` adds the queues and briefs that were used. */
export function readFolder(files: ProjectFiles, folder: string): { specs: Spec[]; sources: string[] } {
  const documents = specsIn(files, folder);
  const names = new SpecReferences(documents);
  const lists = readQueues(
    files,
    folder,
    documents.flatMap((document) => briefsOf(files, document)),
  );
  const rows = new Map<Document, QueueRow[]>(documents.map((document) => [document, []]));
  const needs = new Map<Document, Spec['needs']>(documents.map((document) => [document, new Map()]));

  const link = (document: Document, list: string, at: Location, warns = true): void => {
    for (const found of names.resolve(list)) {
      const known = needs.get(document);
      if (typeof found === 'string') warns && warnOfUnknown(files, found, at, documents);
      else if (!known?.has(idOf(found.file))) known?.set(idOf(found.file), at);
    }
  };
  // Each list numbers the specs in its own way. The first list is read last, so its numbers are the ones that specs can
  // use.
  for (const list of lists.toReversed()) {
    const found = list.flatMap((row) => {
      const document = names.named(row.name);
      return document ? { row, document } : [];
    });
    for (const { row, document } of found) names.number(document, row.number);
    for (const { row, document } of found) {
      rows.get(document)?.push(row);
      for (const written of row.needs) link(document, written, row.at);
    }
  }
  for (const document of documents) {
    const { file, front, blocks } = document;
    for (const item of front
      .get('depends_on', 'depends-on', 'dependsOn', 'depends on', 'depends', 'dependencies')
      .items())
      link(document, item.text() ?? '', item.location);
    for (const { text, line } of [...labelledIn(blocks, DEPENDS_ON), ...headerValues(document, DEPENDS_ON)])
      link(document, text, { file, line });
    for (const { text, line } of headerValues(document, LOOSELY)) link(document, text, { file, line }, false);
  }

  const specs = documents.map((document) => ({
    ...document,
    id: idOf(document.file),
    stage: stageOf(files, document, rows.get(document)?.find(({ status }) => status)?.status),
    needs: needs.get(document) ?? new Map(),
  }));
  return { specs, sources: [...new Set([...documents, ...lists.flat().map(({ at }) => at)].map(({ file }) => file))] };
}

function briefsOf(files: ProjectFiles, document: Document): string[] {
  const written = headerValues(document, BRIEF).flatMap(({ text }) => text.match(/[^\s`()[\]]+\.md\b/g) ?? []);
  return written
    .flatMap((file) => [path.posix.normalize(file), path.posix.join(path.posix.dirname(document.file), file)])
    .filter((file) => files.isFile(file));
}

function warnOfUnknown(files: ProjectFiles, name: string, at: Location, specs: Document[]): void {
  files.findings.warn(
    at,
    `The dependency ${JSON.stringify(name.slice(0, 100))} is no spec of this folder, so nothing waits for it.`,
    didYouMean(
      name,
      specs.map(({ file }) => idOf(file)),
      'If it is not built yet, build it first.',
    ),
  );
}
