const SECRET_NAME =
  /(?:^|_)(?:(?:API|ACCESS|PRIVATE)?KEYS?|\w*(?:TOKEN|SECRETS?|PASSWORD|PASSWD)|PASS(?:PHRASE)?|PAT|CREDENTIALS?|AUTH(?:ORIZATION)?|WEBHOOK|NOTIFY_URL|DSN|COOKIE)(?:_|$)/i;
/** Variables such as `TOKEN_FILE`, which say where a secret is or what kind it is, and hold no secret themselves. */
const ABOUT_A_SECRET =
  /_(?:FILE|PATH|DIR|SOCK|NAME|USER(?:NAME)?|TYPE|MODE|HEADER|DOMAIN|PROVIDER|VERSION)$|PUBLI(?:C|SHABLE)_|^GIT_CONFIG_KEY_|^GPG_KEYS?$|(?:SORT|PRIMARY|PARTITION|FOREIGN|CACHE)_KEY$|(?:AUTH|TOKEN)_(?:URL|URI|ENDPOINT|HOST|ISSUER)$/i;
/** A password such as `postgres` is also an ordinary word. Masking or refusing it everywhere would break normal work. */
const ORDINARY = /^(?:[a-z]{1,12}|[\d.]{1,12}|(?:\/[a-z.][\w.-]*){2,})$/;
const URL_PASSWORD = /^[a-z][\w+.-]*:\/\/[^/:@\s]*:([^/@\s]+)@/i;

export function looksSecret(name: string): boolean {
  return SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name);
}

export function couldBeSecret(value: string): boolean {
  return !ORDINARY.test(value);
}

/** The values of the variables whose names look secret, and the passwords in any that hold a URL. */
export function secretsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env)
    .flatMap(([name, value = '']) => [looksSecret(name) ? value : '', URL_PASSWORD.exec(value)?.[1] ?? ''])
    .filter(couldBeSecret);
}
