import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../../support/files.js';
import type { Git } from './git.js';
import { type LfsPointer, parsePointer } from './lfs-pointer.js';

/** A repository's LFS objects on disk, laid out as git-lfs does. Reading and adding them needs no git-lfs. */
export class LfsStore {
  readonly #folder: string;

  private constructor(folder: string) {
    this.#folder = folder;
  }

  /** The store in the usual place, which is where a job's checkout always has it. */
  static async of(git: Git): Promise<LfsStore> {
    return new LfsStore(path.join(await git.commonFolder(), 'lfs'));
  }

  /** The store of the user's repository, which `lfs.storage` may have moved. */
  static async ofUser(git: Git): Promise<LfsStore> {
    const storage = await git.runOnce(['config', '--default=lfs', 'lfs.storage']);
    return new LfsStore(path.resolve(await git.commonFolder(), storage || 'lfs'));
  }

  /** False for a repository that has never used LFS. */
  get exists(): boolean {
    return fs.existsSync(path.join(this.#folder, 'objects'));
  }

  pathOf(oid: string): string {
    return path.join(this.#folder, 'objects', oid.slice(0, 2), oid.slice(2, 4), oid);
  }

  has({ oid, size }: LfsPointer): boolean {
    return tryRead(() => fs.statSync(this.pathOf(oid)).size) === size;
  }

  /** Adds a file that is known to have this id. The object appears whole or not at all. */
  add(oid: string, file: string): void {
    const [staged, target] = [path.join(this.#folder, 'tmp', randomUUID()), this.pathOf(oid)];
    for (const each of [staged, target]) fs.mkdirSync(path.dirname(each), { recursive: true });
    fs.copyFileSync(file, staged, fs.constants.COPYFILE_FICLONE);
    fs.renameSync(staged, target);
  }

  /** Copies the objects that `other` has and this store lacks. */
  takeFrom(other: LfsStore, pointers: LfsPointer[]): void {
    for (const pointer of pointers) {
      if (!this.has(pointer) && other.has(pointer)) this.add(pointer.oid, other.pathOf(pointer.oid));
    }
  }
}

/** Replaces each blob that is a pointer with the content that it stands for, if the job has that content. */
export async function withLfsContents(git: Git, blobs: Buffer[]): Promise<Buffer[]> {
  const pointers = blobs.map(parsePointer);
  if (!pointers.some(Boolean)) return blobs;
  const store = await LfsStore.of(git);
  return blobs.map((blob, index) => {
    const pointer = pointers[index];
    return pointer && store.has(pointer) ? fs.readFileSync(store.pathOf(pointer.oid)) : blob;
  });
}
