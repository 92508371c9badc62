import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { z } from 'zod';
import { parseJson } from '../../core/journal/format.js';
import { compareAndSwapRef, readRef } from '../../github/refs.js';
import { type Repo, withRetry } from '../../github/repo.js';
import { UserError } from '../../support/errors.js';
import { slug } from '../../support/text.js';

const FORMAT = 1;
const MOST_RACES = 10;

const fixRunSchema = z.object({
  /** The workflow run and attempt that started the fix. */
  id: z.string(),
  /** The CI run and attempt that had failed, and the pull request's head when the fix began. */
  cause: z.string(),
  commit: z.string(),
  /** The file of the workflow that failed, and a digest of its failed commands. */
  workflow: z.string().optional(),
  failure: z.string().optional(),
  /** The failed jobs that the fix's checks stand for. */
  jobs: z.array(z.string()).optional(),
  /** Set if CI had failed on an earlier commit, and a fix for another workflow has been pushed since. */
  isCarriedOver: z.boolean().optional(),
  /** The number of agent calls, and a description of each. */
  attempts: z.int(),
  tried: z.array(z.string()),
  outcome: z.enum(['pushed', 'offered', 'rerun', 'overtaken', 'failed']).optional(),
});

const recordSchema = z.object({
  format: z.literal(FORMAT),
  /** The id of the last `/baton fix` command, or empty. */
  epoch: z.string(),
  stopped: z.boolean(),
  tries: z.array(fixRunSchema),
  /** The first workflow that failed, once `/baton fix` has cleared the tries that would tell. */
  firstWorkflow: z.string().optional(),
});

/** What autofix has done for one pull request. It is on a ref, so it outlasts runs, artifacts and restarts. */
export type FixRecord = z.infer<typeof recordSchema>;
export type FixRun = z.infer<typeof fixRunSchema>;

export function attemptsUsed({ tries }: FixRecord): number {
  return tries.reduce((total, { attempts }) => total + attempts, 0);
}

/** Whether a fix has ended after the agent worked on a failure that Baton had seen too. */
export function wasPaidFor({ attempts, outcome }: FixRun): boolean {
  return attempts > 0 && outcome !== undefined && outcome !== 'rerun';
}

/**
 * Keeps each workflow's branch and comment apart from the others'. It is empty for the first workflow that failed on
 * the pull request.
 */
export function suffixOf(record: FixRecord, workflow: string | undefined): string {
  const first = firstWorkflowOf(record);
  return !first || !workflow || first === workflow ? '' : `-${slug(path.posix.basename(workflow))}`;
}

/** The record after `/baton fix`. Each workflow keeps its branch and its comment. */
export function startedOver(record: FixRecord, epoch: string): FixRecord {
  if (record.epoch === epoch) return record;
  return { ...record, epoch, stopped: false, tries: [], firstWorkflow: firstWorkflowOf(record) };
}

/** The first release recorded no workflow. */
function firstWorkflowOf({ firstWorkflow, tries }: FixRecord): string | undefined {
  return firstWorkflow ?? tries.find(({ workflow }) => workflow)?.workflow;
}

export async function readRecord(repo: Repo, pull: number): Promise<FixRecord> {
  return (await read(repo, pull)).record;
}

/** `change` is called again if someone else has written meanwhile. */
export async function changeRecord(
  repo: Repo,
  pull: number,
  change: (record: FixRecord) => FixRecord,
): Promise<FixRecord> {
  for (let race = 0; race < MOST_RACES; race++) {
    const { record, version } = await read(repo, pull);
    const changed = change(record);
    if (JSON.stringify(changed) === JSON.stringify(record)) return record;
    if (await compareAndSwapRef(repo, refOf(pull), JSON.stringify({ ...changed, nonce: randomUUID() }), version))
      return changed;
  }
  throw new UserError(`refs/${refOf(pull)} cannot be written. Give the job "contents: write", and run it again.`);
}

export function changeFixRun(repo: Repo, pull: number, id: string, change: Partial<FixRun>): Promise<FixRecord> {
  return changeRecord(repo, pull, (record) => ({
    ...record,
    tries: record.tries.map((each) => (each.id === id ? { ...each, ...change } : each)),
  }));
}

async function read(repo: Repo, pull: number): Promise<{ record: FixRecord; version?: string }> {
  const version = await readRef(repo, refOf(pull));
  if (!version) return { record: { format: FORMAT, epoch: '', stopped: false, tries: [] } };
  const { data } = await withRetry(() => repo.api.rest.git.getCommit({ ...repo.at, commit_sha: version }));
  return { record: parseRecord(data.message, pull), version };
}

export function parseRecord(message: string, pull: number): FixRecord {
  const { data } = recordSchema.safeParse(parseJson(message));
  if (data) return data;
  const ref = `refs/${refOf(pull)}`;
  throw new UserError(
    `${ref} was written by a newer Baton, or is damaged. Upgrade Baton, or delete it with: git push origin :${ref}`,
  );
}

function refOf(pull: number): string {
  return `baton/autofix/${pull}`;
}
