// Preloaded into Baton: kills it just before its Nth effect, which is a write, a rename, a removal or a new process.
// With KILL_COUNT_FILE, it notes how many there were.
const childProcess = require('node:child_process');
const fs = require('node:fs');

const { KILL_AT, KILL_COUNT_FILE } = process.env;
// Tasks and the converge command must not inherit it.
for (const name of ['KILL_AT', 'KILL_COUNT_FILE', 'NODE_OPTIONS']) delete process.env[name];
const { writeFileSync } = fs;
let effects = 0;

for (const [module, name] of [
  ...['writeFileSync', 'appendFileSync', 'renameSync', 'rmSync', 'mkdirSync'].map((each) => [fs, each]),
  [childProcess, 'spawn'],
]) {
  const real = module[name];
  module[name] = (...args) => {
    if (++effects === Number(KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return real(...args);
  };
}
require('node:module').syncBuiltinESMExports();
process.on('exit', () => KILL_COUNT_FILE && writeFileSync(KILL_COUNT_FILE, String(effects)));
