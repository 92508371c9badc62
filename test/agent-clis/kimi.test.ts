import { behavesAsAnAgent } from './support/suite.js';

behavesAsAnAgent({
  provider: { provider: 'kimi', model: 'mock-model' },
  keyVariable: 'KIMI_API_KEY',
  lacks: ['trust', 'command rules'],
});
