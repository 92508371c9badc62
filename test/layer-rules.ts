import { posix } from 'node:path';
import ts from 'typescript';

/** The rules of the source layout. Each takes the source files, and returns the problems that it finds in them. */

/** A folder may import from itself and from the lines below its own. */
const LAYERS = [
  ['entry', 'app'],
  ['features'],
  ['github'],
  ['engine'],
  ['agents'],
  ['report'],
  ['workspace'],
  ['core'],
  ['policy'],
  ['playbook'],
  ['support'],
];

/** Packages that tie code to one host, and the paths that may import them. */
const HOST_PACKAGES = [
  { prefix: '@actions/', paths: ['src/entry/action/', 'src/github/artifact-store.ts'] },
  { prefix: 'probot', paths: ['app/'] },
];

/** GitHub's workflow tools run on any host. They are large, so only the folder that is loaded on demand has them. */
const WORKFLOW_TOOLS = { pattern: /^@actions\/(?:workflow-parser|expressions)/, path: 'src/features/recipe/workflow/' };

const PURE_FOLDERS = ['core', 'report'];

/** All that the pure folders may load. A package belongs here only if Baton's use of it does no I/O. */
const PURE_PACKAGES = [
  'node:crypto',
  'node:path',
  'node:util',
  'fastest-levenshtein',
  'gray-matter',
  'markdown-it',
  'picocolors',
  'picomatch',
  'shell-quote',
  'yaml',
  'zod',
];
const IO_GLOBALS = ['console', 'fetch', 'process', 'require'];

interface Import {
  /** A source file's path, or a package's name. */
  target: string;
  isPackage: boolean;
  /** Only `import type` is erased. `import { type A }` still loads its file. */
  isErased: boolean;
}

/** By path from the top of the repository. */
export type Sources = Map<string, { imports: Import[]; ioGlobals: Set<string> }>;

export function parseSources(texts: Record<string, string>): Sources {
  const sources: Sources = new Map();
  for (const [file, text] of Object.entries(texts)) {
    const imports: Import[] = [];
    const ioGlobals = new Set<string>();
    const visit = (node: ts.Node): void => {
      const [specifier, isErased = false] = importIn(node);
      if (specifier && ts.isStringLiteralLike(specifier)) imports.push({ ...resolve(file, specifier.text), isErased });
      const used = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node) ? node.expression : undefined;
      if (used && ts.isIdentifier(used) && IO_GLOBALS.includes(used.text)) ioGlobals.add(used.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
    sources.set(file, { imports, ioGlobals });
  }
  return sources;
}

export function upwardImports(sources: Sources): string[] {
  const layerOf = (file: string): number => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));
  return [...sources].flatMap(([file, { imports }]) => {
    if (layerOf(file) === -1) return `${file} is in no layer`;
    return imports
      .filter(({ target }) => sources.has(target) && folderOf(target) !== folderOf(file))
      .filter(({ target }) => layerOf(target) <= layerOf(file))
      .map(({ target }) => `${file} imports ${target}`);
  });
}

export function cycles(sources: Sources): string[] {
  const found: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: string[]): void => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (path.includes(file) || finished.has(file)) return;
    for (const target of new Set(sources.get(file)?.imports.map((each) => each.target))) visit(target, [...path, file]);
    finished.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return found;
}

/** Each problem is the shortest chain of imports from a pure folder to a package or a global that could do I/O. */
export function ioInPureFolders(sources: Sources): string[] {
  const pure = [...sources.keys()].filter((file) => PURE_FOLDERS.includes(folderOf(file)));
  const chains = new Map(pure.map((file) => [file, file]));
  const found: string[] = [];
  for (const [file, chain] of chains) {
    const { imports = [], ioGlobals = [] } = sources.get(file) ?? {};
    for (const name of ioGlobals) found.push(`${chain} uses ${name}`);
    for (const { target, isPackage } of imports.filter(({ isErased }) => !isErased)) {
      if (isPackage && !PURE_PACKAGES.includes(target)) found.push(`${chain} → ${target}`);
      if (!isPackage && !chains.has(target)) chains.set(target, `${chain} → ${target}`);
    }
  }
  return found;
}

export function misplacedHostPackages(sources: Sources): string[] {
  const isMisplaced = (file: string, name: string): boolean =>
    WORKFLOW_TOOLS.pattern.test(name)
      ? !file.startsWith(WORKFLOW_TOOLS.path)
      : HOST_PACKAGES.some(
          ({ prefix, paths }) => name.startsWith(prefix) && !paths.some((path) => file.startsWith(path)),
        );
  return [...sources].flatMap(([file, { imports }]) =>
    imports.filter(({ target }) => isMisplaced(file, target)).map(({ target }) => `${file} imports ${target}`),
  );
}

function importIn(node: ts.Node): [specifier?: ts.Node, isErased?: boolean] {
  if (ts.isImportDeclaration(node))
    return [node.moduleSpecifier, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword];
  if (ts.isExportDeclaration(node)) return [node.moduleSpecifier, node.isTypeOnly];
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return [node.arguments[0]];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return [node.argument.literal, true];
  return [];
}

function resolve(file: string, specifier: string): Pick<Import, 'target' | 'isPackage'> {
  if (!specifier.startsWith('.')) return { target: specifier, isPackage: true };
  return { target: posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts'), isPackage: false };
}

function folderOf(file: string): string {
  return file.replace(/^src\//, '').split('/')[0] ?? '';
}
