import fs from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import {
  entry,
  type JobEnd,
  RESULT_FILE,
  type ResultEntry,
  type ResultPart,
  type Round,
  resultPrefix,
} from '../../core/job-result.js';
import { FORMAT, parseJson } from '../../core/journal/format.js';
import { replaceFile, withFolder } from '../../support/files.js';
import { writeBundle } from '../../workspace/git/bundle.js';
import { exportLfsObjects } from '../../workspace/git/lfs-transfer.js';
import { commit, treeOfTrees } from '../../workspace/git/objects.js';
import type { JobCheckout } from '../job-checkout.js';
import { BUNDLE_FILE } from './checkpoint.js';

interface Progress extends Round {
  job: string;
  /** The commits whose objects the plan already has. `lastTip` is the commit of the last part that was sent. */
  base: string[];
  lastTip?: string;
  entriesSent: number;
  uploads: number;
  ended: boolean;
}

/** GitHub allows a job 500 artifacts. The rest are for the last part, and for the user's own steps. */
const MOST_EARLY_UPLOADS = 450;

/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
export class Outbox {
  readonly #site: JobCheckout;
  readonly #progress: Progress;
  readonly #entries: ResultEntry[];
  readonly #oneAtATime = pLimit(1);

  private constructor(checkout: JobCheckout, progress: Progress, entries: ResultEntry[]) {
    this.#site = checkout;
    this.#progress = progress;
    this.#entries = entries;
  }

  static create(checkout: JobCheckout, { round, nonce }: Round, job: string, base: string[]): Outbox {
    const outbox = new Outbox(checkout, { round, nonce, job, base, entriesSent: 0, uploads: 0, ended: false }, []);
    fs.writeFileSync(entriesFile(checkout), '');
    outbox.#save();
    return outbox;
  }

  /** The outbox that a killed process left unfinished in the job's scratch folder, if any. */
  static recover(checkout: JobCheckout): Outbox | undefined {
    if (!fs.existsSync(progressFile(checkout))) return undefined;
    const progress = JSON.parse(fs.readFileSync(progressFile(checkout), 'utf8')) as Progress;
    const lines = fs.readFileSync(entriesFile(checkout), 'utf8').split('\n');
    const entries = lines.flatMap((line) => entry.safeParse(parseJson(line)).data ?? []);
    return progress.ended ? undefined : new Outbox(checkout, progress, entries);
  }

  get uploads(): number {
    return this.#progress.uploads;
  }

  add(added: ResultEntry): void {
    fs.appendFileSync(entriesFile(this.#site), `${JSON.stringify(added)}\n`);
    this.#entries.push(added);
  }

  /** Sends what is waiting, if anything is. */
  flush(): Promise<void> {
    return this.#oneAtATime(async () => {
      const { entriesSent, uploads, ended } = this.#progress;
      if (!ended && entriesSent < this.#entries.length && uploads < MOST_EARLY_UPLOADS) await this.#send();
    });
  }

  close(end: JobEnd): Promise<void> {
    return this.#oneAtATime(() => this.#send(end));
  }

  async #send(end?: JobEnd): Promise<void> {
    const { git, store, scratch } = this.#site;
    const progress = this.#progress;
    const { round, nonce, job, base, lastTip, entriesSent: from } = progress;
    const known = lastTip ? [...base, lastTip] : base;
    const part: ResultPart = { format: FORMAT, round, nonce, job, from, entries: this.#entries.slice(from), end };

    // Only trees are sent. Whatever commits a task made, and whatever they once held, stay behind.
    const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
    const tip = await commit(git, { tree: await treeOfTrees(git, trees), parents: known });
    progress.uploads += 1;
    this.#save();
    await withFolder(scratch, async (folder) => {
      fs.writeFileSync(path.join(folder, RESULT_FILE), JSON.stringify(part));
      await writeBundle(git, path.join(folder, BUNDLE_FILE), { result: tip }, known);
      const published = part.entries.flatMap(({ turn }) => turn?.snapshot.files ?? []);
      await exportLfsObjects(git, folder, { tips: published, known });
      await store.upload(`${resultPrefix(progress, job)}${store.attempt}-${progress.uploads}`, folder, true);
    });

    progress.lastTip = tip;
    progress.entriesSent = from + part.entries.length;
    progress.ended = end !== undefined;
    this.#save();
  }

  #save(): void {
    replaceFile(progressFile(this.#site), JSON.stringify(this.#progress));
  }
}

function progressFile({ scratch }: JobCheckout): string {
  return path.join(scratch, 'outbox.json');
}

function entriesFile({ scratch }: JobCheckout): string {
  return path.join(scratch, 'outbox.jsonl');
}
