import fs from 'node:fs';
import path from 'node:path';
import { type IgnoredWrite, ignoredWriterOf, ignoredWritesOf } from '../../core/schedule/ignored-writes.js';
import { replaceFile, tryRead } from '../../support/files.js';
import { covers } from '../../support/globs.js';
import { isMadeByCheck } from '../../workspace/authorship.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import type { Engine } from '../engine.js';
import { type GateTree, type GateView, hiddenIn, sortUndeclared } from './gate-tree.js';
import { describeDisplaced, hideFiles, restoreHidden } from './hidden-files.js';

const MADE_BY_CHECKS = 'made-by-checks.json';
/** Composer and Bundler install here. */
const VENDORED = /(?:^|\/)vendor\//;

/**
 * The gate's tree in the user's own folder. It hides the ignored files that agents created and nobody has written since, and
 * with them the files that checks made, which may be built from those. All else is the user's own set-up.
 */
export async function gateTreeInPlace(engine: Engine): Promise<GateTree> {
  const { run, top, root, runFolder } = engine;
  const created = ignoredWritesOf(run, ['created']);
  const hideable = created.length > 0 ? await findHideable(engine) : { byAgents: [], byOthers: [] };

  const restore = (keeps: 'hidden' | 'newer'): void => {
    const displaced = restoreHidden(top, runFolder, keeps);
    const files = displaced.files.filter((file) => !hideable.byOthers.includes(file));
    if (files.length > 0) run.record({ type: 'noted', note: describeDisplaced(root, { ...displaced, files }) });
  };
  let shown: GateView = 'all';
  const show = async (view: GateView): Promise<void> => {
    if (view === shown) return;
    shown = view;
    restore('hidden');
    const isOwn = (folder: string): boolean => created.some((write) => covers(write.path, folder));
    hideFiles(top, runFolder, hiddenIn(view, hideable), isOwn);
  };
  return { ...hideable, show, close: () => restore('newer') };
}

async function findHideable(engine: Engine): Promise<Pick<GateTree, 'byAgents' | 'byOthers'>> {
  const { run, top, root, policy } = engine;
  const workspace = await engine.workspace();
  if (!workspace.form.git) return { byAgents: [], byOthers: [] };
  const snapshot = await workspace.snapshot();
  const unpublished = [
    ...[...snapshot.files].flatMap(([file, { isIgnored }]) => (isIgnored ? file : [])),
    ...[...snapshot.folders].flatMap(([folder, { isEmpty }]) => (isEmpty ? folder : [])),
  ].filter((file) => !VENDORED.test(file));

  const writerOf = ignoredWriterOf(run, ['created']);
  const ifUntouched = (file: string): IgnoredWrite | undefined => {
    const write = writerOf(file);
    return write && Math.floor(fs.lstatSync(path.join(top, file)).mtimeMs) <= write.at ? write : undefined;
  };
  const source = { project: path.relative(top, root) || '.', policy };
  const { byAgents, byOthers } = sortUndeclared(run, source, unpublished, ifUntouched);
  return { byAgents, byOthers: byAgents.length > 0 ? madeByChecks(engine, snapshot, byOthers) : [] };
}

/** Hiding a file takes its mark off, and so does a new start. So each gate leaves its list for the next. */
function madeByChecks({ runFolder }: Engine, snapshot: Snapshot, files: string[]): string[] {
  const list = path.join(runFolder, MADE_BY_CHECKS);
  const known = new Set(tryRead(() => JSON.parse(fs.readFileSync(list, 'utf8')) as string[]));
  const made = files.filter((file) => known.has(file) || isMadeByCheck(snapshot, file));
  replaceFile(list, JSON.stringify(made));
  return made;
}
