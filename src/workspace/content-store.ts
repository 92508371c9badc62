import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { tryRead } from '../support/files.js';
import type { WorkspaceForm } from './forms.js';

/** The id that git gives a blob, so that a content which the repository holds is recognised. */
export function contentId(content: Buffer): string {
  return createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}

/** The contents of snapshots' files, by id. Copies are compressed, so that no search or test runner finds them. */
export class ContentStore {
  readonly #folder: string;
  readonly #form: WorkspaceForm;
  readonly #inMemory = new Map<string, Buffer>();
  #hasCopies = false;

  constructor(folder: string, form: WorkspaceForm) {
    this.#folder = folder;
    this.#form = form;
  }

  /** Whether a task has removed the copies, as `git clean -x` does. */
  get isWiped(): boolean {
    return this.#hasCopies && !fs.existsSync(this.#folder);
  }

  add(content: Buffer): string {
    const id = contentId(content);
    const file = path.join(this.#folder, id);
    if (this.#form.hasBlob(id) || fs.existsSync(file)) return id;
    fs.mkdirSync(this.#folder, { recursive: true });
    fs.writeFileSync(`${file}.new`, zlib.deflateSync(content, { level: 1 }));
    fs.renameSync(`${file}.new`, file);
    this.#hasCopies = true;
    return id;
  }

  /** Adds a content and also holds it in memory, where a task cannot remove it. */
  pin(content: Buffer): string {
    const id = this.add(content);
    this.#inMemory.set(id, content);
    return id;
  }

  isPinned(id: string): boolean {
    return this.#inMemory.has(id);
  }

  /** A content that is missing or damaged is undefined. */
  async read(ids: (string | undefined)[]): Promise<(Buffer | undefined)[]> {
    const inRepository = ids
      .filter((id) => id !== undefined)
      .filter((id) => !this.isPinned(id) && this.#form.hasBlob(id));
    const blobs = await this.#form.readBlobs(inRepository);
    const byId = new Map(inRepository.map((id, index) => [id, blobs[index]]));
    return ids.map((id) =>
      id === undefined ? undefined : (this.#inMemory.get(id) ?? byId.get(id) ?? this.#readCopy(id)),
    );
  }

  #readCopy(id: string): Buffer | undefined {
    const content = tryRead(() => zlib.inflateSync(fs.readFileSync(path.join(this.#folder, id))));
    return content && contentId(content) === id ? content : undefined;
  }
}
