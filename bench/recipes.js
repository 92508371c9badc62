// How many of some workflows' check steps get a whole recipe and a check. It reads the workflows, and runs nothing.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';

register('./json-imports.js', import.meta.url);
const source = (name) => import(`../build/src/features/recipe/${name}.js`);
const [{ checksOf }, { WORKFLOWS }, { findJob }, { localFiles }, { readCiJobs }] = await Promise.all(
  ['checks-of', 'choose', 'find-job', 'local-files', 'read-jobs'].map(source),
);

const { values, positionals } = parseArgs({ allowPositionals: true, options: { steps: { type: 'string' } } });
const [folder] = positionals;
if (!folder || !existsSync(folder) || !statSync(folder).isDirectory() || (values.steps && !existsSync(values.steps))) {
  console.error('Usage: npm run bench:recipes -- FOLDER [--steps LIST.md]\nThe folder and the list must exist.');
  process.exit(2);
}

const results = values.steps ? await judgeListed(readFileSync(values.steps, 'utf8')) : await judgeAll();
const lacking = results.filter(({ why }) => why);
console.log('| Repository | Job | Step | Why not |\n|---|---|---|---|');
for (const { repository, job, step, why } of lacking) {
  console.log(`| ${[repository, job, step, why].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`);
}
const whole = results.length - lacking.length;
const percent = results.length > 0 ? ` (${Math.floor((100 * whole) / results.length)}%)` : '';
console.log(`\n${whole} of ${results.length} steps${percent} get a whole recipe and a check.`);

/** Why the step has no check, or what was dropped that it may depend on. Empty if neither. */
function judge(job, step) {
  const { failed, unchecked, missing } = checksOf(job, step);
  if (failed.length === 0) return `No check: it ${unchecked[0].why}`;
  return missing.length > 0 ? `Not whole: ${missing.map(({ step, why }) => `"${step}" ${why}`).join('; ')}` : '';
}

/** The folder is a repository, or holds repositories, or holds workflow files. */
function workflowsIn(top) {
  const isYaml = (file) => /\.ya?ml$/.test(file);
  const own = localFiles(top).list(WORKFLOWS).filter(isYaml);
  if (own.length > 0) return own.map((file) => ({ top, file }));
  return readdirSync(top, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return workflowsIn(join(top, entry.name));
    return isYaml(entry.name) ? [{ top, file: entry.name }] : [];
  });
}

/** Each check and build of the jobs that run for a pull request, on the first Linux leg that has it. */
async function judgeAll() {
  const results = [];
  for (const { top, file } of workflowsIn(folder)) {
    const repository = `${basename(top)} ${basename(file)}`;
    const jobs = await readCiJobs({ file, read: localFiles(top).read }).catch(({ message }) => {
      results.push({ repository, job: '', step: '', why: message });
      return [];
    });
    const seen = new Set();
    const running = jobs.filter(
      ({ events, skipped, collects }) => events.includes('pull_request') && !skipped && !collects,
    );
    for (const job of running.toSorted((one, other) => other.linux - one.linux)) {
      for (const { kind, wasCheck, outer } of job.steps) {
        const key = `${job.id} ${outer?.index}`;
        if (!outer || seen.has(key) || !(kind === 'check' || kind === 'build' || wasCheck)) continue;
        seen.add(key);
        const namesakes = job.steps.filter((step) => step.outer?.name === outer.name && step.outer.index < outer.index);
        const step = { name: outer.name, occurrence: new Set(namesakes.map((each) => each.outer.index)).size };
        results.push({ repository, job: job.name, step: outer.name, why: judge(job, step) });
      }
    }
  }
  return results;
}

/** The list has a table with the columns Repository, Job and Step. A column Path, in any table, names the workflow. */
async function judgeListed(markdown) {
  const rows = tableRows(markdown);
  const results = [];
  for (const { Repository: repository, Job: name, Step: step } of rows.filter((row) => row.Step)) {
    const top = join(folder, repository.replace('/', '+'));
    const path = rows.find((row) => row.Repository === repository && row.Path)?.Path;
    const files = path ? [path] : localFiles(top).list(WORKFLOWS);
    const occurrence = results.filter(
      (each) => each.repository === repository && each.job === name && each.step === step,
    ).length;
    const why = await Promise.all(files.map((file) => readCiJobs({ file, read: localFiles(top).read })))
      .then((workflows) => findJob(workflows.flat(), name, step))
      .then((job) => (job ? judge(job, { name: step, occurrence }) : 'No job has this name'))
      .catch(({ message }) => message);
    results.push({ repository, job: name, step, why });
  }
  return results;
}

function tableRows(markdown) {
  return (markdown.replaceAll('\r', '').match(/(?:^\|.*\n?)+/gm) ?? []).flatMap((table) => {
    const cellsOf = (line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll('\\|', '|'));
    const [head, , ...body] = table.trim().split('\n').map(cellsOf);
    return body.map((cells) => Object.fromEntries(head.map((title, column) => [title, cells[column]])));
  });
}
