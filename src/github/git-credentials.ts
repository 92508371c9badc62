/** The value of a token in git's `Authorization` header. It must be masked like the token itself. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** Gives git a token for these hosts only. It travels in the environment, so it is never on a command line or on disk. */
export function gitCredentials(token: string, urls: string[]): NodeJS.ProcessEnv {
  if (!token) return {};
  const settings = urls.flatMap((url) =>
    // The empty value drops a header that actions/checkout has left, since GitHub refuses two.
    ['', `AUTHORIZATION: basic ${basicCredential(token)}`].map((value) => [
      `http.${new URL(url).origin}/.extraheader`,
      value,
    ]),
  );
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(settings.length) };
}
