import type { Incident } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Repo } from '../../github/repo.js';
/** Records a fix's attempts for its pull request. A lost job may have called the agent, so it counts as an attempt. */
export declare function countAttempts(repo: Repo, run: Run, incident: Incident): Promise<void>;
