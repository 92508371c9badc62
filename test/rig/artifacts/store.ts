import { createHash } from 'node:crypto';
import { type Clock, day } from '../clock.js';
import { limits } from '../limits.js';
import { Refusal } from '../server/http.js';

export const zipType = 'application/zip';

/**
 * What a re-run does with the artifacts of earlier attempts. GitHub documents none of it, and users report all three.
 * - `lost`: they are gone.
 * - `kept`: they stay, and each attempt may use a name once.
 * - `conflict`: they stay, and their names are taken.
 */
export type RerunArtifacts = 'lost' | 'kept' | 'conflict';

interface Claim {
  runId: number;
  jobBackendId: string;
  name: string;
  mimeType: string;
  retentionDays?: number;
}

/** An artifact that has been created and not yet finalized. It is not listed, but its name is taken. */
export interface Upload extends Claim {
  attempt: number;
  content?: Buffer;
}

export interface StoredArtifact extends Required<Upload> {
  id: number;
  size: number;
  digest: string;
  createdAt: string;
  expiresAt: number;
}

export function digestOf(content: Buffer): string {
  return `sha256:${createHash('sha256').update(content).digest('hex')}`;
}

export class ArtifactStore {
  readonly #runs = new Map<number, { attempt: number; earlier: RerunArtifacts }>();
  readonly #uploads = new Set<Upload>();
  readonly #artifacts = new Map<number, StoredArtifact>();
  readonly #createdByJob = new Map<string, number>();

  constructor(
    private readonly clock: Clock,
    private readonly nextId: () => number,
  ) {}

  beginAttempt(runId: number, attempt: number, earlier: RerunArtifacts): void {
    this.#runs.set(runId, { attempt, earlier });
    if (earlier === 'lost') for (const { id } of this.list(runId)) this.delete(id);
  }

  hasExpired({ expiresAt }: StoredArtifact): boolean {
    return expiresAt <= this.clock.now();
  }

  reserve(claim: Claim): Upload {
    const run = this.#runs.get(claim.runId);
    if (!run) throw new Refusal(404, `there is no run ${claim.runId}`);
    if (!/^[^":<>|*?\r\n\\/]+$/.test(claim.name)) throw new Refusal(400, 'the artifact name is not valid');
    const isTaken = [...this.#uploads, ...this.#artifacts.values()].some(
      ({ runId, name, attempt }) =>
        runId === claim.runId && name === claim.name && (attempt === run.attempt || run.earlier === 'conflict'),
    );
    if (isTaken) throw new Refusal(409, 'an artifact with this name already exists on the workflow run');
    const created = this.#createdByJob.get(claim.jobBackendId) ?? 0;
    if (created >= limits.artifactsPerJob) {
      throw new Refusal(400, `a job may create at most ${limits.artifactsPerJob} artifacts`);
    }
    this.#createdByJob.set(claim.jobBackendId, created + 1);
    const upload = { ...claim, attempt: run.attempt };
    this.#uploads.add(upload);
    return upload;
  }

  pending(jobBackendId: string, name: string): Upload | undefined {
    return [...this.#uploads].find((upload) => upload.jobBackendId === jobBackendId && upload.name === name);
  }

  finalize(upload: Upload, content: Buffer): StoredArtifact {
    const id = this.nextId();
    const now = this.clock.now();
    const retentionDays = Math.min(upload.retentionDays ?? limits.retentionDays, limits.retentionDays);
    const times = { retentionDays, createdAt: new Date(now).toISOString(), expiresAt: now + retentionDays * day };
    const artifact = { ...upload, id, content, size: content.length, digest: digestOf(content), ...times };
    this.#uploads.delete(upload);
    this.#artifacts.set(id, artifact);
    return artifact;
  }

  /** Oldest first. Without an id, those of every run. */
  list(runId?: number): StoredArtifact[] {
    return [...this.#artifacts.values()].filter((artifact) => runId === undefined || artifact.runId === runId);
  }

  get(id: number): StoredArtifact | undefined {
    return this.#artifacts.get(id);
  }

  delete(id: number): void {
    this.#artifacts.delete(id);
  }
}
