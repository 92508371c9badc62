// Preloaded into Baton: kills it just before its Nth effect, which is a write, a rename, a removal or a new process.
// It counts in the first process of each job, and notes the count, or the task in hand, in a folder named for the job.
const childProcess = require('node:child_process');
const fs = require('node:fs');

const { KILL_AT, KILL_JOB = 'local', GITHUB_JOB: job = 'local', OUTSIDE } = process.env;
// Tasks and the converge command must not load this file.
process.env.NODE_OPTIONS = process.env.NODE_OPTIONS.replace(`--require ${__filename}`, '');
const { writeFileSync } = fs;
const isFirst = fs.mkdirSync(`${OUTSIDE}/effects/${job}`, { recursive: true }) !== undefined;
const fatal = isFirst && job === KILL_JOB ? Number(KILL_AT) : 0;
let effects = 0;
let inHand = '';

for (const [module, name] of [
  ...['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync', 'mkdirSync'].map((each) => [fs, each]),
  [childProcess, 'spawn'],
]) {
  const real = module[name];
  module[name] = (...args) => {
    if (++effects === fatal) {
      writeFileSync(`${OUTSIDE}/effects/${job}/in-hand`, inHand);
      process.kill(process.pid, 'SIGKILL');
    }
    inHand = args[2]?.env?.BATON_TASK_ID ?? inHand;
    return real(...args);
  };
}
require('node:module').syncBuiltinESMExports();
if (isFirst) process.on('exit', () => writeFileSync(`${OUTSIDE}/effects/${job}/count`, String(effects)));
