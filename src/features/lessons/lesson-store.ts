import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Run } from '../../core/run.js';
import type { Policy } from '../../policy/policy.js';
import { replaceFile, tryRead } from '../../support/files.js';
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

export function curateInPlace(run: Run, root: string, { knowledge }: Policy): void {
  const experience = experienceOf(run.state);
  if (!knowledge || experience.lessons.length + experience.uses.length === 0) return;
  for (const [name, text] of curate(readPages(root), experience, knowledge.mostBytes)) {
    const file = path.join(root, KNOWLEDGE, name);
    if (text === undefined) fs.rmSync(file, { force: true });
    else replaceFile(file, text);
  }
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
