import fs from 'node:fs';
import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import { JOURNAL_FILE } from '../../core/journal/format.js';
import { replaceFile, tryRead, withFolder } from '../../support/files.js';
import type { Git } from '../../workspace/git/git.js';
import { formatHandle, type Handle, parseHandle } from './artifacts.js';
import { downloadJournal, uploadJournal } from './checkpoint.js';
import { FolderStore } from './folder-artifacts.js';
import { archiveJournal, readJournal, writeJournal } from './journal-file.js';

/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
export async function isolatedRunsFolder(git: Git): Promise<string> {
  return path.join(await git.commonFolder(), 'baton');
}

/** What one isolated run keeps between starts. The caller holds the folder's lock. */
export class IsolatedRunStore {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The store for a new start, or for the earlier one with this number. */
  store(run?: string): FolderStore {
    return new FolderStore(path.join(this.folder, 'artifacts'), run);
  }

  get handle(): Handle | undefined {
    const text = this.#read('handle');
    return text === undefined ? undefined : parseHandle(text);
  }

  /** The branch that the run was last started on. A damaged journal names none. */
  get base(): string | undefined {
    const events = tryRead(() => readJournal(path.join(this.folder, JOURNAL_FILE)));
    return events?.findLast((event) => event.type === 'source-set')?.base;
  }

  /** The folder of the jobs of the start that is running, or that was killed. */
  get jobsFolder(): string | undefined {
    return this.#read('jobs');
  }

  set jobsFolder(folder: string) {
    this.#write('jobs', folder);
  }

  /** The plain copy of the journal lets `status` read it while the run goes on. */
  advance(handle: Handle, events: JournalEvent[]): void {
    this.#write('handle', formatHandle(handle));
    writeJournal(path.join(this.folder, JOURNAL_FILE), events);
    this.store().keepOnly(handle);
  }

  async append(added: JournalEvent[]): Promise<void> {
    const { handle } = this;
    if (!handle) return;
    const store = this.store();
    await withFolder(this.folder, async (folder) => {
      const events = [...(await downloadJournal(store, handle, folder)), ...added];
      const { handle: next } = await uploadJournal(store, folder, events);
      // The results of a round that was cut short are still to be collected, so nothing is cleared away here.
      this.#write('handle', formatHandle(next));
      writeJournal(path.join(this.folder, JOURNAL_FILE), events);
    });
  }

  startOver(): void {
    archiveJournal(path.join(this.folder, JOURNAL_FILE));
    fs.rmSync(path.join(this.folder, 'handle'), { force: true });
  }

  #read(name: string): string | undefined {
    const file = path.join(this.folder, name);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }

  #write(name: string, text: string): void {
    replaceFile(path.join(this.folder, name), text);
  }
}
