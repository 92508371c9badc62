export const id = 500;
export const ids = [500,611];
export const modules = {

/***/ 8611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6085);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);


const COMMITTER = { name: 'Baton', email: 'baton@localhost' };
class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
    'core.hooksPath=/dev/null',
    'core.fsmonitor=false',
    'core.quotePath=false',
    'gc.auto=0',
    'maintenance.auto=false',
];
const ENVIRONMENT = {
    // Set when Baton is started from a git hook, and would lead every command to that repository.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_AUTHOR_NAME: COMMITTER.name,
    GIT_AUTHOR_EMAIL: COMMITTER.email,
    GIT_COMMITTER_NAME: COMMITTER.name,
    GIT_COMMITTER_EMAIL: COMMITTER.email,
    GIT_TERMINAL_PROMPT: '0',
};
const REMOTE_COMMANDS = ['fetch', 'push', 'ls-remote'];
/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };
class Git {
    /** The top of the working tree. */
    top;
    #env;
    #credentials;
    constructor(top, env = {}, credentials = {}) {
        this.top = top;
        this.#env = env;
        this.#credentials = credentials;
    }
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static async find(folder) {
        const top = await new Git(folder).maybe(['rev-parse', '--show-toplevel']);
        return top ? new Git(top) : undefined;
    }
    /** The same repository, with more environment for every command. */
    with(env) {
        return new Git(this.top, { ...this.#env, ...env }, this.#credentials);
    }
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(env) {
        return new Git(this.top, this.#env, env);
    }
    async result(args, { input, env } = {}) {
        const { exitCode, stdout, stderr, shortMessage } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.top,
            env: {
                ...ENVIRONMENT,
                ...this.#env,
                ...(REMOTE_COMMANDS.includes(args[0] ?? '') && this.#credentials),
                ...env,
            },
            ...(input === undefined ? { stdin: 'ignore' } : { input }),
            reject: false,
            maxBuffer: 500_000_000,
            // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
            detached: true,
        });
        return { code: exitCode ?? -1, stdout: stdout ?? '', stderr: stderr || (shortMessage ?? '') };
    }
    async run(args, options) {
        const { code, stdout, stderr } = await this.result(args, options);
        if (code !== 0)
            throw new GitError(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${stderr.trim()}`);
        return stdout;
    }
    /** The output, or nothing if the command fails. */
    async maybe(args, options) {
        const { code, stdout } = await this.result(args, options);
        return code === 0 ? stdout : undefined;
    }
    /** The output of a command that was given `-z`. */
    async list(args, options) {
        return (await this.run(args, options)).split('\0').filter(Boolean);
    }
    commitOf(revision) {
        return this.maybe(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
    }
    /** A file's exact bytes at a commit. Absent if the commit has no such file. */
    async readFile(commit, file) {
        const object = await this.maybe(['rev-parse', '--verify', '--quiet', `${commit}:${file}`]);
        return object ? (await this.readBlobs([object]))[0] : undefined;
    }
    async readBlobs(objects) {
        if (objects.length === 0)
            return [];
        const { stdout } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)('git', ['cat-file', '--batch=%(objectsize)'], {
            cwd: this.top,
            env: { ...ENVIRONMENT, ...this.#env },
            input: `${objects.join('\n')}\n`,
            encoding: 'buffer',
            stripFinalNewline: false,
            maxBuffer: 2_000_000_000,
            detached: true,
        });
        const bytes = Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
        let end = -1;
        return objects.map(() => {
            const start = bytes.indexOf('\n', end + 1) + 1;
            end = start + Number(bytes.toString('latin1', end + 1, start));
            return bytes.subarray(start, end);
        });
    }
    /** An absolute path inside the git folder. */
    pathOf(name) {
        return this.run(['rev-parse', '--path-format=absolute', '--git-path', name]);
    }
    async requireVersion() {
        const version = await this.run(['version']);
        const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
        if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor))
            return;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`);
    }
}


/***/ }),

/***/ 1847:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   NG: () => (/* binding */ pathsChanged),
/* harmony export */   NV: () => (/* binding */ patchBetween),
/* harmony export */   ZZ: () => (/* binding */ EMPTY_FOLDER),
/* harmony export */   bA: () => (/* binding */ withEntries),
/* harmony export */   cd: () => (/* binding */ commit),
/* harmony export */   eY: () => (/* binding */ snapshotOf),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   l4: () => (/* binding */ treeOfTrees),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   oT: () => (/* binding */ withFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);


/** An entry with this name stands for the empty folder that holds it, which git could not store. */
const EMPTY_FOLDER = '.baton-empty-folder';
function commit(git, { tree, parents, message = 'Baton', at = 0 }) {
    const date = `@${Math.floor(at / 1000)} +0000`;
    const args = ['commit-tree', '--no-gpg-sign', ...[...new Set(parents)].flatMap((parent) => ['-p', parent]), tree];
    return git.run(args, { input: `${message}\n`, env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}
function treeOf(git, revision) {
    return git.run(['rev-parse', `${revision}^{tree}`]);
}
/** A tree that holds other trees, so that one commit can carry them all. */
function treeOfTrees(git, trees) {
    return git.run(['mktree'], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join('') });
}
async function snapshotOf(git, revision) {
    return { files: await treeOf(git, revision), carried: await treeOfTrees(git, []) };
}
function isSame(one, other) {
    return one.files === other.files && one.carried === other.carried;
}
async function pathsIn(git, { files, carried }) {
    const list = (tree) => git.list(['ls-tree', '-r', '-t', '-z', '--name-only', tree]);
    return [...(await list(files)), ...(await list(carried))];
}
/** What differs between two trees: each path's new mode and object, as `update-index` takes them. */
async function changesBetween(git, from, to) {
    const fields = from === to ? [] : await git.list(['diff-tree', '-r', '-z', '--no-renames', from, to]);
    const changes = new Map();
    for (let index = 0; index < fields.length; index += 2) {
        const [, mode, , object] = fields[index]?.split(' ') ?? [];
        changes.set(fields[index + 1] ?? '', `${mode} ${object}`);
    }
    return changes;
}
async function pathsChanged(git, from, to) {
    const files = await changesBetween(git, from.files, to.files);
    const carried = await changesBetween(git, from.carried, to.carried);
    return new Set([...files.keys(), ...carried.keys()]);
}
/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
async function patchBetween(git, from, to, limit) {
    if (from === to)
        return '';
    const patch = await git.maybe(['diff-tree', '-p', '--binary', '--no-ext-diff', '--no-textconv', from, to]);
    if (patch !== undefined && patch.length <= limit)
        return `${patch}\n`;
    const summary = await git.run(['diff-tree', '--stat=120', '--stat-count=200', from, to]);
    return `The patch is too long to keep. It changes:\n${summary}\n`;
}
/** The regular files of a tree that are at or under these paths. */
async function filesIn(git, tree, paths) {
    const listed = paths.length > 0 ? await git.list(['--literal-pathspecs', 'ls-tree', '-r', '-z', tree, '--', ...paths]) : [];
    const entries = listed.map((entry) => /^(100\d+) blob (\w+)\t(.*)$/s.exec(entry)).filter((match) => match !== null);
    const blobs = await git.readBlobs(entries.map(([, , object = '']) => object));
    return entries.map(([, mode, , file = ''], index) => ({ file, mode, bytes: blobs[index] ?? Buffer.alloc(0) }));
}
/** The tree with these files written, or with no bytes, removed. It needs no checkout. */
async function withFiles(git, tree, files) {
    const entries = [];
    for (const { file, mode = '100644', bytes } of files) {
        const object = bytes && (await git.run(['hash-object', '-w', '--stdin'], { input: node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from([bytes]) }));
        entries.push(object ? `${mode} ${object}\t${file}` : `0 ${'0'.repeat(tree.length)}\t${file}`);
    }
    return entries.length > 0 ? withEntries(git, tree, entries) : tree;
}
/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
async function withEntries(git, tree, entries) {
    const index = await git.pathOf(`baton-index-${process.pid}`);
    const indexed = git.with({ GIT_INDEX_FILE: index });
    try {
        await indexed.run(['read-tree', tree]);
        await indexed.run(['update-index', '-z', '--index-info'], { input: entries.map((entry) => `${entry}\0`).join('') });
        return await indexed.run(['write-tree']);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(index, { force: true });
    }
}


/***/ }),

/***/ 6119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watchChanges: () => (/* binding */ watchChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8611);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1847);
/* harmony import */ var _worktree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6971);





const PATCH_LIMIT = 100_000;
/**
 * Returns a way to get, as a patch, what has changed in a working tree since this call, or a commit. It writes to `scratch` and
 * not to the repository. The patch is for people to read, so with no repository, or on any trouble, there is none.
 */
async function watchChanges(root, scratch, since) {
    const repository = await _git_js__WEBPACK_IMPORTED_MODULE_2__.Git.find(root);
    if (!repository)
        return async () => undefined;
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(scratch, 'watch-'));
    const index = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'index');
    (0,_worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .copyIndex */ .UZ)(await repository.pathOf('index'), index);
    const git = repository.with({
        GIT_INDEX_FILE: index,
        GIT_OBJECT_DIRECTORY: folder,
        GIT_ALTERNATE_OBJECT_DIRECTORIES: await repository.pathOf('objects'),
    });
    // What is ignored now, such as a .env file, stays out of the patch whatever becomes of .gitignore.
    const excludes = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'excludes');
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(excludes, (0,_worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .excludeLines */ .BC)((await git.maybe(['ls-files', '-z', ..._worktree_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORED */ .$h]))?.split('\0').filter(Boolean) ?? []));
    const take = async () => (await git.maybe(['-c', `core.excludesFile=${excludes}`, 'add', '--all', '--', root])) === undefined
        ? undefined
        : git.maybe(['write-tree']);
    const before = since ?? (await take());
    return async () => {
        const after = await take();
        const patch = before && after && (await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .patchBetween */ .NV)(git, before, after, PATCH_LIMIT));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true });
        return patch;
    };
}


/***/ }),

/***/ 6971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $h: () => (/* binding */ IGNORED),
  uU: () => (/* binding */ Worktree),
  UZ: () => (/* binding */ copyIndex),
  BC: () => (/* binding */ excludeLines)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/ignored.js




const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;
/** Decides which of the files that git does not track go along to the next job. */
function sortIgnored(top, untracked, rules) {
    const sorted = { files: [], emptyFolders: [], leftBehind: [] };
    const small = [];
    const pending = untracked.map((entry) => entry.replace(/\/$/, ''));
    for (const entry of pending) {
        const stats = external_node_fs_.lstatSync(external_node_path_.join(top, entry), { throwIfNoEntry: false });
        const name = external_node_path_.posix.basename(entry);
        if (!stats || name === '.git')
            continue;
        const isNew = stats.ctimeMs >= rules.since;
        const isBookkeeping = (0,paths/* covers */.hU)(rules.journals, entry);
        if (!isBookkeeping && (walk/* DEPENDENCY_FOLDER */.jF.test(name) || STAYS_BEHIND.test(name)) && !isNamed(entry, name, rules)) {
            if (isNew)
                sorted.leftBehind.push(entry);
        }
        else if (stats.isDirectory()) {
            const names = external_node_fs_.readdirSync(external_node_path_.join(top, entry));
            for (const child of names)
                pending.push(`${entry}/${child}`);
            if (names.length === 0 && !isBookkeeping && (isNew || rules.carried.has(entry)))
                sorted.emptyFolders.push(entry);
        }
        else if (isBookkeeping) {
            if (/^\/[^/]+\/tasks\/.+\/exec\//.test(entry.slice(rules.journals.length)) && isStorable(stats))
                sorted.files.push(entry);
        }
        else if (isStorable(stats) &&
            (rules.carried.has(entry) || rules.wanted.some((pattern) => (0,paths/* covers */.hU)(pattern, entry)))) {
            sorted.files.push(entry);
        }
        else if (isNew) {
            (isStorable(stats) && stats.size <= SMALL_FILE_BYTES && !rules.isSensitive(entry)
                ? small
                : sorted.leftBehind).push(entry);
        }
    }
    // The walk is breadth first, so a marker near the top goes before a build folder's many files.
    return {
        files: [...sorted.files, ...small.slice(0, MOST_SMALL_FILES)],
        emptyFolders: sorted.emptyFolders,
        leftBehind: [...sorted.leftBehind, ...small.slice(MOST_SMALL_FILES)],
    };
}
/** A dependency folder or `.env` file travels only if a pattern spells out its name, not for lying in a wanted folder. */
function isNamed(entry, name, { wanted, carried }) {
    return carried.has(entry) || wanted.some((pattern) => pattern.split('/').includes(name));
}
function isStorable(stats) {
    return stats.isFile() || stats.isSymbolicLink();
}

// EXTERNAL MODULE: ./build/src/workspace/objects.js
var objects = __webpack_require__(1847);
;// CONCATENATED MODULE: ./build/src/workspace/worktree.js





/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';
const IGNORED = ['--others', '--ignored', '--exclude-standard', '--directory'];
const MOST_STRAYS_BY_NAME = 1_000;
/**
 * Turns a working tree into snapshots and back. It has an index of its own for each half of a snapshot, so nothing
 * that a task does to the repository's index or branches matters. All its state is in `folder`, for a later process.
 */
class Worktree {
    #git;
    #tracked;
    #carried;
    #folder;
    #journals;
    constructor(git, folder, journals, objects) {
        this.#git = git;
        this.#folder = folder;
        this.#journals = journals;
        this.#tracked = git.with({ GIT_INDEX_FILE: this.#file('index') });
        this.#carried = git.with({
            GIT_DIR: this.#file('carried.git'),
            GIT_WORK_TREE: git.top,
            GIT_OBJECT_DIRECTORY: objects,
        });
    }
    /** `journals` is Baton's own folder, from the top of the repository. */
    static async open(git, folder, journals) {
        const worktree = new Worktree(git, folder, journals, await git.pathOf('objects'));
        if (!external_node_fs_.existsSync(folder))
            await worktree.#create();
        return worktree;
    }
    /** Says that whatever is in the tree now is no task's work: checkouts, credentials and the like of earlier steps. */
    async markBaseline() {
        const byName = await this.#untracked();
        const strays = byName.length > MOST_STRAYS_BY_NAME ? await this.#untracked('--directory') : byName;
        const carried = new Set(await this.#carried.list(['ls-files', '-z']));
        const ignored = (await this.#tracked.list(['ls-files', '-z', ...IGNORED])).filter((entry) => !entry.endsWith('/') && !carried.has(entry));
        this.#exclude([...strays, ...ignored, this.#journals]);
        external_node_fs_.writeFileSync(this.#file('baseline'), '');
    }
    /** `wanted` names the ignored paths that travel whatever their size. */
    async take(wanted, redactor) {
        // Git would record a repository inside this one as a link to a commit that nobody else has.
        const repositories = (await this.#untracked()).filter((entry) => entry.endsWith('/'));
        this.#exclude(repositories);
        await this.#tracked.run([...this.#excludes, 'add', '--all']);
        const files = await this.#tracked.run(['write-tree']);
        const before = await this.#carried.list(['ls-files', '-z']);
        const sorted = sortIgnored(this.#git.top, await this.#tracked.list(['ls-files', '-z', '--others', '--directory']), {
            wanted,
            carried: withFolders(before),
            since: external_node_fs_.statSync(this.#file('baseline')).ctimeMs,
            journals: this.#journals,
            isSensitive: (file) => redactor?.finds(`${file}\0${(0,walk/* unlessGone */.Wi)(() => external_node_fs_.readFileSync(external_node_path_.join(this.#git.top, file)))}`) ?? false,
        });
        const carried = await this.#store(before, sorted.files, sorted.emptyFolders);
        return { snapshot: { files, carried }, repositories, leftBehind: [...repositories, ...sorted.leftBehind] };
    }
    /** Makes the tree match a snapshot. It removes only files that the last snapshot, taken or restored, held. */
    async restore({ files, carried }) {
        await this.#carried.run(['read-tree', '--reset', '-u', carried]);
        for (const entry of await this.#carried.list(['ls-files', '-z'])) {
            if (external_node_path_.posix.basename(entry) === objects/* EMPTY_FOLDER */.ZZ)
                external_node_fs_.rmSync(external_node_path_.join(this.#git.top, entry), { force: true });
        }
        // Tracked files go last, so that a carried file cannot stand in for what will be published.
        await this.#tracked.run(['read-tree', '--reset', '-u', files]);
    }
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    async moveHead(commit) {
        await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
        copyIndex(this.#file('index'), await this.#git.pathOf('index'));
    }
    async #create() {
        const format = await this.#git.run(['rev-parse', '--show-object-format']);
        await this.#git.run([
            'init',
            '--quiet',
            '--bare',
            '--template=',
            `--object-format=${format}`,
            this.#file('carried.git'),
        ]);
        external_node_fs_.mkdirSync(this.#file('carried.git/info'));
        external_node_fs_.writeFileSync(this.#file('carried.git/info/attributes'), NO_CONVERSION);
        external_node_fs_.writeFileSync(this.#file('excludes'), '');
        copyIndex(await this.#git.pathOf('index'), this.#file('index'));
    }
    async #store(before, files, emptyFolders) {
        const git = this.#carried;
        const kept = new Set(files);
        const gone = before.filter((entry) => !kept.has(entry));
        const input = (lines) => ({ input: lines.map((line) => `${line}\0`).join('') });
        if (gone.length > 0)
            await git.run(['update-index', '--force-remove', '-z', '--stdin'], input(gone));
        if (files.length > 0)
            await git.run(['update-index', '--add', '--replace', '-z', '--stdin'], input(files));
        if (emptyFolders.length > 0) {
            const blob = await git.run(['hash-object', '-w', '--stdin'], { input: '' });
            const markers = emptyFolders.map((folder) => `100644 ${blob}\t${folder}/${objects/* EMPTY_FOLDER */.ZZ}`);
            await git.run(['update-index', '-z', '--index-info'], input(markers));
        }
        return git.run(['write-tree']);
    }
    #untracked(...flags) {
        return this.#tracked.list([
            ...this.#excludes,
            'ls-files',
            '-z',
            '--others',
            '--exclude-standard',
            '--no-empty-directory',
            ...flags,
        ]);
    }
    get #excludes() {
        return ['-c', `core.excludesFile=${this.#file('excludes')}`];
    }
    #exclude(paths) {
        external_node_fs_.appendFileSync(this.#file('excludes'), excludeLines(paths));
    }
    #file(name) {
        return external_node_path_.join(this.#folder, name);
    }
}
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from, to) {
    if (external_node_fs_.existsSync(from))
        external_node_fs_.cpSync(from, to, { preserveTimestamps: true });
}
function withFolders(files) {
    const paths = new Set(files);
    for (const entry of paths) {
        if (entry.includes('/'))
            paths.add(external_node_path_.posix.dirname(entry));
    }
    return paths;
}
/** Lines for an ignore file that match just these paths. */
function excludeLines(paths) {
    return paths.map((entry) => `/${entry.replace(/[\\*?[ ]/g, '\\$&').replace(/[\r\n]/g, '?')}\n`).join('');
}


/***/ })

};
