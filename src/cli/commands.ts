export { plan, validate } from './look.js';
export { run } from './run.js';
export { inspect, review, status } from './stored.js';
