import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { behavesAsAnAgent } from './support/suite.js';

const settings = {
  security: { auth: { selectedType: 'gemini-api-key' } },
  privacy: { usageStatisticsEnabled: false },
  telemetry: { enabled: false },
  general: { enableAutoUpdate: false, enableAutoUpdateNotification: false, maxAttempts: 1 },
};

// Gemini CLI, set up as a user would set up an agent that Baton does not know.
behavesAsAnAgent({
  provider: {
    provider: 'acp',
    model: 'gemini-2.5-pro',
    apiKey: '${MY_KEY}',
    command:
      'GITHUB_SHA= GEMINI_API_KEY=$BATON_API_KEY GOOGLE_GEMINI_BASE_URL=$BATON_BASE_URL gemini --acp --skip-trust -m "$BATON_MODEL"',
    env: { GEMINI_CLI_NO_RELAUNCH: 'true' },
  },
  keyVariable: 'MY_KEY',
  files({ env }) {
    mkdirSync(join(env.HOME, '.gemini'));
    writeFileSync(join(env.HOME, '.gemini/settings.json'), JSON.stringify(settings));
  },
  lacks: ['hidden key', 'trust', 'prompt file', 'command rules'],
});
