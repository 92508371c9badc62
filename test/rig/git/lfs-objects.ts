import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder in a bare repository that has a file for each object, named by its id. The `update` hook looks there. */
export const LFS_FOLDER = 'lfs-objects';

export function lfsIdOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The text that git stores for an LFS file with this content. */
export function lfsPointerTo(content: string | Uint8Array): string {
  return `version https://git-lfs.github.com/spec/v1\noid sha256:${lfsIdOf(content)}\nsize ${Buffer.byteLength(content)}\n`;
}

/** A hosted repository's Git LFS store. */
export class LfsObjects {
  /** The id of each object that a client has downloaded, oldest first. */
  readonly downloads: string[] = [];
  readonly #folder: string;

  constructor(repositoryPath: string) {
    this.#folder = join(repositoryPath, LFS_FOLDER);
  }

  /** Stores a content, and returns the pointer to commit for it. */
  add(content: string | Uint8Array): string {
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(join(this.#folder, lfsIdOf(content)), content);
    return lfsPointerTo(content);
  }

  get(oid: string): Buffer | undefined {
    const file = join(this.#folder, oid);
    return /^[0-9a-f]{64}$/.test(oid) && existsSync(file) ? readFileSync(file) : undefined;
  }

  /** The content that a pointer stands for, as text. */
  read(pointer: string): string | undefined {
    return this.get(/^oid sha256:(\w+)$/m.exec(pointer)?.[1] ?? '')?.toString();
  }
}
