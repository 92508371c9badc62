import path from 'node:path';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { generatedPlaybook } from '../../playbook/generated-playbook.js';
import { linkStatic } from '../../playbook/infer-edges.js';
import type { Loaded, LoadOptions } from '../../playbook/load.js';
import type { Task } from '../../playbook/model.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { POLICY_FILE } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import { decomposeBriefTask } from './brief-task.js';
import { folderForBrief, isBrief, MARKDOWN, specFolders, specName } from './find-specs.js';
import { type Document, readDocument } from './read-document.js';
import { readFolder, type Spec } from './read-folder.js';
import { taskOf } from './spec-task.js';

export interface SpecOptions extends LoadOptions {
  /** The policy's `specs.checks`. */
  checks: string[];
  /** Makes a spec with no check a warning and not an error, so that `baton plan` can show it. */
  isPreview?: boolean;
}

/** The name of the playbook that a path stands for: a spec, a folder of them, or a brief that has none yet. */
export function nameOfSpecs(root: string, written: string): string {
  const files = new ProjectFiles(root);
  const given = path.posix.normalize(written).replace(/(?<=.)\/$/, '');
  const place = [given, given.normalize('NFC'), given.normalize('NFD')].find((each) => files.has(each));
  if (place === undefined || path.isAbsolute(place))
    throw new UserError(`There is no ${written} in ${root}. Name a Markdown spec in the project, or a folder of them.`);

  const brief = briefAt(files, place);
  const folders = specFolders(files, brief ? folderForBrief(brief.file) : place);
  if (files.isFolder(place) && specFolders(files, place).length > 0)
    return specName(folders.length === 1 ? (folders[0] ?? place) : place);
  if (brief) return specName(folders.length > 0 ? folderForBrief(brief.file) : brief.file);
  if (files.isFile(place) && MARKDOWN.test(place)) return specName(place);
  // A folder whose only specs cannot be read keeps its name, so that its run can be told. Loading it reports the errors.
  if (files.findings.all.some(({ severity, file }) => severity === 'error' && path.posix.dirname(file) === place))
    return specName(place);
  if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
  throw new UserError(`${written} holds no spec. Write one there as a Markdown file; a README is no spec.`);
}

/** Compiles specs to a playbook with one task for each. */
export function loadSpecs({
  root,
  name = '',
  vars = {},
  maxTasks = Number.POSITIVE_INFINITY,
  checks,
  isPreview,
}: SpecOptions): Loaded {
  const files = new ProjectFiles(root);
  const given = path.posix.normalize(name);
  const place = [given, given.normalize('NFD')].find((each) => files.has(each)) ?? given;
  const brief = files.isFile(place) ? briefAt(files, place) : undefined;
  const dir = files.isFolder(place) ? place : path.posix.dirname(place);
  const about = { name, dir, file: place, vars };
  if (brief)
    return generatedPlaybook(files, {
      ...about,
      description: `Specs for ${brief.title ?? place}.`,
      tasks: [decomposeBriefTask(brief)],
      sources: [place],
    });

  const folders = (files.isFile(place) ? [dir] : specFolders(files, dir)).map((folder) => readFolder(files, folder));
  const all = folders.flatMap(({ specs }) => specs);
  const specs = files.isFile(place) ? selectOneSpec(files, all, place) : all;
  if (specs.length === 0 && !files.findings.hasErrors)
    throw new UserError(`${place} holds no spec. Write one there as a Markdown file; a README is no spec.`);
  if (specs.length > maxTasks)
    throw new UserError(
      `${place} has ${specs.length} specs, and the limit is ${maxTasks}. Split it, or raise limits.tasks in ${POLICY_FILE}.`,
    );

  const tasks = link(
    files,
    specs,
    specs.map((spec) => taskOf(files, spec, checks)),
  );
  const ready = tasks.filter((task) => !task.skip);
  for (const task of ready) reportSpecProblems(files, task, isPreview);
  const description = `${listSome(
    (ready.length > 0 ? ready : tasks).map(({ title }) => title),
    3,
  )}.`;
  return generatedPlaybook(files, { ...about, description, tasks, sources: folders.flatMap(({ sources }) => sources) });
}

function briefAt(files: ProjectFiles, place: string): Document | undefined {
  const file = files.isFolder(place) ? path.posix.join(place, 'brief.md') : place;
  const document = files.isFile(file) && MARKDOWN.test(file) ? readDocument(files, file) : undefined;
  return document && isBrief(document) ? document : undefined;
}

/** Selects one spec of a folder, and warns about its unfinished dependencies, which will not run. */
function selectOneSpec(files: ProjectFiles, all: Spec[], file: string): Spec[] {
  files.findings.keepOnly(file);
  return all
    .filter((spec) => spec.file === file)
    .map((spec) => {
      for (const { id, stage } of all.filter((other) => spec.needs.has(other.id))) {
        if (stage !== 'finished' && spec.stage === 'ready')
          files.findings.warn(
            spec.needs.get(id) ?? { file, line: 1 },
            `${spec.id} depends on ${id}, which is not complete and is not part of this run.`,
            'Name the folder to build both.',
          );
      }
      return { ...spec, needs: new Map() };
    });
}

function link(files: ProjectFiles, specs: Spec[], tasks: Task[]): Task[] {
  const byId = new Map<string, Spec>();
  for (const spec of specs) {
    const earlier = byId.get(spec.id);
    if (earlier)
      files.findings.error(
        { file: spec.file, line: 1 },
        `The id ${spec.id} is already taken by ${earlier.file}.`,
        'Rename one, or run their folders one by one.',
      );
    else byId.set(spec.id, spec);
  }
  // Claiming unlimited workers keeps the specs from being chained in file order.
  const { needs, problems } = linkStatic(tasks, Number.POSITIVE_INFINITY);
  for (const { task, reference = '', message, hint } of problems)
    files.findings.error(
      byId.get(task)?.needs.get(reference) ?? { file: byId.get(task)?.file ?? '', line: 1 },
      message,
      hint,
    );
  return tasks.map((task) => ({ ...task, needs: needs.get(task.id) ?? [] }));
}

function reportSpecProblems({ findings }: ProjectFiles, { id, checks, location, spec }: Task, isPreview = false): void {
  if (checks.length === 0) {
    findings[isPreview ? 'warn' : 'error'](
      location,
      `${id} has no check, and the project has no usual test command, so it cannot be run.`,
      `Add a criterion such as "\`make check\` passes", "checks" in its front matter, or specs.checks in ${POLICY_FILE}.`,
    );
  }
  for (const file of spec?.affected.filter((each) => each.startsWith('.github/')) ?? [])
    findings.warn(location, `${id} affects ${file}, and no agent may change .github/.`, 'Make that change yourself.');
}
