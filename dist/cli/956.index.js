export const id = 956;
export const ids = [956];
export const modules = {

/***/ 2922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ Field),
  R: () => (/* binding */ idleKeys)
});

;// CONCATENATED MODULE: ./build/src/playbook/duration.js
const UNIT_MS = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const PART = /(\d+(?:\.\d+)?)(ms|s|m|h|d)/g;
/** Milliseconds, from `1500`, `90s`, `1h30m` or `infinite`. Absent if the text is none of these, or is zero. */
function parseDuration(text) {
    const compact = text.toLowerCase().replace(/[\s_]/g, '');
    if (compact === 'infinite')
        return Number.POSITIVE_INFINITY;
    const withUnits = /^\d+$/.test(compact) ? `${compact}ms` : compact;
    if (withUnits.replace(PART, '') !== '')
        return undefined;
    const parts = [...withUnits.matchAll(PART)].map(([, amount, unit = '']) => Number(amount) * (UNIT_MS[unit] ?? 0));
    return Math.round(parts.reduce((total, part) => total + part, 0)) || undefined;
}

// EXTERNAL MODULE: ./build/src/playbook/suggest.js
var suggest = __webpack_require__(4271);
;// CONCATENATED MODULE: ./build/src/playbook/field.js


const REMOVE_IT = 'You can remove it.';
/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other faults.
 */
class Field {
    value;
    #path;
    #origin;
    constructor(value, origin, path = []) {
        this.value = value ?? undefined;
        this.#origin = origin;
        this.#path = path;
    }
    get name() {
        const parts = this.#path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
        return parts.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : 'The file';
    }
    get location() {
        return this.#origin.locate(this.#path);
    }
    get isSet() {
        return this.value !== undefined;
    }
    get isMap() {
        return isMap(this.value);
    }
    get isList() {
        return Array.isArray(this.value);
    }
    error(message, hint) {
        this.#origin.findings.error(this.location, message, hint);
    }
    warn(message, hint) {
        this.#origin.findings.warn(this.location, message, hint);
    }
    /** The first of these keys that is set. Later ones are other spellings of the first. */
    get(key, ...spellings) {
        const map = isMap(this.value) ? this.value : {};
        const own = (name) => (Object.hasOwn(map, name) ? map[name] : undefined);
        const found = [key, ...spellings].find((name) => (own(name) ?? undefined) !== undefined) ?? key;
        return new Field(own(found), this.#origin, [...this.#path, found]);
    }
    entries() {
        if (isMap(this.value))
            return Object.keys(this.value).map((key) => [key, this.get(key)]);
        if (this.isSet)
            this.#mustBe('a mapping', 'Write it as "key: value" lines.');
        return [];
    }
    /** A lone value counts as a list of one. */
    items() {
        if (!Array.isArray(this.value))
            return this.isSet ? [this] : [];
        return this.value
            .map((item, index) => new Field(item, this.#origin, [...this.#path, index]))
            .filter((item) => item.isSet);
    }
    text() {
        if (this.value === undefined || typeof this.value === 'string')
            return this.value;
        return this.#mustBe('text', 'Put it in quotes.');
    }
    /** Text that must be there, and not blank. */
    requiredText(hint) {
        if (this.isSet && typeof this.value !== 'string')
            return this.text();
        return this.text()?.trim() || this.error(`${this.name} is missing.`, hint);
    }
    texts() {
        return this.items().flatMap((item) => item.text()?.trim() || []);
    }
    flag() {
        return this.#read('true or false', (text) => FLAGS.get(text.toLowerCase()));
    }
    integer(least) {
        const parse = (text) => (/^\d[\d_]{0,14}$/.test(text) ? Number(text.replaceAll('_', '')) : -1);
        return this.#read(`a whole number from ${least} up`, (text) => (parse(text) >= least ? parse(text) : undefined));
    }
    /** A number such as `2.5`, `$20` or `1,000,000`. */
    amount() {
        const parse = (text) => /^\$?(?:\d{1,3}(?:,\d{3})+|[\d_]+)(?:\.\d+)?(?:e-?\d+)?$/.test(text)
            ? Number(text.replace(/[$,_]/g, ''))
            : undefined;
        return this.#read('a number from 0 up', parse);
    }
    /** Any number, such as `-2.5` or `90%`. */
    number() {
        const parse = (text) => (text ? Number(text.replace(/%$|_/g, '')) : Number.NaN);
        return this.#read('a number', (text) => (Number.isFinite(parse(text)) ? parse(text) : undefined));
    }
    duration() {
        return this.#read('a duration such as 90s, 30m or 1h30m, or a number of milliseconds', parseDuration);
    }
    oneOf(...choices) {
        const find = (text) => choices.find((choice) => choice === text.toLowerCase());
        return this.#read(`one of ${choices.join(', ')}`, find, choices);
    }
    /** Reports a value that is no mapping, and every key of it that will have no effect. */
    expectKeys(keys, idle = {}, unknown = 'warn') {
        const known = Array.isArray(keys) ? keys : Object.keys(keys.properties);
        const level = !Array.isArray(keys) && keys.additionalProperties === false ? 'error' : unknown;
        for (const [key, field] of this.entries()) {
            if (Object.hasOwn(idle, key))
                field.warn(`${field.name} has no effect.`, idle[key] ?? REMOVE_IT);
            else if (!known.includes(key)) {
                field[level](`${field.name} is not a known key.`, (0,suggest/* didYouMean */.a)(key, known, `The keys are: ${known.join(', ')}.`));
            }
        }
    }
    #read(expected, parse, choices = []) {
        if (!this.isSet)
            return undefined;
        const text = typeof this.value === 'string' ? this.value.trim() : '';
        return parse(text) ?? this.#mustBe(expected, (0,suggest/* didYouMean */.a)(text, choices, 'Correct it, or leave it out.'));
    }
    #mustBe(expected, hint) {
        const found = this.isList ? 'a list' : this.isMap ? 'a mapping' : JSON.stringify(String(this.value).slice(0, 60));
        return this.error(`${this.name} must be ${expected}, not ${found}.`, hint);
    }
}
function idleKeys(...keys) {
    return Object.fromEntries(keys.map((key) => [key, REMOVE_IT]));
}
const FLAGS = new Map([
    ['true', true],
    ['yes', true],
    ['false', false],
    ['no', false],
]);
function isMap(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 9374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ byId),
/* harmony export */   d: () => (/* binding */ ProjectFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7589);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2922);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6580);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5858);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7266);







const byId = new Intl.Collator('en', { numeric: true }).compare;
/** A project's files, by their paths from its root. What cannot be read becomes a finding. */
class ProjectFiles {
    root;
    findings = new _diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .Findings */ .Fv();
    constructor(root) {
        this.root = root;
    }
    /** A playbook cannot name what is outside its project: the app reads playbooks on a machine that is not their author's. */
    has(file) {
        return !`${node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(file)}/`.startsWith('../') && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file));
    }
    isFile(file) {
        return this.has(file) && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file)).isFile();
    }
    isFolder(file) {
        return this.has(file) && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file)).isDirectory();
    }
    /** The paths of what a folder holds, in id order, without hidden files. */
    list(folder) {
        const names = this.isFolder(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, folder)) : [];
        return names
            .filter((name) => !name.startsWith('.'))
            .sort(byId)
            .map((name) => `${folder}/${name}`);
    }
    /** Follows links, except one that leads back to a folder above it. */
    foldersIn(folder) {
        const real = (each) => `${node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, each))}/`;
        const above = (each) => (each === '.' ? [] : [each, ...above(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(each))]);
        const isLoop = (each) => node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, each)).isSymbolicLink() &&
            above(folder).some((other) => real(other).startsWith(real(each)));
        return this.list(folder).filter((each) => this.isFolder(each) && !isLoop(each));
    }
    text(file) {
        try {
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file));
        }
        catch (error) {
            if (!(error instanceof _text_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableText */ .j5))
                throw error;
            return void this.findings.error({ file, line: error.line }, error.problem, error.hint);
        }
    }
    /** Stands in for YAML that is not there. */
    blank(location) {
        return new _field_js__WEBPACK_IMPORTED_MODULE_3__/* .Field */ .D(undefined, { findings: this.findings, locate: () => location });
    }
    yaml(file) {
        const text = this.text(file);
        return text === undefined ? undefined : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .readYaml */ .g)(text, file, this.findings);
    }
    markdown(file) {
        const text = this.text(file);
        return text === undefined ? undefined : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .readMarkdown */ .k)(text, file, this.findings);
    }
}


/***/ }),

/***/ 539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ isSpecName),
/* harmony export */   Rx: () => (/* binding */ PLAYBOOKS),
/* harmony export */   ZJ: () => (/* binding */ choosePlaybook),
/* harmony export */   d5: () => (/* binding */ listPlaybooks),
/* harmony export */   pj: () => (/* binding */ findProjectRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7406);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9374);
/* harmony import */ var _read_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6097);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4271);






const PLAYBOOKS = '.converge/playbooks';
const DEFAULT_NAME = 'default';
const OTHER_SIGNS = ['docs/specs', 'docs/features', 'docs/bugfixes', 'holdout.yml', '.converge/journal', '.git'];
/** The nearest folder, from `start` upward, that holds a project. Specs need no `.converge`, so failing that, other signs count. */
function findProjectRoot(start) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no folder ${start}. Name the project's folder.`);
    }
    const nearest = (folder, markers) => {
        if (markers.some((marker) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, marker))))
            return folder;
        return folder === node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder) ? undefined : nearest(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder), markers);
    };
    const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(start);
    return nearest(real, [PLAYBOOKS, ..._read_project_js__WEBPACK_IMPORTED_MODULE_3__/* .PROJECT_FILES */ ._F]) ?? nearest(real, OTHER_SIGNS) ?? real;
}
/** A playbook that is made from specs goes by their path, which has a slash, as no playbook's folder can. */
function isSpecName(name) {
    return name.includes('/');
}
/** The playbook with this folder name or `name`. Given no name, `default` or the only one. */
function choosePlaybook(root, name) {
    const files = new _files_js__WEBPACK_IMPORTED_MODULE_2__/* .ProjectFiles */ .d(root);
    const playbooks = listPlaybooks(files);
    const names = playbooks.map((playbook) => playbook.name);
    const wanted = name?.normalize('NFC') ?? (names.length === 1 ? names[0] : DEFAULT_NAME);
    const chosen = playbooks.find((playbook) => playbook.name === wanted) ??
        playbooks.find(({ file }) => files.yaml(file)?.get('name').value === wanted);
    if (chosen)
        return chosen;
    if (playbooks.length === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${root} has no playbook. Create ${PLAYBOOKS}/${name ?? DEFAULT_NAME}/playbook.yml, name the project's folder, or name specs with --spec.`);
    const choice = `The playbooks are: ${names.join(', ')}.`;
    if (name === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There are several playbooks, and none is "${DEFAULT_NAME}". Name one. ${choice}`);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no playbook "${name}" in ${PLAYBOOKS}. ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, names, choice)}`);
}
function listPlaybooks(files) {
    return [...files.foldersIn(PLAYBOOKS), PLAYBOOKS].flatMap((dir) => {
        const file = [`${dir}/playbook.yml`, `${dir}/playbook.yaml`].find((each) => files.has(each));
        const name = dir === PLAYBOOKS ? DEFAULT_NAME : node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(dir).normalize('NFC');
        return file ? { name, dir, file } : [];
    });
}


/***/ }),

/***/ 6580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readMarkdown),
/* harmony export */   o: () => (/* binding */ shellOf)
/* harmony export */ });
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9599);
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5251);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7266);



const SHELLS = new Set(['', 'bash', 'sh', 'shell']);
const blocks = new markdown_it__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A('commonmark').disable('inline');
/** gray-matter only splits the file. By default it would run front matter that is marked as JavaScript. */
const skip = () => ({});
const SPLIT_ONLY = { engines: { yaml: skip, js: skip, javascript: skip } };
/** Reads a Markdown file that begins with YAML front matter. Absent if it does not. */
function readMarkdown(text, file, findings) {
    const trimmed = text.trimStart();
    const line = text.slice(0, text.length - trimmed.length).split('\n').length;
    const refuse = (message, hint) => void findings.error({ file, line }, message, hint);
    // A line ends at \n, as it does for gray-matter. A pattern's dot would also stop at U+2028.
    const [opening = ''] = trimmed.split('\n', 1);
    const language = /^---(?!-)/.test(opening) ? opening.slice(3).trim() : undefined;
    if (language === undefined) {
        return refuse('The file has no front matter.', 'Begin it with YAML between two "---" lines.');
    }
    if (!/^(?:ya?ml)?$/i.test(language)) {
        return refuse(`Front matter must be YAML, not "${language}". It is never run.`, 'Write YAML after a plain "---" line.');
    }
    if (!trimmed.includes('\n---'))
        return refuse('The front matter never ends.', 'Close it with a "---" line.');
    const split = gray_matter__WEBPACK_IMPORTED_MODULE_0__(`---${trimmed.slice(opening.length)}`, SPLIT_ONLY);
    const front = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .g)(split.matter, file, findings, line);
    return front && { front, body: split.content.trim() };
}
/** The shell in a body: its fenced blocks that are marked as shell or not at all, joined. Absent if there is none. */
function shellOf(body) {
    const fences = blocks
        .parse(body, {})
        .filter(({ type, info }) => type === 'fence' && SHELLS.has(info.trim().split(/\s/)[0]?.toLowerCase() ?? ''));
    return fences.length > 0 ? fences.map((fence) => fence.content.replace(/\n$/, '')).join('\n') : undefined;
}


/***/ }),

/***/ 7881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   hp: () => (/* binding */ globPattern),
/* harmony export */   qb: () => (/* binding */ normalisePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);


const matchers = new Map();
/** Only `*` and `?` make a glob, so that `app/[id]/page.tsx` is a plain path. */
function isGlob(pattern) {
    return /[*?]/.test(pattern);
}
/** The glob as libraries take it. Brackets and parentheses stay literal; `{a,b}` is a choice. */
function globPattern(pattern) {
    return pattern.replace(/[[\]()]|^!/g, '\\$&');
}
/** Whether a path or glob names `file`, or a folder that holds it. */
function covers(pattern, file) {
    if (pattern === file)
        return true;
    if (!isGlob(pattern))
        return pattern === '.' || file.startsWith(`${pattern}/`);
    const glob = globPattern(pattern);
    const matcher = matchers.get(pattern) ?? picomatch__WEBPACK_IMPORTED_MODULE_1__([glob, `${glob}/**/*`], { dot: true });
    matchers.set(pattern, matcher);
    return matcher(file);
}
function normalisePath(written) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(written.trim()).replace(/(?<=.)\/$/, '');
}


/***/ }),

/***/ 6097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rw: () => (/* binding */ providerHint),
/* harmony export */   Wh: () => (/* binding */ readProject),
/* harmony export */   _F: () => (/* binding */ PROJECT_FILES)
/* harmony export */ });
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2922);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4271);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5867);



const PROJECT_FILES = ['.converge/PROJECT.md', '.converge/project.yaml', '.converge/project.yml'];
const DEFAULT_PROVIDER = 'claude';
const BACKENDS = ['claude', 'codex', 'gemini', 'kimi', 'qwen', 'pi', 'acp', 'stub', 'command'];
const EVENTS = ['project:start', 'project:complete', 'project:fail', 'task:start', 'task:complete', 'task:fail'];
/** The project file is optional. */
function readProject(files) {
    const file = PROJECT_FILES.find((each) => files.has(each));
    const read = file && (file.endsWith('.md') ? files.markdown(file)?.front : files.yaml(file));
    const yaml = read || files.blank({ file: file ?? '', line: 1 });
    const idle = (0,_field_js__WEBPACK_IMPORTED_MODULE_0__/* .idleKeys */ .R)('dir', 'plugins', 'discovery', 'runtime', 'agents', 'skills');
    yaml.expectKeys(['name', 'description', 'version', 'ai', 'variables', 'hooks'], idle);
    const hooks = yaml.get('hooks');
    hooks.expectKeys(EVENTS);
    const project = {
        root: files.root,
        file,
        ...readProviders(yaml.get('ai')),
        hooks: Object.fromEntries(EVENTS.flatMap((event) => (hooks.get(event).text() ? [[event, hooks.get(event).text()]] : []))),
    };
    return { project, variables: (0,_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .readVars */ .nK)(yaml.get('variables')) };
}
/** Absent if the name is one of the project's providers, or a backend. */
function providerHint({ providers }, name) {
    const known = [...Object.keys(providers), ...BACKENDS];
    return known.includes(name)
        ? undefined
        : (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(name, known, 'Define it under ai.providers in .converge/project.yaml.');
}
function readProviders(ai) {
    if (!ai.get('providers', 'default').isSet) {
        const provider = readProvider(ai, DEFAULT_PROVIDER);
        return { defaultProviders: [provider.backend], providers: { [provider.backend]: provider } };
    }
    ai.expectKeys(['default', 'providers']);
    const entries = ai.get('providers').entries();
    const providers = Object.fromEntries(entries.map(([label, field]) => [label, readProvider(field, label)]));
    const named = ai.get('default').texts();
    for (const name of named) {
        const hint = providerHint({ providers }, name);
        if (hint)
            ai.get('default').warn(`There is no provider "${name}".`, hint);
    }
    return { defaultProviders: named.length > 0 ? named : [entries[0]?.[0] ?? DEFAULT_PROVIDER], providers };
}
function readProvider(field, label) {
    field.expectKeys(['provider', 'command', 'model', 'apiKey', 'baseUrl', 'timeoutMs', 'env'], (0,_field_js__WEBPACK_IMPORTED_MODULE_0__/* .idleKeys */ .R)('maxRetries'));
    const command = field.get('command').text();
    return {
        backend: field.get('provider').text() ?? (command === undefined || label === 'acp' ? label : 'command'),
        command,
        model: field.get('model').text(),
        apiKey: field.get('apiKey').text(),
        baseUrl: field.get('baseUrl').text(),
        timeoutMs: field.get('timeoutMs').duration(),
        env: (0,_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .readVars */ .nK)(field.get('env')),
    };
}


/***/ }),

/***/ 4271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The known word that `word` is likely a slip for, if there is one. */
function nearest(word, known) {
    const byLowerCase = new Map(known.map((each) => [each.toLowerCase(), each]));
    if (byLowerCase.size === 0)
        return undefined;
    const typed = word.toLowerCase();
    const best = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, [...byLowerCase.keys()]);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, best) <= Math.max(2, Math.floor(typed.length / 3)) ? byLowerCase.get(best) : undefined;
}
function didYouMean(word, known, otherwise) {
    const guess = nearest(word, known);
    return guess === undefined ? otherwise : `Did you mean "${guess}"?`;
}


/***/ }),

/***/ 5858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ decodeFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   j5: () => (/* binding */ UnreadableText),
/* harmony export */   sx: () => (/* binding */ encodeLike),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* unused harmony export LARGEST_FILE */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7406);


const LARGEST_FILE = 1024 * 1024;
const LINE_ENDING = /\r*\n|\r/g;
class UnreadableText extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    problem;
    hint;
    line;
    constructor(problem, hint, line = 1) {
        super(`${problem} ${hint}`);
        this.problem = problem;
        this.hint = hint;
        this.line = line;
    }
}
/** The one place where a file that people type is read. */
function readText(file) {
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file);
        if (!stats.isFile())
            throw new UnreadableText('This is not a file.', 'Replace it with one.');
        if (stats.size > LARGEST_FILE) {
            throw new UnreadableText('The file is over the limit of 1 MiB.', 'Move its bulk to a file that the task reads.');
        }
        return decodeText(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file));
    }
    catch (error) {
        if (error instanceof UnreadableText)
            throw error;
        throw new UnreadableText(`The file cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}).`, 'Check that it is there and readable.');
    }
}
/** UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. A code page is never guessed. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    try {
        const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
        if (!text.includes('\0'))
            return text.replace(/^\uFEFF+/, '').replace(LINE_ENDING, '\n');
    }
    catch {
        // Decoding again, leniently, finds the line.
    }
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((each) => each.includes('\uFFFD') || each.includes('\0')) + 1;
    throw new UnreadableText('The file is not UTF-8 or UTF-16 text.', 'Save it as UTF-8.', line);
}
/** The same, where text that cannot be read is one of several findings. */
function decodeFile(bytes, file, findings) {
    try {
        return decodeText(bytes);
    }
    catch (error) {
        if (!(error instanceof UnreadableText))
            throw error;
        findings.error({ file, line: error.line }, error.problem, error.hint);
        return '';
    }
}
function encodingOf([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
/** Text in the encoding of `model`, with its byte-order mark and its first line ending. */
function encodeLike(model, text) {
    const encoding = encodingOf(model);
    const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(model);
    const saved = (/^\uFEFF*/.exec(old)?.[0] ?? '') + text.replaceAll('\n', old.match(LINE_ENDING)?.[0] ?? '\n');
    if (encoding === 'utf-8')
        return Buffer.from(saved);
    return encoding === 'utf-16le' ? Buffer.from(saved, 'utf16le') : Buffer.from(saved, 'utf16le').swap16();
}


/***/ }),

/***/ 5867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rc: () => (/* binding */ mergeVars),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   nK: () => (/* binding */ readVars),
/* harmony export */   zM: () => (/* binding */ asVars)
/* harmony export */ });
/** Names that differ only in case or punctuation share one environment variable, so they are one var. */
function varKey(name) {
    return name.toUpperCase().replace(/\W/g, '_');
}
/** Later layers win, however they spell a name. */
function mergeVars(...layers) {
    const entries = layers.flatMap((layer) => Object.entries(layer));
    const latest = new Map(entries.map(([name, value]) => [varKey(name), value]));
    return Object.fromEntries(entries.map(([name, value]) => [name, latest.get(varKey(name)) ?? value]));
}
function lookUp(vars, name) {
    if (Object.hasOwn(vars, name))
        return vars[name];
    return Object.entries(vars).find(([other]) => varKey(other) === varKey(name))?.[1];
}
/** A mapping's values as text. Lists and mappings become JSON, and empty values are left out. */
function readVars(field) {
    return asVars(field.entries());
}
function asVars(entries) {
    return Object.fromEntries(entries.flatMap(([name, { value }]) => {
        if (value === undefined)
            return [];
        return [[name, typeof value === 'string' ? value : JSON.stringify(value)]];
    }));
}


/***/ }),

/***/ 7266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7406);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2922);



/** Their values are prose or shell, where brackets and quotes are not meant as YAML. */
const TEXT_KEYS = new Set(['title', 'description', 'cmd']);
const ONE_LINE_VALUE = /^(\s*(?:- +)?([\w-]+): +|\s*- +)(\S.*?)\s*$/;
const MOST_REPAIR_PASSES = 20;
const MOST_ERRORS = 3;
/** Reads YAML that begins on `firstLine` of a file. Absent if it is not a mapping, or not YAML. */
function readYaml(text, file, findings, firstLine = 1) {
    const parsed = parseLeniently(text);
    const { document, lineAt } = parsed;
    const at = (offset) => ({ file, line: firstLine - 1 + lineAt(offset) });
    for (const { code, message, pos } of document.errors.slice(0, MOST_ERRORS)) {
        const hint = code === 'DUPLICATE_KEY'
            ? 'Keep one of them.'
            : 'Indent with spaces, and put the value in quotes if it has punctuation.';
        findings.error(at(pos[0]), `This is not valid YAML: ${message}.`, hint);
    }
    if (document.errors.length > 0)
        return undefined;
    try {
        keepAsTyped(parsed);
        const root = new _field_js__WEBPACK_IMPORTED_MODULE_1__/* .Field */ .D(document.toJS(), { findings, locate: (path) => at(offsetOf(document, path)) });
        if (root.isMap || !root.isSet)
            return root;
        findings.error(at(0), 'The YAML here must be a mapping.', 'Write it as "key: value" lines.');
    }
    catch (error) {
        findings.error(at(0), `This YAML cannot be used: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`, 'Write the values out, without aliases.');
    }
    return undefined;
}
function parse(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.LineCounter();
    const document = yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
    return { text, document, lineAt: (offset) => lineCounter.linePos(offset).line };
}
/** People leave `title: Fix: the bug` unquoted. Only lines that YAML refuses are read another way. */
function parseLeniently(text) {
    let parsed = parse(text);
    for (let pass = 0; pass < MOST_REPAIR_PASSES && parsed.document.errors.length > 0; pass++) {
        const { document, lineAt } = parsed;
        const lines = parsed.text.split('\n');
        const faulty = new Set(document.errors.map((error) => lineAt(error.pos[0]) - 1));
        // One fault can set off errors on the lines after it, so the early passes mend a line at a time.
        const first = Math.min(...faulty);
        const isLastPass = pass === MOST_REPAIR_PASSES - 1;
        const repaired = lines.map((line, index) => index === first || (isLastPass && faulty.has(index)) ? quoteValue(line) : line);
        if (repaired[first] === lines[first])
            break;
        parsed = parse(repaired.join('\n'));
    }
    return parsed;
}
function quoteValue(line) {
    const [, lead, key = '', value = ''] = ONE_LINE_VALUE.exec(line) ?? [];
    if (lead === undefined || /^(?:"(?:[^"\\]|\\["\\])*"|'[^']*'|[|>][-+\d]*)(?:\s+#.*)?$/.test(value))
        return line;
    const isProse = TEXT_KEYS.has(key) && !/^(["'])(?!.*\1)/.test(value);
    if (!isProse && !/^(?:\{\{|[*@`])|^[^"'[{].*:(?: |$)/.test(value))
        return line;
    // Backslashes in double quotes, as in "grep a\.b", are meant as they stand.
    const meant = /^"([^"]*)"$/.exec(value)?.[1] ?? (key === 'cmd' ? value : value.replace(/\s+#.*/, ''));
    return lead + JSON.stringify(meant);
}
/** Keeps `007`, `1.10`, `{{name}}`, `[ -f x ]` and `! grep x` as their author wrote them. */
function keepAsTyped({ document, text }) {
    yaml__WEBPACK_IMPORTED_MODULE_0__.visit(document, {
        Scalar(key, node) {
            if (key === 'key' && node.source === '<<')
                return;
            // YAML takes a shell's leading "!" for a tag and drops it, which would turn a check into its opposite.
            if (node.tag?.startsWith('!'))
                node.value = `${node.tag} ${node.source}`;
            else if (node.value !== null)
                node.value = node.source;
            node.tag = undefined;
        },
        Collection(key, node, parents) {
            const pair = parents.at(-1);
            const typed = node.flow && node.range ? text.slice(node.range[0], node.range[1]) : '';
            const name = key === 'value' && yaml__WEBPACK_IMPORTED_MODULE_0__.isPair(pair) ? String(pair.key) : '';
            if (!typed.startsWith('{{') && !(TEXT_KEYS.has(name) && /^\[(?:\[? .* \]?|[^,]+)\]$/.test(typed)))
                return undefined;
            return Object.assign(new yaml__WEBPACK_IMPORTED_MODULE_0__.Scalar(typed), {
                source: typed,
                range: node.range,
                tag: /!\s+$/.test(text.slice(0, node.range?.[0])) ? '!' : undefined,
            });
        },
    });
}
/** Where a value's key stands, or as near to it as the path can be followed. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const part of path) {
        const pair = yaml__WEBPACK_IMPORTED_MODULE_0__.isMap(node) ? node.items.find(({ key }) => yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar(key) && key.value === part) : undefined;
        node = pair ? pair.value : yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq(node) ? node.get(part, true) : undefined;
        const marker = pair?.key ?? node;
        offset = (yaml__WEBPACK_IMPORTED_MODULE_0__.isNode(marker) ? marker.range?.[0] : undefined) ?? offset;
    }
    return offset;
}


/***/ }),

/***/ 9294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   HX: () => (/* binding */ topOf),
/* harmony export */   Wi: () => (/* binding */ unlessGone),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   jF: () => (/* binding */ DEPENDENCY_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** What package managers and interpreters fill. Nobody's work is in them, and they are large. */
const DEPENDENCY_FOLDER = /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;
/** The files and links under `top`, by their paths from it. Links are not followed, and `.git` is not entered. */
function* walk(top, enters) {
    const folders = [''];
    for (const folder of folders) {
        for (const entry of unlessGone(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder), { withFileTypes: true })) ?? []) {
            const file = folder ? `${folder}/${entry.name}` : entry.name;
            if (entry.name === '.git')
                continue;
            if (!entry.isDirectory())
                yield file;
            else if (enters(file, entry.name))
                folders.push(file);
        }
    }
}
/** Other tasks may remove files during a walk, and some are not ours to read. */
function unlessGone(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}
/** Changes whenever the file does. Unlike the time of modification, a program cannot set it back. */
function stampOf(stats) {
    return `${stats.ino}:${stats.size}:${stats.mode}:${stats.ctimeNs}`;
}
/** The top of the repository that holds a folder, or with none, the folder. It needs no git. */
function topOf(root) {
    for (let folder = root; folder !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder)) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git')))
            return folder;
    }
    return root;
}


/***/ })

};
