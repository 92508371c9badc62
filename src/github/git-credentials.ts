/** The value of a token in git's `Authorization` header. It must be masked like the token itself. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/**
 * Gives git a token for these hosts only. It travels in the environment, so it is never on a command line or on disk.
 * `repository` is the job's own, as `owner/name`.
 */
export function gitCredentials(token: string, urls: string[], repository?: string): NodeJS.ProcessEnv {
  if (!token) return {};
  // git-lfs does not drop a header for an empty value, but takes only the headers of the longest matching path.
  const folders = ['', ...(repository ? [`${repository}.git/info/lfs`] : [])];
  const scopes = urls.flatMap((url) => folders.map((folder) => `${new URL(url).origin}/${folder}`));
  const settings = scopes.flatMap((scope) =>
    // The empty value drops a header that actions/checkout has left, since GitHub refuses two.
    ['', `AUTHORIZATION: basic ${basicCredential(token)}`].map((value) => [`http.${scope}.extraheader`, value]),
  );
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(settings.length) };
}
