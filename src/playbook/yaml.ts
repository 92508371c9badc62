import YAML, { type Document, LineCounter } from 'yaml';
import { decodeText, UnreadableText } from '../support/encoding.js';
import { messageOf } from '../support/errors.js';
import type { Findings } from './diagnostics.js';
import { Field, type Path } from './yaml-field.js';

interface Parsed {
  text: string;
  document: Document.Parsed;
  lineAt(offset: number): number;
}

/** Keys whose values are prose or shell, in which brackets and quotes are not meant as YAML. */
const TEXT_KEYS = new Set(['title', 'description', 'cmd']);
const ONE_LINE_VALUE = /^(\s*(?:- +)?([\w-]+): +|\s*- +)(\S.*?)\s*$/;
const MOST_REPAIR_PASSES = 20;
const MOST_ERRORS = 3;

/** Reads YAML that begins on `firstLine` of a file. Absent if it is not a mapping, or not YAML. */
export function readYaml(text: string, file: string, findings: Findings, firstLine = 1): Field | undefined {
  const parsed = parseLeniently(text);
  const { document, lineAt } = parsed;
  const at = (offset: number): { file: string; line: number } => ({ file, line: firstLine - 1 + lineAt(offset) });

  for (const { code, message, pos } of document.errors.slice(0, MOST_ERRORS)) {
    const hint =
      code === 'DUPLICATE_KEY'
        ? 'Keep one of them.'
        : 'Indent with spaces, and put the value in quotes if it has punctuation.';
    findings.error(at(pos[0]), `This is not valid YAML: ${message}.`, hint);
  }
  if (document.errors.length > 0) return undefined;

  try {
    keepAsTyped(parsed);
    const root = new Field(document.toJS(), { findings, locate: (path) => at(offsetOf(document, path)) });
    if (root.isMap || !root.isSet) return root;
    findings.error(at(0), 'The YAML here must be a mapping.', 'Write it as "key: value" lines.');
  } catch (error) {
    findings.error(at(0), `This YAML cannot be used: ${messageOf(error)}.`, 'Write the values out, without aliases.');
  }
  return undefined;
}

/** Like `readYaml`, for a whole file that has not been decoded yet. */
export function readYamlBytes(bytes: Buffer, file: string, findings: Findings): Field | undefined {
  try {
    return readYaml(decodeText(bytes), file, findings);
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    return void findings.error({ file, line: error.line }, error.problem, error.hint);
  }
}

function parse(text: string): Parsed {
  const lineCounter = new LineCounter();
  const document = YAML.parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
  return { text, document, lineAt: (offset) => lineCounter.linePos(offset).line };
}

/** People leave `title: Fix: the bug` unquoted. So a line that YAML rejects is quoted, and the text is parsed again. */
function parseLeniently(text: string): Parsed {
  let parsed = parse(text);
  for (let pass = 0; pass < MOST_REPAIR_PASSES && parsed.document.errors.length > 0; pass++) {
    const { document, lineAt } = parsed;
    const lines = parsed.text.split('\n');
    const linesWithErrors = new Set(document.errors.map((error) => lineAt(error.pos[0]) - 1));
    // One bad line can cause errors on later lines, so every pass but the last quotes only the first.
    const first = Math.min(...linesWithErrors);
    const isLastPass = pass === MOST_REPAIR_PASSES - 1;
    const repaired = lines.map((line, index) =>
      index === first || (isLastPass && linesWithErrors.has(index)) ? quoteValue(line) : line,
    );
    if (repaired[first] === lines[first]) break;
    parsed = parse(repaired.join('\n'));
  }
  return parsed;
}

function quoteValue(line: string): string {
  const [, lead, key = '', value = ''] = ONE_LINE_VALUE.exec(line) ?? [];
  if (lead === undefined || /^(?:"(?:[^"\\]|\\["\\])*"|'[^']*'|[|>][-+\d]*)(?:\s+#.*)?$/.test(value)) return line;
  const isProse = TEXT_KEYS.has(key) && !/^(["'])(?!.*\1)/.test(value);
  if (!isProse && !/^(?:\{\{|[*@`])|^[^"'[{].*:(?: |$)/.test(value)) return line;
  // A backslash in double quotes, as in "grep a\.b", is meant literally.
  const meant = /^"([^"]*)"$/.exec(value)?.[1] ?? (key === 'cmd' ? value : value.replace(/\s+#.*/, ''));
  return lead + JSON.stringify(meant);
}

/** Keeps `007`, `1.10`, `{{name}}`, `[ -f x ]` and `! grep x` as their author wrote them. */
function keepAsTyped({ document, text }: Parsed): void {
  YAML.visit(document, {
    Scalar(key, node) {
      if (key === 'key' && node.source === '<<') return;
      // YAML takes a shell's leading "!" for a tag and drops it, which would turn a check into its opposite.
      if (node.tag?.startsWith('!')) node.value = `${node.tag} ${node.source}`;
      else if (node.value !== null) node.value = node.source;
      node.tag = undefined;
    },
    Collection(key, node, parents) {
      const pair = parents.at(-1);
      const typed = node.flow && node.range ? text.slice(node.range[0], node.range[1]) : '';
      const name = key === 'value' && YAML.isPair(pair) ? String(pair.key) : '';
      if (!typed.startsWith('{{') && !(TEXT_KEYS.has(name) && /^\[(?:\[? .* \]?|[^,]+)\]$/.test(typed)))
        return undefined;
      return Object.assign(new YAML.Scalar(typed), {
        source: typed,
        range: node.range,
        tag: /!\s+$/.test(text.slice(0, node.range?.[0])) ? '!' : undefined,
      });
    },
  });
}

/** The offset of the key at `path`, or of its nearest ancestor that exists. */
function offsetOf(document: Document.Parsed, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const part of path) {
    const pair = YAML.isMap(node) ? node.items.find(({ key }) => YAML.isScalar(key) && key.value === part) : undefined;
    node = pair ? pair.value : YAML.isSeq(node) ? node.get(part, true) : undefined;
    const marker = pair?.key ?? node;
    offset = (YAML.isNode(marker) ? marker.range?.[0] : undefined) ?? offset;
  }
  return offset;
}
