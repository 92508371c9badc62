import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { RunEnd } from '../../engine/features.js';
import { trailerFor } from '../../report/commit-message.js';
import { decodeText } from '../../support/encoding.js';
import { tryRead } from '../../support/files.js';
import { readText } from '../../support/read-text.js';

import { clip } from '../../support/text.js';
import { curate, experienceOf } from './curate.js';
import { KNOWLEDGE, type Page, parsePage } from './lesson.js';
import type { Note } from './recall.js';

/** Lessons and notes in a working tree. */

const LONGEST_NOTE = 2_000;

export function readPages(root: string): Page[] {
  return readAll(root, [`${KNOWLEDGE}/*.md`]).map(({ file, text }) => parsePage(path.posix.basename(file), text));
}

export function readNotes(root: string, folders: string[]): Note[] {
  return readAll(
    root,
    folders.map((folder) => (folder.endsWith('.md') ? folder : `${folder}/**/*.md`)),
  ).flatMap(({ file, text }) =>
    (text.length > LONGEST_NOTE ? text.split(/^(?=##? )/m) : [text])
      .filter((section) => section.trim())
      .map((section) => ({ file, text: clip(section.trim(), LONGEST_NOTE) })),
  );
}

/** Writes what a run has learnt into its result. Lessons alone are not worth a pull request. */
export async function saveLessons({ run, policy: { knowledge }, files }: RunEnd): Promise<void> {
  const experience = experienceOf(run.state);
  if (!knowledge || !files.hasWork || experience.lessons.length + experience.uses.length === 0) return;

  const pages = (await files.read([KNOWLEDGE]))
    .filter(({ file }) => file.endsWith('.md') && path.posix.dirname(file) === KNOWLEDGE)
    .map(({ file, bytes }) => parsePage(path.posix.basename(file), tryRead(() => decodeText(bytes)) ?? ''));
  const edits = [...curate(pages, experience, knowledge.mostBytes)].map(([name, text]) => ({
    file: `${KNOWLEDGE}/${name}`,
    bytes: text === undefined ? undefined : Buffer.from(text),
  }));
  // With a trailer, this commit gives way if it conflicts with a person's edit on a new base.
  await files.write(edits, { message: `Update the lessons\n\n${trailerFor(KNOWLEDGE)}`, isProvisional: false });
  run.record({ type: 'curated' });
}

/** A link could lead a prompt to any file of the machine. */
function readAll(root: string, globs: string[]): Note[] {
  return globSync(globs, { cwd: root, followSymbolicLinks: false })
    .sort()
    .flatMap((file) => {
      const text = tryRead(() => readText(path.join(root, file)));
      return text ? { file, text } : [];
    });
}
