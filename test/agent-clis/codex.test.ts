import { behavesAsAnAgent } from './support/suite.js';

behavesAsAnAgent({
  provider: { provider: 'codex', model: 'gpt-6.2-sol' },
  keyVariable: 'OPENAI_API_KEY',
  lacks: ['command rules'],
});
