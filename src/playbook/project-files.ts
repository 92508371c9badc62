import fs from 'node:fs';
import path from 'node:path';
import { UnreadableText } from '../support/encoding.js';
import { readText } from '../support/read-text.js';
import { Findings } from './diagnostics.js';
import { type MarkdownFile, readMarkdown } from './front-matter.js';
import type { Location } from './model.js';
import { readYaml } from './yaml.js';
import { Field } from './yaml-field.js';

export const byId = new Intl.Collator('en', { numeric: true }).compare;

/** Reads a project's files by their paths from its root. A file that cannot be read is reported in `findings`. */
export class ProjectFiles {
  readonly root: string;
  readonly findings = new Findings();

  constructor(root: string) {
    this.root = root;
  }

  /** False for any path outside the project, because the app reads other people's playbooks on its own machine. */
  has(file: string): boolean {
    return !`${path.posix.normalize(file)}/`.startsWith('../') && fs.existsSync(path.join(this.root, file));
  }

  isFile(file: string): boolean {
    return this.has(file) && fs.statSync(path.join(this.root, file)).isFile();
  }

  isFolder(file: string): boolean {
    return this.has(file) && fs.statSync(path.join(this.root, file)).isDirectory();
  }

  /** The paths of what a folder holds, in id order, without hidden files. */
  list(folder: string): string[] {
    const names = this.isFolder(folder) ? fs.readdirSync(path.join(this.root, folder)) : [];
    return names
      .filter((name) => !name.startsWith('.'))
      .sort(byId)
      .map((name) => `${folder}/${name}`);
  }

  /** The folders inside a folder. Links count too, unless they lead back to an ancestor and so make a loop. */
  foldersIn(folder: string): string[] {
    const real = (each: string): string => `${fs.realpathSync.native(path.join(this.root, each))}/`;
    const above = (each: string): string[] => (each === '.' ? [] : [each, ...above(path.posix.dirname(each))]);
    const isLoop = (each: string): boolean =>
      fs.lstatSync(path.join(this.root, each)).isSymbolicLink() &&
      above(folder).some((other) => real(other).startsWith(real(each)));
    return this.list(folder).filter((each) => this.isFolder(each) && !isLoop(each));
  }

  text(file: string): string | undefined {
    try {
      return readText(path.join(this.root, file));
    } catch (error) {
      if (!(error instanceof UnreadableText)) throw error;
      return void this.findings.error({ file, line: error.line }, error.problem, error.hint);
    }
  }

  /** An empty value in place of missing YAML, so that readers return their defaults. */
  blank(location: Location): Field {
    return new Field(undefined, { findings: this.findings, locate: () => location });
  }

  yaml(file: string): Field | undefined {
    const text = this.text(file);
    return text === undefined ? undefined : readYaml(text, file, this.findings);
  }

  markdown(file: string): MarkdownFile | undefined {
    const text = this.text(file);
    return text === undefined ? undefined : readMarkdown(text, file, this.findings);
  }
}
