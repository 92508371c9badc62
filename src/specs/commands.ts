import { type Block, criteriaOf, sectionsOf } from '../playbook/sections.js';
import { type Document, type Line, labelledIn } from './document.js';

/**
 * Most of what a spec puts in backticks is a file, a name or a feature, so a command is taken only if it begins with a
 * known tool, ends by itself, and the words around it say to run it and expect success. The verifier judges the rest.
 */

const ALONE = 'make|pytest|tox|nox|jest|mocha|rspec|phpunit|ctest|tsc|rake';
const WITH_ARGUMENTS =
  'npm|pnpm|yarn|bun|bunx|npx|node|deno|vitest|eslint|biome|python3?|uv|poetry|ruff|mypy|go|cargo|mvn|gradle|dotnet|swift|mix|bundle|ruby|php|composer|cmake|bazel|just|bash|sh|shellcheck|bats|grep|diff|cmp|jq';
const COMMAND = new RegExp(
  `^(?:cd \\S+ && )?(?:[A-Z_][A-Z0-9_]*=\\S* +)*(?:! +)?(?:(?:${ALONE})(?: |$)|(?:${WITH_ARGUMENTS}) +\\S|test +[-!"$]|\\[ .* \\]|\\./(?:[\\w./-]*(?:\\.sh|test|check|gradlew|mvnw)(?: |$)|[\\w./-]+ +\\S))`,
);
const PLACEHOLDER = /<[\w -]+>|(?<!\$)\{[\w-]+\}|(?<![/.])\.\.\.|…/;
/** These never end, or reach beyond the checkout. */
const NO_CHECK =
  /(?:^|[;&|] *)\S+ (?:run )?(?:start|dev|serve|watch|preview|deploy|publish|release|login|init|add)(?![\w-])|--watch(?!(?:All)?=false)\b|\b(?:sudo|curl|wget|ssh|rm -r)/;

const RUN_BEFORE =
  /\b(?:run|runs|running|execute|(?:verify|verified|check|checked|tested) (?:with|by|via|using)|pass(?:es)?|succeeds?|green|clean)(?: (?:with|under|via|using))?\W*$/i;
const RUN_AFTER =
  /^[\s)*_—–:,-]*(?:(?:all|both|still|must|should|is|are|stays?|remains?|has been|be|reports?|shows?|has|gives) )*(?:pass(?:es|ing)?|succeeds?|green|clean(?:ly)?|runs?\b|completes?|exits? (?:with )?(?:code |status )?(?:0|zero)|(?:with |without |no |zero )+(?:new )?(?:errors|failures|warnings))/i;
const HOPED_FOR =
  /\b(?:no|without|zero|0) (?:new |any )?(?:\w+ )?(?:errors?|failures?)|(?:not|never|no longer|n't) fails?/gi;
const EXPECTS_FAILURE =
  /\b(?:fails?|failing|errors?|non-?zero|rejects?|refuses?|never|not|exits? (?:with )?(?:code |status )?[1-9])\b|n't\b/i;
const JOINER = /^\s*(?:,|,? ?(?:and|then|and then))\s*$/i;

const SMOKE_TEST = /^smoke tests?\b/;
const SHELLS = /^(?:|bash|sh|shell|zsh|console)$/;
const SPAN_OR_FENCE = /^[ \t]*```(\w*)\n([\s\S]*?)^[ \t]*```|(?<!`)(`+)(?!`)(.+?)(?<!`)\3(?!`)/gm;

export interface Command extends Line {
  /** Where in the spec it stands, such as `criterion-2`. */
  id: string;
}

/** The commands that a spec's criteria and smoke test tell one to run. */
export function commandsOf({ blocks }: Document): Command[] {
  const named = (id: string, line: number, commands: string[]): Command[] =>
    commands.map((text) => ({ id, line, text }));
  const inSmokeTest = (block: Block | Line): string[] =>
    'language' in block ? inFence(block.language, block.text) : inProse(block.text, true);
  return [
    ...criteriaOf(blocks).flatMap(({ text, line }, index) =>
      named(`criterion-${index + 1}`, line, inProse(text, false)),
    ),
    ...[...labelledIn(blocks, SMOKE_TEST), ...sectionsOf(blocks, SMOKE_TEST)].flatMap((block) =>
      named('smoke-test', block.line, inSmokeTest(block)),
    ),
  ];
}

function isCommand(text: string): boolean {
  return COMMAND.test(text) && !PLACEHOLDER.test(text) && !NO_CHECK.test(text);
}

/** With `isToBeRun`, the text is under a label that says so already. */
function inProse(text: string, isToBeRun: boolean): string[] {
  const spans = [...text.matchAll(SPAN_OR_FENCE)];
  const prose = text.replace(SPAN_OR_FENCE, '\0').split('\0');
  if (EXPECTS_FAILURE.test(prose.join(' ').replace(HOPED_FOR, ''))) return [];

  const isBare = !/\p{L}/u.test(prose.join('').replace(/\band\b/g, ''));
  // In "`a` and `b` pass", the words are about both.
  const before = (index: number): string =>
    index > 0 && JOINER.test(prose[index] ?? '') ? before(index - 1) : (prose[index] ?? '');
  const after = (index: number): string =>
    JOINER.test(prose[index + 1] ?? '') ? after(index + 1) : (prose[index + 1] ?? '');
  return spans.flatMap(([, language = '', fenced, , span = ''], index) => {
    if (!isToBeRun && !isBare && !RUN_BEFORE.test(before(index)) && !RUN_AFTER.test(after(index))) return [];
    return fenced === undefined ? [span.trim().replace(/^\$ /, '')].filter(isCommand) : inFence(language, fenced);
  });
}

/** The lines of a script may need each other, so it is taken whole or not at all. Output beside prompts is left out. */
function inFence(language: string, script: string): string[] {
  const lines = script
    .replace(/\s*\\\n\s*/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const prompted = lines.flatMap((line) => (line.startsWith('$ ') ? line.slice(2) : []));
  const commands = prompted.length > 0 ? prompted : lines;
  const isPreparation = (line: string): boolean => /^(?:cd|export) [^;&|]+$/.test(line);
  if (
    !SHELLS.test(language) ||
    !commands.some(isCommand) ||
    !commands.every((line) => isCommand(line) || isPreparation(line))
  )
    return [];
  return commands.every((line) => isCommand(line) && !line.startsWith('cd '))
    ? commands
    : [['set -e', ...commands].join('\n')];
}
