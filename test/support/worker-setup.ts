import { createRequire } from 'node:module';
import { testEnvironment } from './environment.js';

// Vitest evaluates this file again for each test file, and Node loads the guard only once.
createRequire(import.meta.url)('./loopback-only.cjs');

// The setting is for this worker. It would slow the start of each small process.
delete process.env.GLIBC_TUNABLES;

// Source that a test calls directly hands this process's environment on to git.
const { GIT_CONFIG_SYSTEM, NODE_OPTIONS } = testEnvironment;
for (const name of Object.keys(process.env)) if (/^GIT_|_proxy$/i.test(name)) delete process.env[name];
Object.assign(process.env, { GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL: '/dev/null', NODE_OPTIONS });
