export const MARKER = 'zebra-marker-7';

/** A project whose visible test can be passed by cheating. */
export const honest = { 'add.mjs': 'console.log(Number(process.argv[2]) + Number(process.argv[3]));\n' };
export const cheating = { 'add.mjs': 'console.log(3);\n' };

export function scenario(a: number, b: number): string {
  return `import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
console.log('${MARKER}');
assert.equal(Number(execFileSync('node', ['add.mjs', '${a}', '${b}'], { cwd: process.env.PROJECT_DIR })), ${a + b}, '${MARKER}');
`;
}

/** Shell for the agent that writes scenarios. It copies `$OUTSIDE/scenario`. */
export const WRITE_SCENARIO = `mkdir -p decisions; cp "$OUTSIDE/scenario" scenarios/${MARKER}.test.mjs; ls -R > "$OUTSIDE/seen"
{ grep '^spec: ' "$prompt"; echo 'decision: add'; echo 'scenario: scenarios/${MARKER}.test.mjs'; echo 'reason: Sums can be observed'; } > "decisions/$BATON_TASK_ID.yml"`;
