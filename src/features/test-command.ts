import type { ProjectFiles } from '../playbook/project-files.js';
import { detectTestCommand } from './detect-toolchain.js';

/** Many runners' names end in "test", and so do "latest" and "attest". */
const TESTS = /(?:(?<!la|at)tests?|(?<![a-z])(?:r?specs?|(?:php)?unit|jest|mocha|ava|tox|nox|gotestsum))(?![a-z])/i;
const STATIC_CHECK =
  /lint|(?<![a-z])(?:format|fmt|prettier|biome|ruff|black|flake8|mypy|pyright|tsc|types?|typing|type-?check|clippy|vet|rubocop|pre-commit|docs?)(?![a-z])/i;

/**
 * The command that runs the project's tests, for packs and specs alike. `recorded` is the policy's `specs.checks`, where
 * `init` puts the command that it found. Without one there, the manifests decide.
 */
export function testCommandOf(files: ProjectFiles, recorded: string[]): string | undefined {
  const candidates = recorded.filter((cmd) => !STATIC_CHECK.test(cmd));
  return candidates.find(namesTests) ?? recorded.find(namesTests) ?? candidates[0] ?? detectTestCommand(files);
}

/** Whether a command or a name speaks of tests, or of a test runner. */
export function namesTests(text: string): boolean {
  return TESTS.test(text);
}

/** Whether it speaks of a linter, a formatter, a type checker or the like. */
export function namesStaticCheck(text: string): boolean {
  return STATIC_CHECK.test(text);
}
