import path from 'node:path';
import { ProjectFiles } from '../../playbook/project-files.js';
import { groupBy } from '../../support/collections.js';
import { folderForBrief, isBrief, isUnderSpecPaths, QUEUE, specFolders, specName } from './find-specs.js';
import { readDocument } from './read-document.js';
import { readFolder } from './read-folder.js';
import { stageOf } from './spec-status.js';

/** The playbooks to run after these files changed: folders in which a ready spec changed, and briefs with no specs yet. */
export function changedSpecs(root: string, changed: string[], paths: string[]): string[] {
  const watched = changed.filter((file) => isUnderSpecPaths(file, paths) && new ProjectFiles(root).isFile(file));
  return [...groupBy(watched, path.posix.dirname)].flatMap(([folder, touched]) => {
    const files = new ProjectFiles(root);
    const briefs = touched.filter((file) => !QUEUE.test(file) && awaitsSpecs(files, file));
    const specs = specFolders(files, folder).includes(folder) ? readFolder(files, folder).specs : [];
    const isReady = specs.some(
      ({ file, stage }) => stage === 'ready' && touched.some((each) => each === file || QUEUE.test(each)),
    );
    // A folder with an unreadable spec is run too, so that the error is reported.
    const isBroken = files.findings.all.some(({ severity, file }) => severity === 'error' && touched.includes(file));
    return [...briefs, ...(isReady || isBroken ? [folder] : [])].map(specName);
  });
}

function awaitsSpecs(files: ProjectFiles, file: string): boolean {
  const document = readDocument(files, file);
  if (!document || !isBrief(document) || stageOf(files, document) !== 'ready') return false;
  return [folderForBrief(file), path.posix.dirname(file)].every((folder) => specFolders(files, folder).length === 0);
}
