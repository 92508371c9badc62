import fs from 'node:fs';
import path from 'node:path';
import type { JobResult } from '../../core/job-result.js';
import {
  latestEntries,
  RESULT_FILE,
  type ResultEntry,
  type ResultPart,
  type Round,
  resultPart,
  resultPrefix,
} from '../../core/job-result.js';
import type { Job } from '../../core/journal/events.js';
import { parseJson } from '../../core/journal/format.js';
import { withFolder } from '../../support/files.js';
import { listSome } from '../../support/text.js';
import { hasTrees, readBundle } from '../../workspace/git/bundle.js';
import { type Git, GitError } from '../../workspace/git/git.js';
import { filesWithoutLfsObject, importLfsObjects, type Revisions } from '../../workspace/git/lfs-transfer.js';
import type { JobCheckout } from '../job-checkout.js';
import { BadArtifact, type Listed, MIB } from '../stores/artifacts.js';
import { BUNDLE_FILE } from '../stores/checkpoint.js';

/** `known` are the commits that the round started from. Their LFS pointers need no object in a result. */
export async function collect(
  checkout: JobCheckout,
  round: Round,
  job: Job,
  listing: Listed[],
  mostMib: number,
  known: string[],
): Promise<JobResult> {
  const entries: ResultEntry[] = [];
  for (const artifact of partsOf(round, job, listing)) {
    try {
      const part = await readPart(checkout, artifact, mostMib, known);
      if (part.round !== round.round || part.nonce !== round.nonce) throw new BadArtifact('it is from another round');
      if (part.job !== job.name) throw new BadArtifact('it is from another job');
      if (part.from > entries.length) throw new BadArtifact('the part before it is missing');
      entries.push(...part.entries.slice(entries.length - part.from));
      if (part.end) return { job, entries: latestEntries(entries), end: part.end };
    } catch (error) {
      if (!(error instanceof BadArtifact)) throw error;
      return { job, entries: latestEntries(entries), refusal: error.message };
    }
  }
  return { job, entries: latestEntries(entries) };
}

/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
export function partsOf(round: Round, job: Job, listing: Listed[]): Listed[] {
  const prefix = resultPrefix(round, job.name);
  const parts = listing.flatMap((artifact) => {
    const numbers = artifact.name.startsWith(prefix)
      ? /^(\d+)-(\d+)(?:\.\d+)?$/.exec(artifact.name.slice(prefix.length))
      : null;
    return numbers ? { artifact, attempt: Number(numbers[1]), part: Number(numbers[2]) } : [];
  });
  const latest = Math.max(...parts.map(({ attempt }) => attempt));
  return parts
    .filter(({ attempt }) => attempt === latest)
    .sort((a, b) => a.part - b.part)
    .map(({ artifact }) => artifact);
}

async function readPart(
  { git, store, scratch }: JobCheckout,
  artifact: Listed,
  mostMib: number,
  known: string[],
): Promise<ResultPart> {
  if (artifact.bytes > mostMib * MIB) {
    throw new BadArtifact(`it is larger than ${mostMib} MiB (limits.result-mib in .github/baton.yml)`);
  }
  return withFolder(scratch, async (folder) => {
    await store.download(artifact, folder, mostMib * MIB);
    const [result, bundle] = [path.join(folder, RESULT_FILE), path.join(folder, BUNDLE_FILE)];
    if (!fs.existsSync(result) || !fs.existsSync(bundle)) throw new BadArtifact('a file of it is missing');
    const { data: part } = resultPart.safeParse(parseJson(fs.readFileSync(result, 'utf8')));
    if (!part) throw new BadArtifact(`its ${RESULT_FILE} is corrupt, or holds what no job may report`);

    try {
      await readBundle(git, bundle);
    } catch (error) {
      throw error instanceof GitError ? new BadArtifact(`its bundle is corrupt (${error.message})`) : error;
    }
    const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
    if (!(await hasTrees(git, trees))) throw new BadArtifact('it names work that its bundle does not hold');
    await takeLfsObjects(git, folder, { tips: part.entries.flatMap(({ turn }) => turn?.snapshot.files ?? []), known });
    return part;
  });
}

async function takeLfsObjects(git: Git, folder: string, work: Revisions): Promise<void> {
  await importLfsObjects(git, folder).catch((error) => {
    throw error instanceof GitError ? new BadArtifact(error.message) : error;
  });
  const files = await filesWithoutLfsObject(git, work);
  if (files.length > 0) throw new BadArtifact(`it has a Git LFS pointer, and no content, for ${listSome(files)}`);
}
