import { behavesAsAnAgent } from './support/suite.js';

behavesAsAnAgent({ provider: { provider: 'qwen', model: 'mock-model' }, keyVariable: 'DASHSCOPE_API_KEY' });
