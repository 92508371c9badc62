import fc from 'fast-check';
import { expect, test } from 'vitest';
import { secretsIn } from '../../src/support/secrets/find.js';
import { Redactor } from '../../src/support/secrets/redactor.js';

const secret = `sk-dummy/${'Zq8+"x'.repeat(14)}end`;
const redactor = new Redactor([secret]);
const base64 = (text) => Buffer.from(text).toString('base64');
const forms = [
  secret,
  JSON.stringify(secret),
  encodeURIComponent(secret),
  Buffer.from(secret).toString('hex').replace(/../g, '$& '),
  Buffer.from(secret).toString('base64url'),
  base64(secret).replace(/.{76}/g, '$&\n'),
  base64(`a${secret}\n`),
  base64(`u:${secret}`),
];

test('a secret is hidden in every form, however the output is cut into chunks', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...forms),
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      (form, sizes) => {
        let shown = '';
        const stream = redactor.stream((text) => {
          shown += text;
        });
        const text = `before ${form} after`;
        for (let at = 0, turn = 0; at < text.length; at += sizes[turn++ % sizes.length])
          stream.write(text.slice(at, at + sizes[turn % sizes.length]));
        stream.end();
        expect(shown).toMatch(/^before .{0,4}\*\*\*.{0,6} after$/s);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

test('ordinary lines are not held back', () => {
  const shown = [];
  redactor.stream((text) => shown.push(text)).write('running tests\n');
  expect(shown).toEqual(['running tests\n']);
});

test('each line of a private key is hidden by itself', () => {
  const lines = Array.from({ length: 30 }, (_, index) => base64(`line ${index} `.repeat(7)).slice(0, 64));
  expect(new Redactor([`-----BEGIN KEY-----\n${lines.join('\n')}\n-----END KEY-----`]).redact(`x ${lines[7]} y`)).toBe(
    'x *** y',
  );
});

test('secrets are told from other variables', () => {
  const env = {
    NPM_TOKEN: 'npm_0123456789',
    MY_APIKEY: 'abcdef012345',
    DATABASE_URL: 'postgres://me:s3cret-word@db/app',
    PGPASSWORD: 'postgres',
    SSH_AUTH_SOCK: '/tmp/ssh-1/agent.1',
    GIT_AUTHOR_NAME: 'Some Body 1',
    MAX_OUTPUT_TOKENS: '10000000',
    AUTH_URL: 'http://localhost:3000',
    KEYBOARD: 'dvorak-2000',
    GOOGLE_APPLICATION_CREDENTIALS: '/home/me/key.json',
  };
  expect(secretsIn(env).filter(Boolean)).toEqual(['npm_0123456789', 'abcdef012345', 's3cret-word']);
});

test.each([
  ['three spaces inside', 'abcd   1234', '***'],
  ['a line break after its first character', 'a\nbcd1234', '***'],
  ['white space beyond ASCII inside', 'a\u00a0\u2028bcd1234', '***'],
  ['four spaces inside, which part two words', 'abcd    1234', 'abcd    1234'],
  ['white space around, which is kept', ' abcd1234\n', ' ***\n'],
  ['a false start before', 'abcabcd1234', 'abc***'],
  ['another directly after', 'abcd1234abcd1234', '******'],
  ['the rest of a longer secret after', 'abcd1234-more', '***'],
  ['its last character missing', 'abcd123', 'abcd123'],
])('redacting a secret with %s', (_, text, redacted) => {
  expect(new Redactor(['abcd1234', 'abcd1234-more']).redact(text)).toBe(redacted);
});
