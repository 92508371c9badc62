import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/agents/*.test.ts'],
    exclude: [],
    globalSetup: ['test/support/global-setup.ts', 'test/agents/support/global-setup.ts'],
  },
});
