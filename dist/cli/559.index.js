export const id = 559;
export const ids = [559];
export const modules = {

/***/ 8382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   KW: () => (/* binding */ isSameTrees),
/* harmony export */   df: () => (/* binding */ positionOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1622);

function positionOf({ request, source, head }) {
    if (request && source && head)
        return { request, source, head };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('This journal comes from a run outside a git repository, so it holds no work to go on from. Start a new run.');
}
/** The commit that shows the run's work. */
function resultOf(state) {
    return state.result ?? positionOf(state).head.commit;
}
function isSameTrees(one, other) {
    return one.files === other.files && one.carried === other.carried;
}


/***/ }),

/***/ 7577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   KZ: () => (/* binding */ runBranch),
/* harmony export */   sp: () => (/* binding */ loadAt)
/* harmony export */ });
/* unused harmony export checkOut */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3917);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1622);
/* harmony import */ var _workspace_git_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8260);




async function requireCommit(git, commit) {
    try {
        return await (0,_workspace_git_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .fetchCommit */ .iH)(git, commit);
    }
    catch (error) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The run's source, ${commit}, is not in this checkout and cannot be fetched. Check it out first (in actions/checkout, "ref" or "fetch-depth: 0"). ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
async function checkOut(git, commit) {
    if ((await git.commitOf('HEAD')) !== commit)
        await git.run(['checkout', '--quiet', '--force', '--detach', commit]);
}
async function loadAt(git, { compile }, source, request) {
    await checkOut(git, source.commit);
    return compile(node_path__WEBPACK_IMPORTED_MODULE_0__.join(git.top, source.project), request, source.policy);
}
function runBranch(playbook, { project, base, isDefault }) {
    return (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .publicName */ .px)(playbook, project, isDefault ? undefined : base);
}
/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
function declaredPaths(run, tasks, { project, policy }) {
    const outputs = tasks.flatMap((task) => run.graph.lineageOf(task)).flatMap((task) => task.outputs);
    const paths = [_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ARTIFACTS */ .ym, ...policy.carry, ...outputs.map((output) => output.path)];
    return [...new Set(paths)].filter((each) => !node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(each)).map((each) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, each));
}


/***/ }),

/***/ 584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   E: () => (/* binding */ BadArtifact),
/* harmony export */   Il: () => (/* binding */ formatHandle),
/* harmony export */   S$: () => (/* binding */ parseHandle)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1622);

/** The artifact is gone, or is not what it should be. The message is a phrase that says which. */
class BadArtifact extends _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
const MIB = 1024 * 1024;
function formatHandle({ run, id, digest }) {
    return `${run}-${id}-${digest}`;
}
function parseHandle(text) {
    const [, run, id, digest] = /^(\d+)-(\d+)-([0-9a-f]{64})$/.exec(text.trim()) ?? [];
    if (run && id && digest)
        return { run, id: Number(id), digest };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${JSON.stringify(text)} is not a journal handle. Pass the "journal" output of a plan step unchanged.`);
}


/***/ }),

/***/ 9449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ carriedCommit),
/* harmony export */   DI: () => (/* binding */ openCheckpoint),
/* harmony export */   Ij: () => (/* binding */ BUNDLE_FILE),
/* harmony export */   Sy: () => (/* binding */ downloadJournal),
/* harmony export */   T2: () => (/* binding */ uploadJournal),
/* harmony export */   s4: () => (/* binding */ saveCheckpoint)
/* harmony export */ });
/* unused harmony export LostJournal */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _core_journal_fold_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7074);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6714);
/* harmony import */ var _core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8382);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(710);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2618);
/* harmony import */ var _workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7506);
/* harmony import */ var _workspace_git_objects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9948);
/* harmony import */ var _source_commit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7577);
/* harmony import */ var _artifacts_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(584);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4487);














/** A checkpoint is the whole journal, and a bundle of all the work on top of the source commit. */
const BUNDLE_FILE = 'work.bundle';
/** The commit that holds the carried files. It has a fixed date, so every job computes the same id. */
function carriedCommit(git, head) {
    return (0,_workspace_git_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .commit */ .cd)(git, {
        tree: head.snapshot.carried,
        parents: [head.commit],
        message: 'Ignored files that travel between jobs',
    });
}
/** The journal is deleted or damaged, so asking again would not help. */
class LostJournal extends _support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo {
}
/** `extras` are more files for the artifact, by name. */
function saveCheckpoint({ git, store, scratch }, events, state, extras = {}) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withFolder */ .Z8)(scratch, async (folder) => {
        const { source, head } = (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .positionOf */ .df)(state);
        const tips = { work: (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .resultOf */ .Bg)(state), carried: await carriedCommit(git, head) };
        await (0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .writeBundle */ .Mf)(git, node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE), tips, [source.commit, ...state.anchors]);
        for (const [name, text] of Object.entries(extras))
            node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), text);
        return uploadJournal(store, folder, events, state.ending === undefined);
    });
}
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
async function uploadJournal(store, folder, events, isShortLived = false) {
    (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .writeJournal */ .fY)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD), events);
    const playbook = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .slug */ .yR)(events.find((event) => event.type === 'run-started')?.playbook ?? '', 30);
    const round = events.findLast((event) => event.type === 'round-opened')?.round ?? 0;
    const name = `baton-journal-${playbook}-${round}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
    const { name: given = name, ...handle } = await store.upload(name, folder, isShortLived);
    return { handle, events, name: given };
}
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
function openCheckpoint({ git, store, scratch }, handle) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withFolder */ .Z8)(scratch, async (folder) => {
        const events = await downloadJournal(store, handle, folder);
        const state = (0,_core_journal_fold_js__WEBPACK_IMPORTED_MODULE_12__/* .fold */ .A)(events);
        const { commit: source } = (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .positionOf */ .df)(state).source;
        const bundle = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE);
        for (const needed of new Set([source, ...state.anchors, ...(0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .bundlePrerequisites */ .YT)(bundle)])) {
            await (0,_source_commit_js__WEBPACK_IMPORTED_MODULE_7__/* .requireCommit */ .Fo)(git, needed).catch((error) => {
                // A force push can take away what the work stands on. Any other error may be temporary.
                throw /not our ref|couldn't find remote ref/i.test((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error))
                    ? new LostJournal((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error))
                    : error;
            });
        }
        await (0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .readBundle */ .Bo)(git, bundle);
        return { handle, events };
    });
}
async function downloadJournal(store, handle, folder) {
    const name = `The journal ${(0,_artifacts_js__WEBPACK_IMPORTED_MODULE_13__/* .formatHandle */ .Il)(handle)}`;
    try {
        await store.download(handle, folder, Number.POSITIVE_INFINITY);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD)))
            throw new _artifacts_js__WEBPACK_IMPORTED_MODULE_13__/* .BadArtifact */ .E('it is some other artifact');
    }
    catch (error) {
        if (!(error instanceof _artifacts_js__WEBPACK_IMPORTED_MODULE_13__/* .BadArtifact */ .E))
            throw error;
        throw new LostJournal(`${name} cannot be read: ${error.message}. Nothing was run again. Start a new run, which recovers the work on the branch.`);
    }
    return (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJournal */ .z8)(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD)), name).events;
}


/***/ }),

/***/ 5548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ IsolatedRunStore),
  A: () => (/* binding */ isolatedRunsFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(6714);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(710);
// EXTERNAL MODULE: ./build/src/engine/stores/artifacts.js
var artifacts = __webpack_require__(584);
// EXTERNAL MODULE: ./build/src/engine/stores/checkpoint.js
var checkpoint = __webpack_require__(9449);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/src/engine/stores/folder-artifacts.js




/** Artifacts as folders named `<handle> <name>`. One process at a time may use it. */
class FolderStore {
    run;
    attempt = 1;
    #folder;
    #lastId;
    /** With no `run`, uploads belong to a new one. */
    constructor(folder, run) {
        this.#folder = folder;
        const artifacts = this.#all();
        this.run = run ?? String(artifacts.reduce((last, artifact) => Math.max(last, Number(artifact.run)), 0) + 1);
        this.#lastId = artifacts.reduce((last, { id }) => Math.max(last, id), 0);
    }
    async upload(name, folder) {
        const handle = { run: this.run, id: ++this.#lastId, digest: digestOf(folder) };
        // It appears whole or not at all.
        const staging = external_node_path_.join(this.#folder, 'incoming');
        external_node_fs_.rmSync(staging, { recursive: true, force: true });
        external_node_fs_.cpSync(folder, staging, { recursive: true });
        external_node_fs_.renameSync(staging, this.#pathOf({ ...handle, name }));
        return handle;
    }
    async list(run) {
        const artifacts = this.#all().filter((artifact) => artifact.run === run);
        return artifacts.map((artifact) => ({ ...artifact, bytes: sizeOf(this.#pathOf(artifact)) }));
    }
    async download(handle, folder) {
        const artifact = this.#all().find(({ run, id }) => run === handle.run && id === handle.id);
        if (!artifact)
            throw new artifacts/* BadArtifact */.E('it has been deleted');
        if (digestOf(this.#pathOf(artifact)) !== handle.digest)
            throw new artifacts/* BadArtifact */.E('its digest does not match');
        external_node_fs_.cpSync(this.#pathOf(artifact), folder, { recursive: true });
    }
    /** A checkpoint holds all that came before it, so nothing else need stay. */
    keepOnly(handle) {
        for (const artifact of this.#all()) {
            if ((0,artifacts/* formatHandle */.Il)(artifact) !== (0,artifacts/* formatHandle */.Il)(handle))
                external_node_fs_.rmSync(this.#pathOf(artifact), { recursive: true });
        }
    }
    #all() {
        return (external_node_fs_.existsSync(this.#folder) ? external_node_fs_.readdirSync(this.#folder) : []).flatMap((entry) => {
            const [, handle, name] = /^([\da-f-]+) (.+)$/.exec(entry) ?? [];
            return handle && name ? { ...(0,artifacts/* parseHandle */.S$)(handle), name } : [];
        });
    }
    #pathOf(artifact) {
        return external_node_path_.join(this.#folder, `${(0,artifacts/* formatHandle */.Il)(artifact)} ${artifact.name}`);
    }
}
function filesIn(folder) {
    return external_node_fs_.readdirSync(folder)
        .sort()
        .map((name) => external_node_path_.join(folder, name));
}
function sizeOf(folder) {
    return filesIn(folder).reduce((total, file) => total + external_node_fs_.statSync(file).size, 0);
}
function digestOf(folder) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const file of filesIn(folder))
        hash.update(`${external_node_path_.basename(file)}\0`).update(external_node_fs_.readFileSync(file));
    return hash.digest('hex');
}

// EXTERNAL MODULE: ./build/src/engine/stores/journal-file.js
var journal_file = __webpack_require__(4487);
;// CONCATENATED MODULE: ./build/src/engine/stores/isolated-run.js








/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
async function isolatedRunsFolder(git) {
    return external_node_path_.join(await git.commonFolder(), 'baton');
}
/** What one isolated run keeps between starts. The caller holds the folder's lock. */
class IsolatedRunStore {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    /** The store for a new start, or for the earlier one with this number. */
    store(run) {
        return new FolderStore(external_node_path_.join(this.folder, 'artifacts'), run);
    }
    get handle() {
        const text = this.#read('handle');
        return text === undefined ? undefined : (0,artifacts/* parseHandle */.S$)(text);
    }
    /** The folder of the jobs of the start that is running, or that was killed. */
    get jobsFolder() {
        return this.#read('jobs');
    }
    set jobsFolder(folder) {
        this.#write('jobs', folder);
    }
    /** The plain copy of the journal lets `status` read it while the run goes on. */
    advance(handle, events) {
        this.#write('handle', (0,artifacts/* formatHandle */.Il)(handle));
        (0,journal_file/* writeJournal */.fY)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD), events);
        this.store().keepOnly(handle);
    }
    async append(added) {
        const { handle } = this;
        if (!handle)
            return;
        const store = this.store();
        await (0,files/* withFolder */.Z8)(this.folder, async (folder) => {
            const events = [...(await (0,checkpoint/* downloadJournal */.Sy)(store, handle, folder)), ...added];
            const { handle: next } = await (0,checkpoint/* uploadJournal */.T2)(store, folder, events);
            // The results of a round that was cut short are still to be collected, so nothing is cleared away here.
            this.#write('handle', (0,artifacts/* formatHandle */.Il)(next));
            (0,journal_file/* writeJournal */.fY)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD), events);
        });
    }
    startOver() {
        (0,journal_file/* archiveJournal */.yq)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD));
        external_node_fs_.rmSync(external_node_path_.join(this.folder, 'handle'), { force: true });
    }
    #read(name) {
        const file = external_node_path_.join(this.folder, name);
        return external_node_fs_.existsSync(file) ? external_node_fs_.readFileSync(file, 'utf8') : undefined;
    }
    #write(name, text) {
        (0,files/* replaceFile */.fR)(external_node_path_.join(this.folder, name), text);
    }
}


/***/ }),

/***/ 7506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ readBundle),
/* harmony export */   Mf: () => (/* binding */ writeBundle),
/* harmony export */   S4: () => (/* binding */ hasTrees),
/* harmony export */   YT: () => (/* binding */ bundlePrerequisites)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(700);


const LONGEST_HEADER = 64 * 1024;
/** Writes a bundle of `tips`, each as `refs/baton/<name>`, without what the `known` commits already hold. */
async function writeBundle(git, file, tips, known) {
    const refs = Object.entries(tips).map(([name, tip]) => ({ ref: `refs/baton/${name}`, tip }));
    await git.run(['update-ref', '--stdin'], { input: refs.map(({ ref, tip }) => `update ${ref} ${tip}\n`).join('') });
    await git.run(['bundle', 'create', '--quiet', file, ...refs.map(({ ref }) => ref), ...known.map((tip) => `^${tip}`)]);
}
/**
 * Takes in a bundle's objects, and none of its refs. The pack goes straight to `index-pack --strict`, which refuses
 * missing objects and paths such as `..` and `.git`. Fetching from a bundle checks neither before git 2.46.
 */
async function readBundle(git, file) {
    const input = node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream(file, { start: headerOf(file).length + 2 });
    await git.run(['index-pack', '--stdin', '--fix-thin', '--strict'], { input });
}
/** The commits that a bundle builds on and does not hold. */
function bundlePrerequisites(file) {
    return headerOf(file).match(/(?<=^-)[0-9a-f]{40,64}/gm) ?? [];
}
function headerOf(file) {
    const bytes = Buffer.alloc(LONGEST_HEADER);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'r');
    node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, bytes, 0, bytes.length, 0);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    const header = bytes.toString('latin1', 0, Math.max(0, bytes.indexOf('\n\n')));
    if (!/^# v[23] git bundle\n/.test(header))
        throw new _git_js__WEBPACK_IMPORTED_MODULE_1__.GitError('it is not a git bundle');
    return header;
}
async function hasTrees(git, trees) {
    if (trees.length === 0)
        return true;
    const types = await git.run(['cat-file', '--batch-check=%(objecttype)'], {
        input: trees.map((tree) => `${tree}\n`).join(''),
    });
    return types.split('\n').every((type) => type === 'tree');
}


/***/ }),

/***/ 5854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ requireCheckout),
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1622);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(700);



async function findCheckout(root) {
    const git = await _git_js__WEBPACK_IMPORTED_MODULE_1__.Git.find(root);
    const commit = await git?.commitOf('HEAD');
    if (!git || !commit)
        return undefined;
    const current = await git.maybe(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    const isDefault = current === undefined || current === ((await defaultBranch(git)) ?? current);
    return { git, commit, project: node_path__WEBPACK_IMPORTED_MODULE_0__.relative(git.top, root) || '.', base: current, isDefault };
}
async function requireCheckout(root) {
    const checkout = await findCheckout(root);
    if (checkout)
        return checkout;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`--isolated needs a git repository with a commit, and ${root} is in none. Run "git init" and commit the project, or leave out --isolated.`);
}
async function defaultBranch(git) {
    const remote = await git.maybe(['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD']);
    if (remote)
        return remote.replace(/^origin\//, '');
    const usual = await git.run([
        'for-each-ref',
        '--count=1',
        '--format=%(refname:lstrip=2)',
        'refs/heads/main',
        'refs/heads/master',
    ]);
    return usual || undefined;
}


/***/ }),

/***/ 9948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   NV: () => (/* binding */ patchBetween),
/* harmony export */   ZZ: () => (/* binding */ EMPTY_FOLDER),
/* harmony export */   bA: () => (/* binding */ withEntries),
/* harmony export */   cd: () => (/* binding */ commit),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   l4: () => (/* binding */ treeOfTrees),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   oT: () => (/* binding */ withFiles),
/* harmony export */   vr: () => (/* binding */ emptyTreeLike),
/* harmony export */   zG: () => (/* binding */ treesOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7075);




/** An entry with this name stands for the empty folder that holds it, which git could not store. */
const EMPTY_FOLDER = '.baton-empty-folder';
function commit(git, { tree, parents, message = 'Baton', at = 0 }) {
    const date = `@${Math.floor(at / 1000)} +0000`;
    const args = ['commit-tree', '--no-gpg-sign', ...[...new Set(parents)].flatMap((parent) => ['-p', parent]), tree];
    return git.runOnce(args, { input: `${message}\n`, env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}
function treeOf(git, revision) {
    const args = ['rev-parse', `${revision}^{tree}`];
    return /^[0-9a-f]{40,}$/.test(revision) ? git.runOnce(args) : git.run(args);
}
/** A tree that holds other trees, so that one commit can carry them all. */
function treeOfTrees(git, trees) {
    return git.run(['mktree'], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join('') });
}
async function treesOf(git, revision) {
    const files = await treeOf(git, revision);
    return { files, carried: emptyTreeLike(files) };
}
/** The id of the empty tree, in the hash that another id of the repository has. Git knows it without storing it. */
function emptyTreeLike(id) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(id.length === 64 ? 'sha256' : 'sha1')
        .update('tree 0\0')
        .digest('hex');
}
async function pathsIn(git, { files, carried }) {
    const list = (tree) => git.list(['ls-tree', '-r', '-t', '-z', '--name-only', tree]);
    return [...(await list(files)), ...(carried === emptyTreeLike(carried) ? [] : await list(carried))];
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
        const object = bytes && (await git.run(['hash-object', '-w', '--stdin'], { input: node_stream__WEBPACK_IMPORTED_MODULE_3__.Readable.from([bytes]) }));
        entries.push(object ? `${mode} ${object}\t${file}` : `0 ${'0'.repeat(tree.length)}\t${file}`);
    }
    return entries.length > 0 ? withEntries(git, tree, entries) : tree;
}
/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
async function withEntries(git, tree, entries) {
    const index = node_path__WEBPACK_IMPORTED_MODULE_2__.join(await git.commonFolder(), `baton-index-${process.pid}`);
    const indexed = git.with({ GIT_INDEX_FILE: index });
    try {
        await indexed.run(['read-tree', tree]);
        await indexed.run(['update-index', '-z', '--index-info'], { input: entries.map((entry) => `${entry}\0`).join('') });
        return await indexed.run(['write-tree']);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(index, { force: true });
    }
}


/***/ }),

/***/ 8260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iH: () => (/* binding */ fetchCommit),
/* harmony export */   ob: () => (/* binding */ moveBranch),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* unused harmony exports pushRef, remoteTip */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(370);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1622);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(700);



/** How much more history to ask for, in turn. The last is git's number for all of it. */
const DEPTHS = [50, 1_000, 2 ** 31 - 1];
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
/** Fetches share FETCH_HEAD and the list of shallow commits. */
const oneFetchAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(1);
async function moveBranch(git, { branch, from, to }) {
    const ref = `refs/heads/${branch}`;
    if (from === to)
        return;
    if ((await git.list(['worktree', 'list', '--porcelain', '-z'])).includes(`branch ${ref}`)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${branch} is checked out, so it was not moved. Switch to another branch and run again.`);
    }
    await git.run(['update-ref', '--create-reflog', '-m', 'baton run', ref, to, from ?? '']);
}
/** The same for any ref of `origin`. */
async function pushRef(git, ref, { from, to }) {
    if (from === to)
        return;
    const { code, stderr } = await git.result([
        'push',
        '--quiet',
        `--force-with-lease=${ref}:${from ?? ''}`,
        'origin',
        `${to}:${ref}`,
    ]);
    // The push may have landed although its answer was lost.
    if (code !== 0 && (await remoteTip(git, ref)) !== to)
        throw new GitError(stderr.trim());
}
async function remoteTip(git, ref) {
    const lines = (await git.run(['ls-remote', 'origin', ref])).split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
}
/** Resolves a revision, fetching it from `origin` if it is not here. */
async function fetchCommit(git, revision) {
    const here = /^[0-9a-f]{40,}$/.test(revision) ? await git.commitOf(revision) : undefined;
    if (here)
        return here;
    return oneFetchAtATime(async () => {
        await git.run([...FETCH, ...((await isShallow(git)) ? ['--depth=1'] : []), '--end-of-options', 'origin', revision]);
        return git.run(['rev-parse', 'FETCH_HEAD^{commit}']);
    });
}
/** The latest commit that two others share. In a shallow clone, the history behind `remote` is fetched until it shows. */
async function mergeBase(git, one, other, remote = [one, other]) {
    for (const depth of (await isShallow(git)) ? DEPTHS : []) {
        await oneFetchAtATime(() => git.run([...FETCH, `--depth=${depth}`, 'origin', ...new Set(remote)]));
        const base = await git.maybe(['merge-base', one, other]);
        if (base)
            return base;
    }
    return git.maybe(['merge-base', one, other]);
}
async function isShallow(git) {
    return (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
}


/***/ })

};
