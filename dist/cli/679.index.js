export const id = 679;
export const ids = [679,611];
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

/***/ 2679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ leaksIn),
/* harmony export */   isNewSecret: () => (/* binding */ isNewSecret)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8611);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1847);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9294);





const DELETED = /^0+ /;
const SUBMODULE = /^160000 /;
/** Longer than any form of a secret, so that none is missed where two slices meet. */
const OVERLAP = 4096;
const SLICE = 16 * 1024 * 1024;
/** The paths that bring a secret into a tree, in their content or their name. One that a file held before is no news. */
async function leaksBetween(git, from, to, redactor) {
    if (redactor.isIdle)
        return [];
    const changes = [...(await (0,_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .changesBetween */ .iv)(git, from, to))].filter(([, entry]) => !DELETED.test(entry) && !SUBMODULE.test(entry));
    const blobs = await git.readBlobs(changes.map(([, entry]) => entry.slice(entry.indexOf(' ') + 1)));
    const leaks = [];
    for (const [index, [file]] of changes.entries()) {
        const blob = blobs[index] ?? Buffer.alloc(0);
        if (!holdsSecret(redactor, file, blob))
            continue;
        const before = await git.readFile(from, file);
        if (holdsSecret(redactor, file, blob, before && `${file}\0${before}`))
            leaks.push(file);
    }
    return leaks;
}
/** The same for one file of a working tree, against a commit if there is one. */
async function isNewSecret(root, file, commit, redactor) {
    const before = commit && (await new _git_js__WEBPACK_IMPORTED_MODULE_2__.Git(root).readFile(commit, `./${file}`));
    if (!before)
        return true;
    return holdsSecret(redactor, file, (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessGone */ .Wi)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, file))) ?? before, `${file}\0${before}`);
}
function holdsSecret(redactor, file, bytes, before) {
    for (let start = 0; start < bytes.length; start += SLICE) {
        if (redactor.finds(bytes.toString('utf8', start, start + SLICE + OVERLAP), before))
            return true;
    }
    return redactor.finds(file, before);
}
async function leaksIn(git, from, to, redactor) {
    return [
        ...(await leaksBetween(git, from.files, to.files, redactor)),
        ...(await leaksBetween(git, from.carried, to.carried, redactor)),
    ];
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


/***/ })

};
