import { messageOf } from '../support/errors.js';
import { type Repo, statusOf, withRetry } from './repo.js';

/**
 * Asks the API, since a comment's `author_association` does not say what its author may do. Throws if GitHub is down
 * or rate limited, so that the caller can ask again later and does not turn a writer away for good.
 */
export async function mayWrite({ api, at }: Repo, username: string): Promise<boolean> {
  const answer = await withRetry(() => api.rest.repos.getCollaboratorPermissionLevel({ ...at, username })).catch(
    (error) => {
      if (!isRefusal(error)) throw error;
    },
  );
  return answer?.data.permission === 'admin' || answer?.data.permission === 'write';
}

/** There is no such user, or this token may not ask. GitHub also answers 403 at a rate limit. */
function isRefusal(error: unknown): boolean {
  return statusOf(error) === 404 || (statusOf(error) === 403 && !/rate limit/i.test(messageOf(error)));
}
