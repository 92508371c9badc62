import path from 'node:path';
import type { CheckResult } from '../core/journal/events.js';
import { failedChecks } from '../core/journal/evidence.js';
import { UserError } from '../support/errors.js';
import type { Git } from '../workspace/git/git.js';
import { isCheckedOut } from '../workspace/git/submodules.js';
import type { TurnHooks } from './engine.js';
import type { EngineFeatures } from './features.js';

/**
 * Adds a hook that stops a job before it pays an agent for a check that needs a submodule which could not be fetched.
 * A task whose prompt speaks of submodules may be there to mend that.
 */
export function requiringSubmodules(features: EngineFeatures, git: Git): EngineFeatures {
  const beforeAttempt: TurnHooks['beforeAttempt'] = ({ run, top, root }, { id, body }) => {
    if (body.kind !== 'agent' || /submodule|gitmodules/i.test(body.prompt)) return undefined;
    const failed = failedChecks(run.stateOf(id).evidence?.checks ?? []);
    for (const [folder, { problem }] of git.upstream.unreachable ?? []) {
      const absolute = path.join(top, folder);
      const check = failed.find((each) => needsFolder(each, [absolute, path.relative(root, absolute)]));
      if (check && !isCheckedOut(git, folder))
        throw new UserError(`The check ${check.id} of ${id} cannot run, so its agent was not called. ${problem}`);
    }
    return undefined;
  };
  return { ...features, hooks: [{ beforeAttempt }, ...features.hooks] };
}

/** Whether a failed check's output names a file in a folder. Of a check that prints nothing, the command counts. */
export function needsFolder({ cmd, output }: Pick<CheckResult, 'cmd' | 'output'>, spellings: string[]): boolean {
  const words = (output.trim() || cmd).split(/[\s'"`=:,;()<>[\]]+/).map((word) => path.posix.normalize(word));
  return words.some((word) => spellings.some((folder) => word.startsWith(`${folder}/`) && word !== `${folder}/`));
}
