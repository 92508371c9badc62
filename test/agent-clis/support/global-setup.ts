import { symlinkSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { CLIS } from '../../../src/agents/cli/catalog.js';

/** Adds the pinned CLIs to the tests' PATH, which has no other agent. */
export default function setUp() {
  if (Object.keys(networkInterfaces()).some((name) => name !== 'lo'))
    throw new Error('These tests run only where there is no network. Start them with "npm run test:agents".');
  for (const name of Object.keys(CLIS))
    symlinkSync(join(import.meta.dirname, '../clis/node_modules/.bin', name), join(process.env.BATON_TEST_PATH, name));
}
