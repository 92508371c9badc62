// What Baton adds to each task, beside a bare loop, wireit and make.
import { join } from 'node:path';
import { baton, layers, playbookOf, printTable, project, repository, sideBySide, time } from './measure.js';

const tasks = layers(10, 20);
const names = tasks.map(({ name }) => name);
const wireit = {
  all: { dependencies: names },
  ...Object.fromEntries(
    tasks.map(({ name, needs, body, check, output }) => [
      name,
      { command: `bash -c '${body}' && exec bash -c '${check}'`, dependencies: needs, files: [], output: [output] },
    ]),
  ),
};
const manifest = JSON.stringify({ scripts: { all: 'wireit' }, wireit });
const rules = tasks.map(({ name, needs, body, check }) => `${name}: ${needs.join(' ')}\n\t@${body}\n\t@${check}\n`);
const makefile = `SHELL = bash\nall: ${names.join(' ')}\n${rules.join('')}`;

function timeWireit() {
  const root = project({ 'package.json': manifest });
  // As npm would start it, less npm's own time.
  const env = {
    npm_lifecycle_event: 'all',
    npm_lifecycle_script: 'wireit',
    npm_package_json: join(root, 'package.json'),
    npm_config_user_agent: 'npm/11',
  };
  return time([process.execPath, join(repository, 'node_modules/wireit/bin/wireit.js')], root, {
    ...env,
    WIREIT_PARALLEL: '2',
    WIREIT_CACHE: 'none',
  });
}

const ms = sideBySide(7, {
  'A bare Node loop': () =>
    time(
      [process.execPath, join(import.meta.dirname, 'bare-loop.js')],
      project({ 'tasks.json': JSON.stringify(tasks) }),
    ),
  Baton: () => time([...baton, 'run'], project(playbookOf(tasks), 'run: {workers: 2}')),
  wireit: timeWireit,
  'make -j2': () => time(['make', '-j2'], project({ Makefile: makefile })),
});
printTable(
  Object.entries(ms).map(([name, value]) => ({
    '200 tasks': name,
    ms: value,
    'Times the loop': value / ms['A bare Node loop'],
  })),
);
