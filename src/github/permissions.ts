import { type Repo, withRetry } from './repo.js';

/** `author_association` does not say what someone may do, so the API is asked. Any error is a no. */
export async function mayWrite({ api, at }: Repo, username: string): Promise<boolean> {
  const answer = await withRetry(() => api.rest.repos.getCollaboratorPermissionLevel({ ...at, username })).catch(
    () => undefined,
  );
  return answer?.data.permission === 'admin' || answer?.data.permission === 'write';
}
