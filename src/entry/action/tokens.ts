import * as core from '@actions/core';
import { basicCredential, gitCredentials } from '../../github/git-credentials.js';
import type { Repo } from '../../github/repo.js';
import type { WorkflowEvent } from './event.js';

/** A repository on this job's GitHub, reached with a token. The REST client loads only when a step first needs it. */
export async function openRepo({ apiUrl, serverUrl }: WorkflowEvent, fullName: string, token: string): Promise<Repo> {
  const [owner = '', repo = ''] = fullName.split('/');
  const { createClient } = await import('../../github/client.js');
  return { api: createClient(token, apiUrl), at: { owner, repo }, url: `${serverUrl}/${fullName}` };
}

/** The environment in which git uses a token. It also masks the token's encoded form in the log. */
export function credentials({ serverUrl, apiUrl, repositoryName }: WorkflowEvent, token: string): NodeJS.ProcessEnv {
  if (token) core.setSecret(basicCredential(token));
  return gitCredentials(token, [serverUrl, apiUrl], repositoryName);
}
