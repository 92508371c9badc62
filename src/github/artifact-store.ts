import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { ArtifactClient, FindOptions } from '@actions/artifact';
import pRetry from 'p-retry';
import { type ArtifactStore, BadArtifact, type Handle, type Listed } from '../engine/stores/artifacts.js';
import { unpack } from '../engine/stores/unzip.js';
import { messageOf, UserError } from '../support/errors.js';
import { withFolder } from '../support/files.js';
import { LFS_OBJECT_FILE } from '../workspace/git/lfs-transfer.js';

export interface StoreOptions {
  run: string;
  attempt: number;
  /** `owner/name` */
  repository: string;
  /** Needed only for another workflow run's artifacts. */
  token: string;
  scratch: string;
}

/** How long an artifact that will be superseded is kept: long enough to resume on Monday a run that died on Friday. */
const SUPERSEDED_RETENTION_DAYS = 7;

/** The client brings the Azure SDK, which is most of the Action's size, so a step that needs no artifact never loads it. */
async function loadClient(): Promise<ArtifactClient> {
  return (await import('@actions/artifact')).default;
}

function isBatonsFile(name: string): boolean {
  return /^[a-z]+\.[a-z]+$/.test(name) || LFS_OBJECT_FILE.test(name);
}

/** The artifacts of GitHub Actions. */
export class ActionsArtifactStore implements ArtifactStore {
  readonly run: string;
  readonly attempt: number;
  readonly #options: StoreOptions;

  constructor(options: StoreOptions) {
    this.run = options.run;
    this.attempt = options.attempt;
    this.#options = options;
  }

  /**
   * If the service's answer is lost, the client repeats the request and finds the name taken. So each try has a new
   * name.
   */
  upload(name: string, folder: string, isShortLived = false): Promise<Handle & { name: string }> {
    // Errors from blob storage have a `statusCode`. The artifact service's status is only in the message.
    const shouldRetry = ({ message, statusCode = 0 }: Error & { statusCode?: number }): boolean =>
      statusCode >= 500 || /\((?:404|409)\)|after \d+ attempts/.test(message);
    return pRetry((attempt) => this.#upload(attempt === 1 ? name : `${name}.${attempt}`, folder, isShortLived), {
      retries: 4,
      minTimeout: 0,
      shouldRetry,
    }).catch((error) => {
      throw new UserError(`The artifact ${name} cannot be uploaded: ${messageOf(error)}`);
    });
  }

  async #upload(name: string, folder: string, isShortLived: boolean): Promise<Handle & { name: string }> {
    const files = fs.readdirSync(folder).map((file) => path.join(folder, file));
    const retention = isShortLived ? { retentionDays: SUPERSEDED_RETENTION_DAYS } : {};
    const client = await loadClient();
    const { id, digest } = await client.uploadArtifact(name, files, folder, retention);
    if (id === undefined || digest === undefined) throw new Error(`The artifact service gave ${name} no id or digest`);
    return { run: this.run, id, digest, name };
  }

  async list(run: string): Promise<Listed[]> {
    const client = await loadClient();
    const { artifacts } = await client.listArtifacts(this.#within(run)).catch((error) => {
      throw this.#explain(error, run);
    });
    return artifacts.map(({ id, name, size, digest = '' }) => ({
      run,
      id,
      name,
      bytes: size,
      digest: digest.replace('sha256:', ''),
    }));
  }

  /** Unpacks the archive here, since the client would do so without checking its digest, size or paths. */
  download({ run, id, digest }: Handle, folder: string, mostBytes: number): Promise<void> {
    return withFolder(this.#options.scratch, async (landing) => {
      const client = await loadClient();
      await client
        .downloadArtifact(id, { ...this.#within(run), path: landing, skipDecompress: true })
        .catch((error) => {
          const isGone = error?.name === 'ArtifactNotFoundError' || [404, 410].includes(error?.status);
          throw isGone ? new BadArtifact('it has expired or been deleted') : this.#explain(error, run);
        });
      const archive = fs.readFileSync(path.join(landing, fs.readdirSync(landing)[0] ?? ''));
      if (digest && createHash('sha256').update(archive).digest('hex') !== digest)
        throw new BadArtifact('its digest does not match');
      for (const [name, bytes] of Object.entries(unpack(archive, mostBytes, isBatonsFile)))
        fs.writeFileSync(path.join(folder, name), bytes);
    });
  }

  #within(run: string): FindOptions {
    if (run === this.run) return {};
    const { repository, token } = this.#options;
    if (!token)
      throw new UserError(`Reading the artifacts of workflow run ${run} needs "github-token", with "actions: read".`);
    const [repositoryOwner = '', repositoryName = ''] = repository.split('/');
    return { findBy: { token, workflowRunId: Number(run), repositoryOwner, repositoryName } };
  }

  #explain(error: unknown, run: string): UserError {
    const hint = run === this.run ? 'Re-run this job.' : 'Give this job the permission "actions: read", and re-run it.';
    return new UserError(`The artifacts of workflow run ${run} cannot be read: ${messageOf(error)}. ${hint}`);
  }
}
