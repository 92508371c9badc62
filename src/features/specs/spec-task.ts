import { agentTask } from '../../playbook/agent-task.js';
import { sectionsOf } from '../../playbook/markdown-sections.js';
import type { Check, Task } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { readAgentSettings } from '../../playbook/read-agent.js';
import { readCondition } from '../../playbook/read-checks.js';
import { readBatonKeys } from '../../playbook/read-task.js';
import { uniqueBy } from '../../support/collections.js';
import { normalisePath } from '../../support/globs.js';
import { testCommandOf } from '../test-command.js';
import { commandsOf } from './extract-checks.js';
import { codeSpansIn } from './read-document.js';
import type { Spec } from './read-folder.js';
import { titleOf } from './spec-references.js';

const AFFECTED =
  /^(?:(?:affected|changed|touched) files|files(?: affected| changed| touched| to (?:change|modify|create|edit|add|update|delete|touch)\b.*)?)$/;
const SKIPS = {
  ready: undefined,
  finished: { reason: 'already complete', satisfies: true },
  draft: { reason: 'a draft', satisfies: false },
  retired: { reason: 'retired', satisfies: false },
};

/** The task that builds a spec. `common` has the policy's checks for every spec. */
export function taskOf(files: ProjectFiles, spec: Spec, common: string[]): Task {
  const { id, file, front, body } = spec;
  const affected = affectedFiles(spec);
  return agentTask({
    id,
    title: titleOf(spec),
    location: { file, line: 1 },
    description: `Build this spec, ${file}. Keep to its constraints, and leave its file as it is.`,
    body: { kind: 'agent', prompt: body },
    dependsOn: [...spec.needs.keys()],
    checks: checksOf(files, spec, common),
    tags: front.get('tags').texts(),
    ...readAgentSettings(front),
    ...readBatonKeys(front.get('baton'), body, true),
    // A spec's checks are usually the existing tests, which already pass, so its agent always runs once.
    mustRunOnce: true,
    mustChange: true,
    mayChange: affected,
    spec: { affected },
    skip: SKIPS[spec.stage],
  });
}

function checksOf(files: ProjectFiles, spec: Spec, common: string[]): Check[] {
  const commands = commandsOf(spec);
  for (const { text, line } of spec.stage === 'ready'
    ? commands.filter((each) => !commands.some((other) => other.isCheck && other.text === each.text))
    : []) {
    files.findings.warn(
      { file: spec.file, line },
      `\`${text}\` is not run as a check.`,
      'If it should be, list it under "checks" in the front matter.',
    );
  }
  const stated: Check[] = [
    ...spec.front
      .get('checks')
      .items()
      .flatMap((item, index) => readCondition(item, `check-${index + 1}`) ?? []),
    ...commands
      .filter(({ isCheck }) => isCheck)
      .map(({ id, text, line }) => ({ id, cmd: text, at: { file: spec.file, line } })),
    ...common.map((cmd, index) => ({ id: `policy-${index + 1}`, cmd })),
  ];
  const checks = uniqueBy(stated, ({ cmd }) => cmd);
  const isListedOutright = checks.length > 0 && (spec.front.get('checks').isSet || common.length > 0);
  const usual = isListedOutright ? undefined : testCommandOf(files, common);
  if (!usual || checks.some(({ cmd }) => cmd === usual)) return checks;
  // Stored fingerprints hold the usual command only where it is the one check.
  return [...checks, { id: 'tests', cmd: usual, ...(checks.length > 0 && { isAdded: true }) }];
}

/** The paths under "Affected files". Only the first path of a row or item counts, since the rest describes the change. */
function affectedFiles({ blocks }: Spec): string[] {
  return sectionsOf(blocks, AFFECTED)
    .flatMap((block) =>
      block.kind === 'table' ? block.rows.slice(1).map((cells) => cells.join(' ')) : block.text.split('\n'),
    )
    .flatMap(
      (entry) =>
        [...codeSpansIn(entry), ...entry.split(/\s+/)].find((word) => /^[^\s`]*[./][^\s`]*[^\s`:,.]$/.test(word)) ?? [],
    )
    .map(normalisePath);
}
