/** As for git's own submodules, an address in `.gitmodules` may not be a local path or a command unless the user allows it. */
export declare const UNTRUSTED_URL: {
    env: {
        GIT_PROTOCOL_FROM_USER: string;
    };
};
/** A submodule's address. One that begins with `./` or `../` is relative to `base`, the superproject's own. */
export declare function resolveSubmoduleUrl(url: string, base: string): string;
/** The addresses to try, in order. A job has a token and seldom a key, so SSH on its own server comes after HTTPS. */
export declare function urlsToTry(url: string, serverUrl?: string): string[];
