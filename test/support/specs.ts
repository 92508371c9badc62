import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { repository } from './project.js';

export function spec(header = '', criteria = ['`test -f README.md` passes']): string {
  return `# A spec\n\n${header}\n\n## Acceptance criteria\n\n${criteria.map((text) => `- [ ] ${text}`).join('\n')}\n`;
}

/** Shell that answers a verifier's prompt, kept in `$prompt`, with this verdict on every criterion. */
export function judges(verdict = 'pass', evidence = 'Seen in the files'): string {
  const entry = `{"id": \\1, "verdict": "${verdict}", "evidence": "${evidence}"}`;
  return `echo "{\\"criteria\\": [$(sed -n '/^## Criteria/,/^## Your/s/^\\([0-9]*\\)\\. .*/${entry}/p' "$prompt" | paste -sd,)]}"`;
}

/** An agent command that does `work` as a worker and `verifier` in any other role, and keeps its prompts. */
export function specAgent(work = 'echo built > "$BATON_TASK_ID.txt"', verifier = judges()): string {
  return [
    'prompt="$OUTSIDE/prompt-$BATON_ROLE-$BATON_TASK_ID-$CONVERGE_TASK_ATTEMPT"; cat > "$prompt"',
    'echo "$BATON_ROLE $BATON_TASK_ID" >> "$OUTSIDE/tally"',
    `if [ "$BATON_ROLE" = work ]; then\n${work}\nelse\n${verifier}\nfi`,
  ].join('\n');
}

export function exampleFiles(name: string): Record<string, string> {
  const folder = join(repository, 'examples', name);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]));
}
