export { serve } from './server.js';
export { handler, sweep } from './serverless.js';
