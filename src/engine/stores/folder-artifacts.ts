import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type ArtifactStore, BadArtifact, formatHandle, type Handle, type Listed, parseHandle } from './artifacts.js';

/** Artifacts as folders named `<handle> <name>`. One process at a time may use it. */
export class FolderStore implements ArtifactStore {
  readonly run: string;
  readonly attempt = 1;
  readonly #folder: string;
  #lastId: number;

  /** With no `run`, uploads belong to a new one. */
  constructor(folder: string, run?: string) {
    this.#folder = folder;
    const artifacts = this.#all();
    this.run = run ?? String(artifacts.reduce((last, artifact) => Math.max(last, Number(artifact.run)), 0) + 1);
    this.#lastId = artifacts.reduce((last, { id }) => Math.max(last, id), 0);
  }

  async upload(name: string, folder: string): Promise<Handle> {
    const handle = { run: this.run, id: ++this.#lastId, digest: digestOf(folder) };
    // It appears whole or not at all.
    const staging = path.join(this.#folder, 'incoming');
    fs.rmSync(staging, { recursive: true, force: true });
    fs.cpSync(folder, staging, { recursive: true });
    fs.renameSync(staging, this.#pathOf({ ...handle, name }));
    return handle;
  }

  async list(run: string): Promise<Listed[]> {
    const artifacts = this.#all().filter((artifact) => artifact.run === run);
    return artifacts.map((artifact) => ({ ...artifact, bytes: sizeOf(this.#pathOf(artifact)) }));
  }

  async download(handle: Handle, folder: string): Promise<void> {
    const artifact = this.#all().find(({ run, id }) => run === handle.run && id === handle.id);
    if (!artifact) throw new BadArtifact('it has been deleted');
    if (digestOf(this.#pathOf(artifact)) !== handle.digest) throw new BadArtifact('its digest does not match');
    fs.cpSync(this.#pathOf(artifact), folder, { recursive: true });
  }

  /** A checkpoint holds all that came before it, so nothing else need stay. */
  keepOnly(handle: Handle): void {
    for (const artifact of this.#all()) {
      if (formatHandle(artifact) !== formatHandle(handle)) fs.rmSync(this.#pathOf(artifact), { recursive: true });
    }
  }

  #all(): Omit<Listed, 'bytes'>[] {
    return (fs.existsSync(this.#folder) ? fs.readdirSync(this.#folder) : []).flatMap((entry) => {
      const [, handle, name] = /^([\da-f-]+) (.+)$/.exec(entry) ?? [];
      return handle && name ? { ...parseHandle(handle), name } : [];
    });
  }

  #pathOf(artifact: Omit<Listed, 'bytes'>): string {
    return path.join(this.#folder, `${formatHandle(artifact)} ${artifact.name}`);
  }
}

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .sort()
    .map((name) => path.join(folder, name));
}

function sizeOf(folder: string): number {
  return filesIn(folder).reduce((total, file) => total + fs.statSync(file).size, 0);
}

function digestOf(folder: string): string {
  const hash = createHash('sha256');
  for (const file of filesIn(folder)) hash.update(`${path.basename(file)}\0`).update(fs.readFileSync(file));
  return hash.digest('hex');
}
