import YAML from 'yaml';

export const DIR = '.converge/playbooks/default';

export type Files = Record<string, string | Buffer>;

export interface Sketch {
  settings?: object;
  tasks?: Record<string, string>;
  templates?: Record<string, string>;
  files?: Files;
}

/** The files of a project with one playbook. */
export function playbook({ settings, tasks = {}, templates = {}, files }: Sketch): Files {
  const under = (folder, texts) =>
    Object.fromEntries(Object.entries(texts).map(([id, text]) => [`${DIR}/${folder}/${id}/TASK.md`, text]));
  return {
    [`${DIR}/playbook.yml`]: YAML.stringify({ name: 'default', ...settings }),
    ...under('tasks', tasks),
    ...under('templates', templates),
    ...files,
  };
}

/** A TASK.md. `check` is short for one check with that id. */
export function prompt(body: string, { check, ...front }: Record<string, unknown> = {}): string {
  const checks = check ? { checks: [{ id: 'check', cmd: check }] } : {};
  return `---\n${YAML.stringify({ ...front, ...checks }, { lineWidth: 0 })}---\n${body}\n`;
}

/** A shell task, which also notes each of its runs in the tally. */
export function script(body: string, front: Record<string, unknown> = {}): string {
  return prompt(`\`\`\`bash\necho "$BATON_TASK_ID" >> "$OUTSIDE/tally"\n${body}\n\`\`\``, {
    passthrough: true,
    ...front,
  });
}

/** A shell task that writes one file. */
export function writes(file: string, front: Record<string, unknown> = {}): string {
  return script(`echo done > "${file}"`, { outputs: [file], ...front });
}

/** An agent command that acts on each task with the given shell, and keeps its prompts. */
export function scriptedAgent(actions: Record<string, string>): string {
  const cases = Object.entries(actions).map(([id, action]) => `${id}) ${action}\n;;`);
  return [
    'cat > "$OUTSIDE/prompt-$BATON_ROLE-$BATON_TASK_ID-$CONVERGE_TASK_ATTEMPT"',
    '[ "$BATON_ROLE" != work ] || echo "$BATON_TASK_ID" >> "$OUTSIDE/tally"',
    `case $BATON_TASK_ID in\n${cases.join('\n')}\nesac`,
  ].join('\n');
}

/** Says "blocked" and waits to be killed, but only the first time that any task runs it. */
export const BLOCK_ONCE =
  'if mkdir "$OUTSIDE/blocked" 2>/dev/null; then echo $$ > "$OUTSIDE/pid"; echo blocked; exec tail -f /dev/null; fi';

export const PARALLEL = { run: { workers: 2 } };
