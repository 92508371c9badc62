/** As for git's own submodules, an address in `.gitmodules` may not be a local path or a command unless the user allows it. */
export const UNTRUSTED_URL = { env: { GIT_PROTOCOL_FROM_USER: '0' } };

/** A submodule's address. One that begins with `./` or `../` is relative to `base`, the superproject's own. */
export function resolveSubmoduleUrl(url: string, base: string): string {
  if (!/^\.\.?\//.test(url)) return url;
  // The root is a scheme and host, the `user@host:` of an SSH address, or nothing for a local path.
  const [, root = '', folder = ''] = /^([a-z][\w+.-]*:\/\/[^/]*|[^/]*:|)(.*)$/is.exec(base) ?? [];
  const parts = folder.split('/').filter(Boolean);
  for (const part of url.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return root + (folder.startsWith('/') || root.includes('://') ? '/' : '') + parts.join('/');
}

/** The addresses to try, in order. A job has a token and seldom a key, so SSH on its own server comes after HTTPS. */
export function urlsToTry(url: string, serverUrl?: string): string[] {
  const [, host, folder] =
    /^ssh:\/\/(?:[^@/]+@)?([^:/]+)(?::\d+)?\/(.+)$/.exec(url) ?? /^[^@/]+@([^:/]+):\/?(.+)$/.exec(url) ?? [];
  return serverUrl && host?.toLowerCase() === new URL(serverUrl).hostname ? [`${serverUrl}/${folder}`, url] : [url];
}
