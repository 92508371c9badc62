import type { StartRequest } from '../engine/plan/start-run.js';
import type { DispatchRequest } from './dispatch-request.js';
import { mayWrite } from './permissions.js';
import { ignoreStatus, type Repo, withRetry } from './repo.js';
import { commentOf } from './triggers/handle-command.js';
import { argumentOf, parseCommand, textAfterArgument } from './triggers/parse-command.js';

/**
 * What a `/baton retry` comment says after the word that the request has as `retry`. The text is not in the request,
 * since an older Action would refuse the field, and an older app does not send it.
 */
export async function readRetryText(
  openRepo: () => Promise<Repo>,
  { id = '', retry, playbook }: DispatchRequest,
): Promise<Pick<StartRequest, 'retryText' | 'retryBy' | 'retryOn'>> {
  const number = /^comment-(\d+)/.exec(id)?.[1];
  if (retry === undefined || number === undefined) return {};
  const repo = await openRepo();
  const found = await withRetry(() =>
    repo.api.rest.issues.getComment({ ...repo.at, comment_id: Number(number) }).catch(ignoreStatus(404)),
  );
  const comment = found && commentOf(found.data, 0);
  const command = comment && parseCommand(comment.body);
  if (!command || !('verb' in command) || command.verb !== 'retry') return {};

  const afterFirst = { ...command, rest: textAfterArgument(command) };
  const beginsWithPlaybook = argumentOf(command) === playbook && argumentOf(afterFirst) === retry;
  const text = beginsWithPlaybook ? textAfterArgument(afterFirst) : afterFirst.rest;
  if (!text || !(await mayWrite(repo, comment.login))) return {};
  return { retryText: text, retryBy: comment.login, retryOn: Date.parse(comment.createdAt) };
}
