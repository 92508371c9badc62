import { mkdirSync } from 'node:fs';
import type { Repository } from '../repository.js';
import { fields, noCommit, type Signature } from './history.js';

export interface TreeEntry {
  path: string;
  mode: string;
  type: string;
  sha: string;
  size?: number;
}

/** A null `sha` removes the path. */
export type TreeEdit = Pick<TreeEntry, 'path' | 'mode'> & { sha: string | null };

export function readTree(repository: Repository, ...selection: string[]): TreeEntry[] {
  return fields(repository.text(['ls-tree', '-z', '--long', ...selection])).map((line) => {
    const [, mode = '', type = '', sha = '', size, path = ''] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line) ?? [];
    return { path, mode, type, sha, size: size === '-' ? undefined : Number(size) };
  });
}

export function writeBlob(repository: Repository, content: string | Uint8Array): string {
  return repository.text(['hash-object', '-w', '--stdin'], { input: content });
}

export function writeTree(repository: Repository, base: string | undefined, edits: TreeEdit[]): string {
  const lines = edits.flatMap(({ path, mode, sha }) => {
    if (sha === null) return `0 ${noCommit}\t${path}\0`;
    if (mode !== '040000') return `${mode} ${sha}\t${path}\0`;
    return readTree(repository, '-r', sha).map((entry) => `${entry.mode} ${entry.sha}\t${path}/${entry.path}\0`);
  });
  return repository.withIndex((env) => {
    if (base) repository.text(['read-tree', base], { env });
    repository.text(['update-index', '-z', '--index-info'], { env, input: lines.join('') });
    return repository.text(['write-tree'], { env });
  });
}

/** Undefined if the two conflict. */
export function mergedTree(repository: Repository, one: string, other: string): string | undefined {
  return repository.attempt(['merge-tree', '--write-tree', one, other]);
}

interface NewCommit {
  tree: string;
  parents: string[];
  message: string;
  author: Signature;
  committer?: Signature;
}

export function writeCommit(repository: Repository, commit: NewCommit): string {
  const { tree, parents, message, author, committer = author } = commit;
  const variables = (role: string, { name, email, date }: Signature) => ({
    [`GIT_${role}_NAME`]: name,
    [`GIT_${role}_EMAIL`]: email,
    ...(date && { [`GIT_${role}_DATE`]: date }),
  });
  const env = { ...variables('AUTHOR', author), ...variables('COMMITTER', committer) };
  return repository.text(['commit-tree', tree, ...parents.flatMap((sha) => ['-p', sha])], { env, input: message });
}

export function exportTree(repository: Repository, revision: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  repository.withIndex((env) =>
    repository.text(['read-tree', '--reset', '-u', revision], { env: { ...env, GIT_WORK_TREE: folder } }),
  );
}
