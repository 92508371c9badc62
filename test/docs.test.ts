import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import MarkdownIt from 'markdown-it';
import { parse } from 'shell-quote';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { schemas } from '../dist/lib/index.js';
import { parsePolicy } from '../src/policy/policy.js';
import { actionlintProblems, languageServiceProblems } from './rig/validate.js';
import { problems } from './support/loading.js';
import { Project, repository } from './support/project.js';

const read = (file) => readFileSync(join(repository, file), 'utf8');
const pages = globSync(['*.md', 'docs/*.md', 'packs/skills/**/*.md'], { cwd: repository }).sort();
const tokensOf = (page) =>
  new MarkdownIt()
    .parse(read(page).replace(/^---\n.*?\n---\n/s, ''), {})
    .flatMap((token) => [token, ...(token.children ?? [])]);
const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false });
const schemaErrors = (name, text) => (ajv.validate(schemas[name], YAML.parse(text) ?? {}) ? [] : ajv.errors);

/** An example is told by its first comment, or else by its keys. */
async function faultsIn(language, text) {
  if (language === 'markdown') {
    if (text.startsWith('---')) return problems({ tasks: { a: text } });
    return (
      await new Project({ 'docs/specs/units.md': '# Units\n\nStatus: Done', 'docs/specs/a.md': text }).json(
        'validate',
        '--spec',
        'docs/specs',
      )
    ).diagnostics;
  }
  const value = YAML.parse(text);
  if (value.on || value['run-name']) {
    const whole = {
      on: { workflow_dispatch: { inputs: { request: {} } } },
      jobs: { a: { 'runs-on': 'ubuntu-latest', steps: [{ run: 'true' }] } },
      ...value,
    };
    const file = '.github/workflows/a.yml';
    const project = new Project({
      [file]: YAML.stringify(whole),
      '.github/workflows/baton-playbook.yml': read('.github/workflows/playbook.yml'),
    });
    const sources = { root: project.root, repositories: { 'OWNER/baton': repository } };
    return [...(await languageServiceProblems(file, sources)), ...(await actionlintProblems(file, sources))];
  }
  const tasks = { a: '---\noutputs: [a]\n---\nDo it.' };
  if (text.startsWith('# pack.yml')) return (await withPack(text, value)).diagnostics ?? [];
  if (text.startsWith('# playbook.yml'))
    return [...problems({ settings: value, tasks }), ...schemaErrors('playbook', text)];
  if (text.startsWith('# .github/baton.yml') || value.version)
    return [...parsePolicy(Buffer.from(text)).warnings, ...schemaErrors('policy', text)];
  if (value.ai?.providers) return problems({ tasks, files: { '.converge/project.yaml': text } });
  expect(Object.keys(schemas.task.properties)).toEqual(expect.arrayContaining(Object.keys(value)));
  const found = problems({ tasks: { a: `---\n${YAML.stringify({ outputs: ['a'], ...value })}---\nDo it.` } });
  return [...found.filter((problem) => !problem.includes('There is no provider')), ...schemaErrors('task', text)];
}

function withPack(text, { playbooks, skills, commands, files, protected: once, merged }) {
  const all = [
    `playbooks/${playbooks}/x`,
    `skills/${skills}/x`,
    `commands/${commands}.md`,
    ...[...files, ...once, ...merged].map((file) => `files/${file}`),
  ];
  return new Project({ 'pack.yml': text, ...Object.fromEntries(all.map((file) => [file, ''])) }).json(
    'add',
    '.',
    '--dry-run',
  );
}

const helps = new Map();
const helpOf = (command) =>
  helps.get(command) ?? helps.set(command, new Project().baton(command, '--help')).get(command);

describe.each(pages)('%s', (page) => {
  const tokens = tokensOf(page);

  test('its examples load with no warning, its commands and flags exist, and its links lead somewhere', async () => {
    for (const { info, content } of tokens.filter((token) => /^(?:yaml|markdown)$/.test(token.info)))
      expect(await faultsIn(info, content), content).toEqual([]);

    const lines = tokens
      .filter(({ type, info }) => type === 'code_inline' || /^(?:sh|bash)$/.test(info))
      .flatMap(({ content }) => content.split(/\n| && /));
    for (const line of lines.filter((each) => /^baton [a-z]/.test(each))) {
      const [, command, ...rest] = parse(line.replace(/[[\]<>]/g, ''));
      const { stdout } = await helpOf(command);
      expect(stdout, line).toContain(`Usage: baton ${command} `);
      for (const flag of rest.filter((word) => /^--/.test(word)))
        expect(stdout, line).toMatch(new RegExp(`${flag}\\b`));
    }
    for (const [, name] of lines
      .map((line) => /^npm run ([\w:-]+:[\w-]+|app|bench|build|faults|generate)\b/.exec(line))
      .filter(Boolean))
      expect(JSON.parse(read('package.json')).scripts).toHaveProperty([name]);

    for (const href of tokens.flatMap((token) => token.attrGet('href') ?? []).filter((each) => !/^https:/.test(each))) {
      const [file, anchor] = href.split('#');
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(join(repository, target)), href).toBe(true);
      const anchors = () =>
        read(target)
          .match(/(?<=^#+ ).*/gm)
          .map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      if (anchor) expect(anchors(), href).toContain(anchor);
    }
  });
});

test("the schemas accept the examples, the packs and other people's playbooks, and refuse a wrong value", () => {
  const folders = [join(repository, 'examples'), join(repository, 'packs'), process.env.BATON_CORPUS].filter(Boolean);
  for (const file of folders.flatMap((cwd) =>
    globSync(['**/{playbook.yml,TASK.md}', '**/.github/baton.yml'], { cwd, dot: true, absolute: true }),
  )) {
    const text = readFileSync(file, 'utf8');
    const [name, yaml] = file.endsWith('.md')
      ? ['task', text.split(/^---$/m)[1]]
      : [file.endsWith('baton.yml') ? 'policy' : 'playbook', text];
    // Some templates are YAML only once they are filled in.
    if (!/: *\{\{/.test(yaml)) expect(schemaErrors(name, yaml), file).toEqual([]);
  }
  expect(
    [
      schemaErrors('policy', 'budgt: 1'),
      schemaErrors('task', 'mode: x'),
      schemaErrors('playbook', 'run: {workers: 0}'),
    ].map(({ length }) => length > 0),
  ).toEqual([true, true, true]);
});
