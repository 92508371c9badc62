import { behavesAsAnAgent } from './support/suite.js';

behavesAsAnAgent({ provider: { provider: 'gemini', model: 'gemini-2.5-pro' }, keyVariable: 'GEMINI_API_KEY' });
