import fs from 'node:fs';
import path from 'node:path';
import type { Git } from '../workspace/git/git.js';
import type { ArtifactStore } from './stores/artifacts.js';

/** Where one job runs: its checkout, the store that it shares with the others, and a folder for its own files. */
export interface JobCheckout {
  git: Git;
  store: ArtifactStore;
  scratch: string;
}

export async function withFolder<Result>(parent: string, action: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(parent, 'baton-'));
  try {
    return await action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
