import { criteriaOf, type MarkdownBlock, sectionsOf } from '../../playbook/markdown-sections.js';
import { type Document, labelledIn, type TextAtLine } from './read-document.js';

/**
 * Most of what a spec puts in backticks is a file, a name or a feature, so a command is taken only if it begins with a
 * known tool, ends by itself, and the words around it say to run it and expect success. The verifier judges the rest.
 */

const ALONE = 'make|pytest|tox|nox|jest|mocha|rspec|phpunit|ctest|tsc|rake';
const WITH_ARGUMENTS =
  'npm|pnpm|yarn|bun|bunx|npx|node|deno|vitest|eslint|biome|python3?|uv|poetry|ruff|mypy|go(?= (?:test|vet|build|run|generate)\\b)|cargo|mvn|gradle|dotnet|swift|mix|bundle|ruby|php|composer|cmake|bazel|just|bash|sh|shellcheck|bats|grep|diff|cmp|jq';
const COMMAND = new RegExp(
  `^(?:cd \\S+ && )?(?:[A-Z_][A-Z0-9_]*=\\S* +)*(?:! +)?(?:(?:${ALONE})(?: |$)|(?:${WITH_ARGUMENTS}) +\\S|test +[-!"$]|\\[ .* \\]|\\./(?:[\\w./-]*(?:\\.sh|test|check|gradlew|mvnw)(?: |$)|[\\w./-]+ +\\S))`,
);
const PLACEHOLDER = /<[\w -]+>|(?<!\$)\{[\w-]+\}|(?<![/.])\.\.\.|…/;
/** Commands with these words never end, or have effects outside the checkout, so they are never checks. */
const NO_CHECK =
  /(?<![\w./-])(?:start|dev|serve|runserver|watch|preview|deploy|publish|release|semantic-release|login|init|add|reset|drop|destroy|push|sudo|curl|wget|ssh|rm)(?![\w./-])|--force\b|--watch(?!(?:All)?=false)\b/;

const TOLD_TO_RUN =
  /(?:^|[.;:!]\s|\bthen\s)\W*(?:run|execute|(?:verify|check|test) (?:it |this )?(?:with|by running|via|using))\W*$/i;
const SAID_TO_PASS =
  /\b(?:pass(?:es)?|succeeds?|(?:is|are) (?:green|clean))(?: (?:with|under|via|using)\s|\s*[(:—–-])[\s*_]*$/i;
const PASSES =
  /^[\s)*_—–:,-]*(?:(?:all|both|still|must|should|is|are|stays?|remains?|has been|be|reports?|shows?|has|gives|runs|completes) )*(?:pass(?:es|ing)?(?! (?:the|a|its|it)\b)\b|succeeds?|green|clean(?:ly)?\b|successfully|run(?=[;.]|$)|exits? (?:with )?(?:code |status )?(?:0|zero)\b|(?:with |without |no |zero )+(?:new )?(?:errors|failures|warnings))/i;
const HOPED_FOR =
  /\b(?:no|without|zero|0) (?:new |any )?(?:\w+ )?(?:errors?|failures?)|(?:not|never|no longer|n't) fails?/gi;
const EXPECTS_FAILURE =
  /\b(?:fails?|failing|errors?|non-?zero|rejects?|refuses?|never|not|nothing|(?:no|0|zero) (?:match\w*|results?|hits)|exits? (?:with )?(?:code |status )?[1-9]\d*)\b|n't\b/i;
const JOINER = /^\s*(?:,|,? ?(?:and|then|and then))\s*$/i;

const LONGEST_TEXT = 5_000;
const SMOKE_TEST = /^smoke tests?\b/;
const SHELLS = /^(?:|bash|sh|shell|zsh|console)$/;
const SPAN_OR_FENCE = /^[ \t]*```(\w*)\n([\s\S]*?)^[ \t]*```|(?<!`)(`+)(?!`)(.+?)(?<!`)\3(?!`)/gm;

export interface SpecCommand extends TextAtLine {
  /** Where in the spec it stands, such as `criterion-2`. */
  id: string;
  /** False if the text is a command, but the spec does not clearly say that it must pass, or it is unsafe to run. */
  isCheck: boolean;
}

type Found = Pick<SpecCommand, 'text' | 'isCheck'>;

/** The commands in a spec's criteria and smoke test. */
export function commandsOf({ blocks }: Document): SpecCommand[] {
  const named = (id: string, line: number, found: Found[]): SpecCommand[] =>
    found.map((each) => ({ ...each, id, line }));
  const inSmokeTest = (block: MarkdownBlock | TextAtLine): Found[] =>
    'language' in block
      ? inFence(block.language, block.text).map((text) => ({ text, isCheck: true }))
      : inProse(block.text, true);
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

/** The commands in a piece of prose. `isToBeRun` means that a label above it, such as "Smoke test", says to run them. */
function inProse(written: string, isToBeRun: boolean): Found[] {
  const text = written.slice(0, LONGEST_TEXT);
  const spans = [...text.matchAll(SPAN_OR_FENCE)];
  const prose = text.replace(SPAN_OR_FENCE, '\0').replace(/\s+/g, ' ').split('\0');
  const isDoubted = EXPECTS_FAILURE.test(prose.join(' ').replace(HOPED_FOR, ''));
  const isBare = !/\p{L}/u.test(prose.join('').replace(/\band\b/g, ''));
  // In "`a` and `b` pass", the words are about both.
  const before = (index: number): string =>
    index > 0 && JOINER.test(prose[index] ?? '') ? before(index - 1) : (prose[index] ?? '');
  const after = (index: number): string =>
    JOINER.test(prose[index + 1] ?? '') ? after(index + 1) : (prose[index + 1] ?? '');

  return spans.flatMap(([, language = '', fenced, , span = ''], index) => {
    const isAskedFor = isToBeRun || isBare || TOLD_TO_RUN.test(before(index)) || SAID_TO_PASS.test(before(index));
    const isCheck = PASSES.test(after(index)) || (isAskedFor && !isDoubted);
    const bare = span.trim().replace(/^\$ /, '');
    if (fenced !== undefined) return inFence(language, fenced).map((command) => ({ text: command, isCheck }));
    return COMMAND.test(bare) && (isCheck || isCommand(bare))
      ? { text: bare, isCheck: isCheck && isCommand(bare) }
      : [];
  });
}

/**
 * The commands in a fence. Its lines may depend on each other, so all are taken or none. If some lines begin with `$ `,
 * the others are output.
 */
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
