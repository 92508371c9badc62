import { noCommit, readCommit } from '../git/history.js';
import type { Host } from '../host.js';
import { pushPayload } from '../state/pushes.js';
import type { RunHandle, RunOptions, TriggerOptions } from '../types.js';
import { loadWorkflow, ownSource } from '../workflow/sources.js';
import { shortName, type Trigger, triggerOf } from '../workflow/trigger.js';
import { dispatchTrigger } from './dispatch.js';
import { isWanted } from './filters.js';

/** Starts one workflow and no other. Where GitHub would start no run, the handle rejects. */
export function startDirectly(host: Host, path: string, options: RunOptions): RunHandle {
  try {
    const trigger =
      options.event === 'workflow_dispatch'
        ? dispatchTrigger(host, path, options, host.accounts.owner)
        : lastCommitTrigger(host, path, options);
    return host.runs.start(trigger, options);
  } catch (error) {
    const finished = Promise.reject(error);
    finished.catch(() => {});
    return { id: 0, finished, cancel: () => {}, job: () => finished };
  }
}

/** As if the branch's last commit had just been pushed. */
function lastCommitTrigger(host: Host, path: string, options: TriggerOptions): Trigger {
  const { repository, accounts } = host;
  if (options.inputs) throw new Error('Only workflow_dispatch takes inputs');
  const branch = shortName(options.ref ?? repository.defaultBranch);
  const ref = `refs/heads/${branch}`;
  const after = repository.target(ref);
  if (!after) throw new Error(`The repository has no branch ${branch}`);
  const workflow = loadWorkflow(host, ownSource(host, ref, after), path);
  if (!('push' in workflow.events)) throw new Error(`${path} does not run on push`);
  const before = readCommit(repository, after).parents[0] ?? noCommit;
  const payload = pushPayload(host, { ref, before, after }, accounts.owner);
  const event = { name: 'push', payload, actor: accounts.owner };
  if (!isWanted(host, workflow, event)) throw new Error(`The filters of ${path} leave out this push to ${branch}`);
  return triggerOf(host, workflow, event);
}
