// What the benchmarks share: temporary projects, and timing a command beside others.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const repository = join(import.meta.dirname, '..');
export const baton = [process.execPath, join(repository, 'dist/cli/index.js')];
export const TASKS = '.converge/playbooks/default/tasks';

const scratch = mkdtempSync(join(tmpdir(), 'baton-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function project(files, settings = '') {
  const root = mkdtempSync(join(scratch, 'project-'));
  for (const [file, text] of Object.entries({
    '.converge/playbooks/default/playbook.yml': `name: default\n${settings}`,
    ...files,
  })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

export function shellTask(body, front = {}) {
  return `---\n${JSON.stringify({ passthrough: true, ...front })}\n---\n\`\`\`bash\n${body}\n\`\`\`\n`;
}

/** Each task needs two of the layer before. */
export function layers(count, width) {
  const id = (layer, place) => `t${layer}-${place % width}`;
  return Array.from({ length: count * width }, (_, index) => {
    const [layer, place] = [Math.floor(index / width), index % width];
    const name = id(layer, place);
    const needs = layer === 0 ? [] : [id(layer - 1, place), id(layer - 1, place + 1)];
    return { name, needs, output: `${name}.out`, body: `echo done > ${name}.out`, check: `test -s ${name}.out` };
  });
}

export function playbookOf(tasks) {
  const taskFile = ({ body, needs, output, check }) =>
    shellTask(body, { depends_on: needs, outputs: [output], checks: [{ cmd: check }] });
  return Object.fromEntries(tasks.map((task) => [`${TASKS}/${task.name}/TASK.md`, taskFile(task)]));
}

/** Milliseconds. It throws unless the command succeeds. */
export function time([file, ...args], cwd, env = {}) {
  const startedAt = performance.now();
  const options = { cwd, env: { PATH: process.env.PATH, HOME: scratch, ...env }, stdio: ['ignore', 'ignore', 'pipe'] };
  const { status, stderr } = spawnSync(file, args, options);
  if (status !== 0) throw new Error(`${[file, ...args].join(' ')} exited with ${status}: ${stderr}`);
  return performance.now() - startedAt;
}

/** Also the peak resident memory of a Node command's own process, in MiB. */
export function timeAndMemory([node, ...args], cwd) {
  const file = join(scratch, 'peak');
  const ms = time([node, '--require', join(import.meta.dirname, 'peak-memory.cjs'), ...args], cwd, { PEAK_FILE: file });
  return { ms, mib: Number(readFileSync(file, 'utf8')) / 1024 };
}

/** The median of each. They take turns, so that a slow moment of the machine falls on all alike. */
export function sideBySide(rounds, measures) {
  const samples = Array.from({ length: rounds }, () => Object.values(measures).map((measure) => measure()));
  return Object.fromEntries(
    Object.keys(measures).map((name, index) => [name, median(samples.map((round) => round[index]))]),
  );
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function printTable(rows) {
  const cell = (value) =>
    typeof value !== 'number'
      ? value
      : value >= 100 || Number.isInteger(value)
        ? Math.round(value).toLocaleString('en')
        : value.toFixed(2);
  const head = Object.keys(rows[0]);
  console.log(
    [head, head.map(() => '---'), ...rows.map((row) => Object.values(row).map(cell))]
      .map((cells) => `| ${cells.join(' | ')} |`)
      .join('\n'),
  );
}
