export const id = 445;
export const ids = [445];
export const modules = {

/***/ 34718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readMarkdown),
/* harmony export */   o: () => (/* binding */ shellOf)
/* harmony export */ });
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19599);
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65251);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87266);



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
    // Split at \n, as gray-matter does. A regular expression's dot would also stop at U+2028, and see another first line.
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

/***/ 30539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ PLAYBOOKS),
/* harmony export */   ZJ: () => (/* binding */ choosePlaybook),
/* harmony export */   d5: () => (/* binding */ listPlaybooks),
/* harmony export */   pj: () => (/* binding */ findProjectRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51622);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74614);
/* harmony import */ var _read_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16097);






const PLAYBOOKS = '.converge/playbooks';
const DEFAULT_NAME = 'default';
const FALLBACK_MARKERS = ['docs/specs', 'docs/features', 'docs/bugfixes', 'holdout.yml', '.converge/journal', '.git'];
/**
 * The project's root: the nearest folder, from `start` upward, with a playbook or a project file. A project of specs
 * needs neither, so `FALLBACK_MARKERS` are tried next.
 */
function findProjectRoot(start) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no folder ${start}. Name the project's folder.`);
    }
    const nearest = (folder, markers) => {
        if (markers.some((marker) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, marker))))
            return folder;
        return folder === node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder) ? undefined : nearest(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder), markers);
    };
    const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(start);
    return nearest(real, [PLAYBOOKS, ..._read_project_js__WEBPACK_IMPORTED_MODULE_4__/* .PROJECT_FILES */ ._F]) ?? nearest(real, FALLBACK_MARKERS) ?? real;
}
/** The playbook with this folder name or `name`. Given no name, `default` or the only one. */
function choosePlaybook(root, name) {
    const files = new _project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectFiles */ .d(root);
    const playbooks = listPlaybooks(files);
    const names = playbooks.map((playbook) => playbook.name);
    const wanted = name?.normalize('NFC') ?? (names.length === 1 ? names[0] : DEFAULT_NAME);
    const chosen = playbooks.find((playbook) => playbook.name === wanted) ??
        playbooks.find(({ file }) => files.yaml(file)?.get('name').value === wanted);
    if (chosen)
        return chosen;
    if (playbooks.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${root} has no playbook. Create ${PLAYBOOKS}/${name ?? DEFAULT_NAME}/playbook.yml, name the project's folder, or name specs with --spec.`);
    const choice = `The playbooks are: ${names.join(', ')}.`;
    if (name === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There are several playbooks, and none is "${DEFAULT_NAME}". Name one. ${choice}`);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`There is no playbook "${name}" in ${PLAYBOOKS}. ${(0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, names, choice)}`);
}
function listPlaybooks(files) {
    return [...files.foldersIn(PLAYBOOKS), PLAYBOOKS].flatMap((dir) => {
        const file = [`${dir}/playbook.yml`, `${dir}/playbook.yaml`].find((each) => files.has(each));
        const name = dir === PLAYBOOKS ? DEFAULT_NAME : node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(dir).normalize('NFC');
        return file ? { name, dir, file } : [];
    });
}


/***/ }),

/***/ 74614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ byId),
/* harmony export */   d: () => (/* binding */ ProjectFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29176);
/* harmony import */ var _support_read_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29793);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97589);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34718);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87266);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10295);








const byId = new Intl.Collator('en', { numeric: true }).compare;
/** Reads a project's files by their paths from its root. A file that cannot be read is reported in `findings`. */
class ProjectFiles {
    root;
    findings = new _diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .Findings */ .Fv();
    constructor(root) {
        this.root = root;
    }
    /** False for any path outside the project, because the app reads other people's playbooks on its own machine. */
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
    /** The folders inside a folder. Links count too, unless they lead back to an ancestor and so make a loop. */
    foldersIn(folder) {
        const real = (each) => `${node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, each))}/`;
        const above = (each) => (each === '.' ? [] : [each, ...above(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(each))]);
        const isLoop = (each) => node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, each)).isSymbolicLink() &&
            above(folder).some((other) => real(other).startsWith(real(each)));
        return this.list(folder).filter((each) => this.isFolder(each) && !isLoop(each));
    }
    text(file) {
        try {
            return (0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .y)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file));
        }
        catch (error) {
            if (!(error instanceof _support_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableText */ .j5))
                throw error;
            return void this.findings.error({ file, line: error.line }, error.problem, error.hint);
        }
    }
    /** An empty value in place of missing YAML, so that readers return their defaults. */
    blank(location) {
        return new _yaml_field_js__WEBPACK_IMPORTED_MODULE_7__/* .Field */ .D(undefined, { findings: this.findings, locate: () => location });
    }
    yaml(file) {
        const text = this.text(file);
        return text === undefined ? undefined : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .readYaml */ .g)(text, file, this.findings);
    }
    markdown(file) {
        const text = this.text(file);
        return text === undefined ? undefined : (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_5__/* .readMarkdown */ .k)(text, file, this.findings);
    }
}


/***/ }),

/***/ 16097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rw: () => (/* binding */ providerHint),
/* harmony export */   Wh: () => (/* binding */ readProject),
/* harmony export */   _F: () => (/* binding */ PROJECT_FILES)
/* harmony export */ });
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58926);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95867);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10295);



const PROJECT_FILES = ['.converge/PROJECT.md', '.converge/project.yaml', '.converge/project.yml'];
const DEFAULT_PROVIDER = 'claude';
const BACKENDS = ['claude', 'codex', 'gemini', 'kimi', 'qwen', 'pi', 'acp', 'stub', 'command'];
const EVENTS = ['project:start', 'project:complete', 'project:fail', 'task:start', 'task:complete', 'task:fail'];
/** Reads .converge/project.yaml or one of its other names. With no such file, everything has its default. */
function readProject(files) {
    const file = PROJECT_FILES.find((each) => files.has(each));
    const read = file && (file.endsWith('.md') ? files.markdown(file)?.front : files.yaml(file));
    const yaml = read || files.blank({ file: file ?? '', line: 1 });
    const ignored = (0,_yaml_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredKeys */ .l)('dir', 'plugins', 'discovery', 'runtime', 'agents', 'skills');
    yaml.expectKeys(['name', 'description', 'version', 'ai', 'variables', 'hooks'], ignored);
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
/** What to tell the user about an unknown provider. Absent if the name is a provider of the project, or a backend. */
function providerHint({ providers }, name) {
    const known = [...Object.keys(providers), ...BACKENDS];
    return known.includes(name)
        ? undefined
        : (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(name, known, 'Define it under ai.providers in .converge/project.yaml.');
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
    field.expectKeys(['provider', 'command', 'model', 'apiKey', 'baseUrl', 'timeoutMs', 'env'], (0,_yaml_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredKeys */ .l)('maxRetries'));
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

/***/ 95867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rc: () => (/* binding */ mergeVars),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   nK: () => (/* binding */ readVars),
/* harmony export */   zM: () => (/* binding */ asVars)
/* harmony export */ });
/** Names that differ only in case or punctuation map to the same environment variable, so they count as one var. */
function varKey(name) {
    return name.toUpperCase().replace(/\W/g, '_');
}
/** Merges vars. A later layer overrides an earlier one, even if it spells the name differently. */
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

/***/ 10295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field),
/* harmony export */   l: () => (/* binding */ ignoredKeys)
/* harmony export */ });
/* harmony import */ var _yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22340);
/* harmony import */ var _yaml_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51098);
var _a;


const REMOVE_IT = 'You can remove it.';
/**
 * A value in a YAML file that knows its own line. Scalars are text, as typed. A reader that finds the wrong shape
 * reports it and returns nothing, so that reading goes on to the file's other problems.
 */
class Field {
    value;
    #path;
    #source;
    constructor(value, source, path = []) {
        this.value = value ?? undefined;
        this.#source = source;
        this.#path = path;
    }
    get name() {
        const parts = this.#path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`));
        return parts.length > 0 ? `"${parts.join('').replace(/^\./, '')}"` : 'The file';
    }
    get location() {
        return this.#source.locate(this.#path);
    }
    get isSet() {
        return this.value !== undefined;
    }
    get isMap() {
        return (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(this.value);
    }
    get isList() {
        return Array.isArray(this.value);
    }
    error(message, hint) {
        this.#source.findings.error(this.location, message, hint);
    }
    warn(message, hint) {
        this.#source.findings.warn(this.location, message, hint);
    }
    /** The value of `key`, or if that is not set, of the first of its other spellings that is. */
    get(key, ...spellings) {
        const map = (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(this.value) ? this.value : {};
        const own = (name) => (Object.hasOwn(map, name) ? map[name] : undefined);
        const found = [key, ...spellings].find((name) => (own(name) ?? undefined) !== undefined) ?? key;
        return new _a(own(found), this.#source, [...this.#path, found]);
    }
    entries() {
        if ((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(this.value))
            return Object.keys(this.value).map((key) => [key, this.get(key)]);
        if (this.isSet)
            this.#report((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .notAMapping */ .tG)(this.value));
        return [];
    }
    /** A lone value counts as a list of one. */
    items() {
        if (!Array.isArray(this.value))
            return this.isSet ? [this] : [];
        return this.value
            .map((item, index) => new _a(item, this.#source, [...this.#path, index]))
            .filter((item) => item.isSet);
    }
    text() {
        if (this.value === undefined || typeof this.value === 'string')
            return this.value;
        return this.#report((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .notText */ .nr)(this.value));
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
        return this.#scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .FLAG */ .lx);
    }
    integer(least) {
        return this.#scalar((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .integerFrom */ .bn)(least));
    }
    number() {
        return this.#scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER */ .uk);
    }
    duration() {
        return this.#scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .DURATION */ .ft);
    }
    oneOf(...choices) {
        return this.#scalar((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(choices));
    }
    /** Reports a value that is not a mapping, and every key in it that will have no effect. */
    expectKeys(keys, ignored = {}, unknown = 'warn') {
        const known = Array.isArray(keys) ? keys : (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(keys);
        const level = !Array.isArray(keys) && (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .isClosed */ .Lx)(keys) ? 'error' : unknown;
        for (const [key, field] of this.entries()) {
            if (Object.hasOwn(ignored, key))
                field.warn(`${field.name} has no effect.`, ignored[key] ?? REMOVE_IT);
            else if (!known.includes(key))
                field.#report((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownKey */ .a)(key, known), level);
        }
    }
    /** Reads a whole mapping with a schema, and reports each of zod's issues at its own line. */
    parse(schema) {
        const { data, error } = schema.safeParse(this.value ?? {});
        for (const issue of error?.issues ?? [])
            this.#reportIssue(issue);
        return data;
    }
    #reportIssue(issue) {
        const field = issue.path.reduce((parent, part) => parent.#child(part), this);
        if (issue.code === 'invalid_union') {
            for (const inner of issue.errors.at(field.isMap ? -1 : 0) ?? [])
                field.#reportIssue(inner);
        }
        else {
            const problem = 'params' in issue ? issue.params : undefined;
            field.#report(problem ?? { message: `is not valid: ${issue.message}.`, hint: _yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .CORRECT_IT */ .hD });
        }
    }
    /** A short form, such as a lone value in place of a list, has no children, so their problems are reported on it. */
    #child(part) {
        if (typeof part === 'string')
            return this.isMap ? this.get(part) : this;
        const index = Number(part);
        return Array.isArray(this.value) ? new _a(this.value[index], this.#source, [...this.#path, index]) : this;
    }
    #scalar(type) {
        return this.isSet ? (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_1__/* .readScalar */ .$t)(type, this.value, (problem) => this.#report(problem)) : undefined;
    }
    #report({ message, hint }, level = 'error') {
        return this[level](`${this.name} ${message}`, hint);
    }
}
_a = Field;
function ignoredKeys(...keys) {
    return Object.fromEntries(keys.map((key) => [key, REMOVE_IT]));
}


/***/ }),

/***/ 22340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ closed),
/* harmony export */   C6: () => (/* binding */ convert),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Lx: () => (/* binding */ isClosed),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   h0: () => (/* binding */ valueSchema),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pq: () => (/* binding */ mapping),
/* harmony export */   vj: () => (/* binding */ amount),
/* harmony export */   z8: () => (/* binding */ report)
/* harmony export */ });
/* unused harmony export toEditorSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32716);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43405);
/* harmony import */ var _yaml_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51098);


// Every command builds these schemas as it starts, and zod types are slow to build. So the common ones are shared.
const TEXT = zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((written, context) => (typeof written === 'string' ? written : report(context, (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .notText */ .nr)(written))), zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())
    .meta({ type: ['string', 'number', 'boolean', 'null'] });
const TEXT_LIST = listOf(convert(TEXT, (written) => written.trim()));
const BOOLEAN = scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG */ .lx, zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY());
const INTEGERS = { 0: scalar((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .integerFrom */ .bn)(0), zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0)), 1: scalar((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .integerFrom */ .bn)(1), zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1)) };
const QUANTITY = scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .AMOUNT */ .ho, zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().min(0)).meta({ type: ['string', 'number', 'null'] });
const MILLISECONDS = scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .DURATION */ .ft, zod__WEBPACK_IMPORTED_MODULE_1__/* .custom */ .IeY()).meta({ type: ['string', 'integer'] });
function text(description) {
    return described(TEXT, description);
}
function flag(description) {
    return described(BOOLEAN, description);
}
function number(description, least) {
    return described(scalar(_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk, zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().min(least)), description);
}
function integer(description, least = 1) {
    return described(INTEGERS[least], description);
}
function amount(description) {
    return described(QUANTITY, description);
}
function duration(description) {
    return described(MILLISECONDS, `${description} Such as 90s or 1h30m, or milliseconds.`);
}
function choice(description, ...choices) {
    return described(scalar((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(choices), zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(choices)), description);
}
/** Short forms first, and the mapping last: `Field.parse` relies on that order to report the right form's problems. */
function either(description, ...forms) {
    return described(zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ(forms), description);
}
/** A list of trimmed texts, unless `item` is given. A lone value counts as a list of one. */
function list(description, item) {
    return described(item ? listOf(item) : TEXT_LIST, description);
}
/** A mapping whose keys the author chooses. */
function byName(description, value) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((written, context) => ((0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(written) ? { ...written } : report(context, (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .notAMapping */ .tG)(written))), zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), value ?? zod__WEBPACK_IMPORTED_MODULE_1__/* .any */ .bzn()))
        .meta({ description, type: ['object', 'null'] });
}
/** A mapping in which an unknown key is an error. A key with no value counts as absent. */
function closed(description, shape) {
    const known = Object.keys(shape);
    const knownEntries = (written, context) => {
        if (!(0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(written))
            return report(context, (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .notAMapping */ .tG)(written));
        for (const key of Object.keys(written).filter((each) => !known.includes(each))) {
            // Unlike a custom issue, this code lets zod go on to the other keys.
            context.addIssue({ code: 'unrecognized_keys', keys: [key], path: [key], params: (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownKey */ .a)(key, known) });
        }
        return Object.fromEntries(Object.entries(written).filter(([key, value]) => known.includes(key) && value !== null));
    };
    return described(zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY(knownEntries, zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(shape)), description);
}
/** A mapping in which an unknown key is only a warning, which `Field.expectKeys` gives. */
function mapping(description, shape) {
    return described(zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((written) => written, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc(shape)), description);
}
function keysOf(schema) {
    return Object.keys(schema.out.shape);
}
function isClosed(schema) {
    return schema.out.def.catchall instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodNever */ .iSc;
}
/** Changes a value once, as it is read. `valueSchema` does not change it again. */
function convert(schema, change) {
    return schema.transform((value) => change(value)).pipe(valueSchema(schema));
}
/**
 * The schema of a value that has already been read. `z.output` does the same, but is slow because it copies the whole
 * tree. This stops at the end of each pipe, so a `closed` mapping must be piped into a plain object first.
 */
function valueSchema(schema) {
    const plain = (node) => {
        const { def } = node._zod;
        if (def.type === 'pipe')
            return def.out instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodRecord */ .b8S ? zod__WEBPACK_IMPORTED_MODULE_2__/* .output */ .C(def.out) : plain(def.out);
        if (def.type === 'optional')
            return zod__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(plain(def.innerType));
        if (def.type === 'default')
            return zod__WEBPACK_IMPORTED_MODULE_1__/* ._default */ .Rvf(plain(def.innerType), () => def.defaultValue);
        return def.type === 'union' ? zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ(def.options.map(plain)) : node;
    };
    return plain(schema);
}
/** Records a problem from inside a `z.preprocess`. */
function report(context, problem) {
    context.addIssue({ code: 'custom', params: problem });
}
/** The JSON Schema of a file as it is written. It requires no key, because editors check unfinished files. */
function toEditorSchema(schema) {
    const generated = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', unrepresentable: 'any' });
    return JSON.parse(JSON.stringify(generated), (key, node) => {
        if (key === 'required' && Array.isArray(node))
            return undefined;
        if (key === 'propertyNames' || node === '' || node === Number.MAX_SAFE_INTEGER)
            return undefined;
        if (node?.type !== 'array')
            return node;
        return { description: node.description, anyOf: [{ type: ['array', 'null'], items: node.items }, node.items] };
    });
}
function scalar(type, value) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((written, context) => (0,_yaml_values_js__WEBPACK_IMPORTED_MODULE_0__/* .readScalar */ .$t)(type, written, (problem) => report(context, problem)), value);
}
/** Empty items are dropped last, so that a problem keeps its item's index. */
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((written) => [written].flat().map((value) => value ?? undefined), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(item.optional()))
        .transform((items) => items.filter((value) => value !== undefined && value !== ''))
        .pipe(zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valueSchema(item)));
}
function described(schema, description) {
    return description ? schema.describe(description) : schema;
}


/***/ }),

/***/ 51098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ho: () => (/* binding */ AMOUNT),
  hD: () => (/* binding */ CORRECT_IT),
  ft: () => (/* binding */ DURATION),
  lx: () => (/* binding */ FLAG),
  uk: () => (/* binding */ NUMBER),
  bn: () => (/* binding */ integerFrom),
  pi: () => (/* binding */ isMapping),
  tG: () => (/* binding */ notAMapping),
  nr: () => (/* binding */ notText),
  yL: () => (/* binding */ oneOf),
  $t: () => (/* binding */ readScalar),
  a: () => (/* binding */ unknownKey)
});

// EXTERNAL MODULE: ./build/src/support/did-you-mean.js
var did_you_mean = __webpack_require__(58926);
;// CONCATENATED MODULE: ./build/src/support/duration.js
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

;// CONCATENATED MODULE: ./build/src/playbook/yaml-values.js


const CORRECT_IT = 'Correct it, or leave it out.';
const FLAGS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));
const FLAG = { expected: 'true or false', parse: (text) => FLAGS.get(text.toLowerCase()) };
/** Such as `2.5`, `$20` or `1,000,000`. The result is finite, because JSON cannot store Infinity. */
const AMOUNT = {
    expected: 'a number from 0 up',
    parse: (text) => /^\$?(?:\d{1,3}(?:,\d{3})+|[\d_]+)(?:\.\d+)?(?:e-?\d+)?$/.test(text)
        ? Math.min(Number(text.replace(/[$,_]/g, '')) || 0, Number.MAX_VALUE)
        : undefined,
};
/** Such as `-2.5` or `90%`. */
const NUMBER = {
    expected: 'a number',
    parse(text) {
        const value = Number(text.replace(/%$|_/g, ''));
        return text && Number.isFinite(value) ? value : undefined;
    },
};
const DURATION = {
    expected: 'a duration such as 90s, 30m or 1h30m, or a number of milliseconds',
    parse: parseDuration,
};
function integerFrom(least) {
    return {
        expected: `a whole number from ${least} up`,
        parse(text) {
            const value = Number(text.replaceAll('_', ''));
            return /^\d[\d_]{0,14}$/.test(text) && value >= least ? value : undefined;
        },
    };
}
function oneOf(choices) {
    return {
        expected: `one of ${choices.join(', ')}`,
        parse: (text) => choices.find((choice) => choice === text.toLowerCase()),
        choices,
    };
}
/** Calls `report` and returns undefined if `written` is not of this type. */
function readScalar({ expected, parse, choices = [] }, written, report) {
    const text = typeof written === 'string' ? written.trim() : '';
    return parse(text) ?? report(mustBe(expected, written, (0,did_you_mean/* didYouMean */.a)(text, choices, CORRECT_IT)));
}
function notText(written) {
    return mustBe('text', written, 'Put it in quotes.');
}
function notAMapping(written) {
    return mustBe('a mapping', written, 'Write it as "key: value" lines.');
}
function unknownKey(key, known) {
    // Messages and docs name a nested key with dots, which YAML does not read that way.
    const [section = '', ...inner] = key.split('.');
    const hint = inner.length > 0 && known.includes(section)
        ? `Write "${section}:", and "${inner.join('.')}" indented on the next line.`
        : (0,did_you_mean/* didYouMean */.a)(key, known, `The keys are: ${known.join(', ')}.`);
    return { message: 'is not a known key.', hint };
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function mustBe(expected, written, hint) {
    const kind = Array.isArray(written) ? 'a list' : isMapping(written) ? 'a mapping' : undefined;
    return { message: `must be ${expected}, not ${kind ?? JSON.stringify(String(written).slice(0, 60))}.`, hint };
}


/***/ }),

/***/ 87266:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readYamlBytes),
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29176);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10295);




/** Keys whose values are prose or shell, in which brackets and quotes are not meant as YAML. */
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
        const root = new _yaml_field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D(document.toJS(), { findings, locate: (path) => at(offsetOf(document, path)) });
        if (root.isMap || !root.isSet)
            return root;
        findings.error(at(0), 'The YAML here must be a mapping.', 'Write it as "key: value" lines.');
    }
    catch (error) {
        findings.error(at(0), `This YAML cannot be used: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`, 'Write the values out, without aliases.');
    }
    return undefined;
}
/** Like `readYaml`, for a whole file that has not been decoded yet. */
function readYamlBytes(bytes, file, findings) {
    try {
        return readYaml((0,_support_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes), file, findings);
    }
    catch (error) {
        if (!(error instanceof _support_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableText */ .j5))
            throw error;
        return void findings.error({ file, line: error.line }, error.problem, error.hint);
    }
}
function parse(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.LineCounter();
    const document = yaml__WEBPACK_IMPORTED_MODULE_0__.parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
    return { text, document, lineAt: (offset) => lineCounter.linePos(offset).line };
}
/** People leave `title: Fix: the bug` unquoted. So a line that YAML rejects is quoted, and the text is parsed again. */
function parseLeniently(text) {
    let parsed = parse(text);
    for (let pass = 0; pass < MOST_REPAIR_PASSES && parsed.document.errors.length > 0; pass++) {
        const { document, lineAt } = parsed;
        const lines = parsed.text.split('\n');
        const linesWithErrors = new Set(document.errors.map((error) => lineAt(error.pos[0]) - 1));
        // One bad line can cause errors on later lines, so every pass but the last quotes only the first.
        const first = Math.min(...linesWithErrors);
        const isLastPass = pass === MOST_REPAIR_PASSES - 1;
        const repaired = lines.map((line, index) => index === first || (isLastPass && linesWithErrors.has(index)) ? quoteValue(line) : line);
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
    // A backslash in double quotes, as in "grep a\.b", is meant literally.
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
/** The offset of the key at `path`, or of its nearest ancestor that exists. */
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

/***/ 58926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The known word that `word` is probably a misspelling of, if there is one. */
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

/***/ 29176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   j5: () => (/* binding */ UnreadableText),
/* harmony export */   sx: () => (/* binding */ encodeLike)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51622);

const LINE_ENDING = /\r*\n|\r/g;
class UnreadableText extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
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
/** UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. A code page is never guessed. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    try {
        const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
        if (!text.includes('\0'))
            return text.replace(/^\uFEFF+/, '').replace(LINE_ENDING, '\n');
    }
    catch {
        // The lenient decoding below finds the line to report.
    }
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((each) => each.includes('\uFFFD') || each.includes('\0')) + 1;
    throw new UnreadableText('The file is not UTF-8 or UTF-16 text.', 'Save it as UTF-8.', line);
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

/***/ 96634:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ decodeNames),
/* harmony export */   B: () => (/* binding */ encodeNames)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

/**
 * A file's name need not be UTF-8. In a name that is not, each byte above 127 is held as one private-use character, so that
 * the name can be a string and still be turned back into its bytes.
 */
const OFFSET = 0xef00;
const ESCAPED = /([\uef80-\uefff])/;
/** Decodes a name, or a list of paths that git has separated with NUL. */
function decodeNames(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(/[^\0/\n]+/g, (part) => {
        const name = Buffer.from(part, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(name)
            ? name.toString()
            : part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(OFFSET + byte.charCodeAt(0)));
    });
}
/** The path as `fs` and git take it. */
function encodeNames(text) {
    if (!ESCAPED.test(text))
        return text;
    const parts = text.split(ESCAPED);
    return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - OFFSET) : Buffer.from(part))));
}


/***/ }),

/***/ 90710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ move),
/* harmony export */   HX: () => (/* binding */ topOf),
/* harmony export */   Z8: () => (/* binding */ withFolder),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   o_: () => (/* binding */ tryRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);




/**
 * Writes a file so that a reader, a kill or a power cut finds all of the old content or all of the new.
 *
 * The content is staged in a folder of its own, so that two writers cannot mix. The staged file is named `.git`,
 * the one name that git never tracks, so that what a kill leaves behind cannot be committed.
 */
function replaceFile(file, content) {
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
    const staging = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), '.baton-staging-'));
    const staged = node_path__WEBPACK_IMPORTED_MODULE_1__.join(staging, '.git');
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(staged, content, { flush: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(staged, file);
    }
    catch (error) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(staged, { force: true });
        throw error;
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(staging);
    }
}
/** Returns undefined if `read` throws: for a file that may be gone, unreadable or not text. */
function tryRead(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}
/** The top of the repository that holds `root`, or `root` itself outside a repository. It does not run git. */
function topOf(root) {
    for (let folder = root; folder !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder)) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git')))
            return folder;
    }
    return root;
}
/** Runs `action` with a new folder inside `parent`, and removes the folder afterwards. */
async function withFolder(parent, action) {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, 'baton-'));
    try {
        return await action(folder);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
}
/** Renames a file, a link or a folder, also from one disk to another. */
function move(from, to) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync((0,_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(from), (0,_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(to));
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EXDEV'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync(from, to, { recursive: true, verbatimSymlinks: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(from, { recursive: true });
    }
}


/***/ }),

/***/ 61666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   hp: () => (/* binding */ globPattern),
/* harmony export */   qb: () => (/* binding */ normalisePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);


const matchers = new Map();
/** Only `*` and `?` make a glob, so that `app/[id]/page.tsx` is a plain path. */
function isGlob(pattern) {
    return /[*?]/.test(pattern);
}
/** Escapes a glob for picomatch and tinyglobby. Brackets and parentheses stay literal; `{a,b}` is a choice. */
function globPattern(pattern) {
    return pattern.replace(/[[\]()]|^!/g, '\\$&');
}
/** Whether a path or glob names `file`, or a folder that holds it. */
function covers(pattern, file) {
    if (pattern === file)
        return true;
    if (!isGlob(pattern))
        return pattern === '.' || file.startsWith(`${pattern}/`);
    let matcher = matchers.get(pattern);
    if (!matcher) {
        const glob = globPattern(pattern);
        matcher = picomatch__WEBPACK_IMPORTED_MODULE_1__([glob, `${glob}/**/*`], { dot: true });
        matchers.set(pattern, matcher);
    }
    return matcher(file);
}
function normalisePath(written) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(written.trim()).replace(/(?<=.)\/$/, '');
}


/***/ }),

/***/ 29793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ LARGEST_FILE),
/* harmony export */   y: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29176);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);



const LARGEST_FILE = 1024 * 1024;
/** Reads a file that a person wrote. Throws `UnreadableText` if it is missing, too large or not text. */
function readText(file) {
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file);
        if (!stats.isFile())
            throw new _encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableText */ .j5('This is not a file.', 'Replace it with one.');
        if (stats.size > LARGEST_FILE) {
            throw new _encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableText */ .j5('The file is over the limit of 1 MiB.', 'Move its bulk to a file that the task reads.');
        }
        return (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file));
    }
    catch (error) {
        if (error instanceof _encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableText */ .j5)
            throw error;
        throw new _encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableText */ .j5(`The file cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}).`, 'Check that it is there and readable.');
    }
}


/***/ })

};
