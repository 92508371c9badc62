export const id = 559;
export const ids = [559];
export const modules = {

/***/ 80584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   E: () => (/* binding */ BadArtifact),
/* harmony export */   Il: () => (/* binding */ formatHandle),
/* harmony export */   S$: () => (/* binding */ parseHandle)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51622);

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

/***/ 99449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ carriedCommit),
/* harmony export */   DI: () => (/* binding */ openCheckpoint),
/* harmony export */   Ij: () => (/* binding */ BUNDLE_FILE),
/* harmony export */   LT: () => (/* binding */ workOf),
/* harmony export */   Sy: () => (/* binding */ downloadJournal),
/* harmony export */   T2: () => (/* binding */ uploadJournal),
/* harmony export */   s4: () => (/* binding */ saveCheckpoint)
/* harmony export */ });
/* unused harmony export LostJournal */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _core_journal_fold_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2034);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16714);
/* harmony import */ var _core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(98382);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90710);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(12618);
/* harmony import */ var _workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57506);
/* harmony import */ var _workspace_git_lfs_transfer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23395);
/* harmony import */ var _workspace_git_objects_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69948);
/* harmony import */ var _source_commit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7577);
/* harmony import */ var _artifacts_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(80584);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(54487);















/** A checkpoint is the whole journal, a bundle of all the work on top of the source commit, and its LFS objects. */
const BUNDLE_FILE = 'work.bundle';
/** The commit that holds the carried files. It has a fixed date, so every job computes the same id. */
function carriedCommit(git, head) {
    return (0,_workspace_git_objects_js__WEBPACK_IMPORTED_MODULE_7__/* .commit */ .cd)(git, {
        tree: head.snapshot.carried,
        parents: [head.commit],
        message: 'Ignored files that travel between jobs',
    });
}
/** The commits that a run has made. */
function workOf(state) {
    return { tips: [(0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .resultOf */ .Bg)(state)], known: [(0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .positionOf */ .df)(state).source.commit, ...state.anchors] };
}
/** The journal is deleted or damaged, so asking again would not help. */
class LostJournal extends _support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .UserError */ .yo {
}
/** `extras` are more files for the artifact, by name. */
function saveCheckpoint({ git, store, scratch }, events, state, extras = {}) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withFolder */ .Z8)(scratch, async (folder) => {
        const { source, head } = (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .positionOf */ .df)(state);
        const tips = { work: (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .resultOf */ .Bg)(state), carried: await carriedCommit(git, head) };
        await (0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .writeBundle */ .Mf)(git, node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE), tips, [source.commit, ...state.anchors]);
        const lfsObjects = await (0,_workspace_git_lfs_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .exportLfsObjects */ .gi)(git, folder, workOf(state));
        for (const [name, text] of Object.entries(extras))
            node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), text);
        return { ...(await uploadJournal(store, folder, events, state.ending === undefined)), lfsObjects };
    });
}
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
async function uploadJournal(store, folder, events, isShortLived = false) {
    (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_9__/* .writeJournal */ .fY)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD), events);
    const playbook = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_12__/* .slug */ .yR)(events.find((event) => event.type === 'run-started')?.playbook ?? '', 30);
    const round = events.findLast((event) => event.type === 'round-opened')?.round ?? 0;
    const name = `baton-journal-${playbook}-${round}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
    const { name: given = name, ...handle } = await store.upload(name, folder, isShortLived);
    return { handle, events, name: given };
}
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
function openCheckpoint({ git, store, scratch }, handle) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withFolder */ .Z8)(scratch, async (folder) => {
        const events = await downloadJournal(store, handle, folder);
        const state = (0,_core_journal_fold_js__WEBPACK_IMPORTED_MODULE_13__/* .fold */ .A)(events);
        const { commit: source } = (0,_core_journal_position_js__WEBPACK_IMPORTED_MODULE_10__/* .positionOf */ .df)(state).source;
        const bundle = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE);
        for (const needed of new Set([source, ...state.anchors, ...(0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .bundlePrerequisites */ .YT)(bundle)])) {
            await (0,_source_commit_js__WEBPACK_IMPORTED_MODULE_8__/* .requireCommit */ .Fo)(git, needed).catch((error) => {
                // A force push can take away what the work stands on. Any other error may be temporary.
                throw /not our ref|couldn't find remote ref/i.test((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(error))
                    ? new LostJournal((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(error))
                    : error;
            });
        }
        await (0,_workspace_git_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .readBundle */ .Bo)(git, bundle);
        await (0,_workspace_git_lfs_transfer_js__WEBPACK_IMPORTED_MODULE_6__/* .importLfsObjects */ .jt)(git, folder);
        return { handle, events };
    });
}
async function downloadJournal(store, handle, folder) {
    const name = `The journal ${(0,_artifacts_js__WEBPACK_IMPORTED_MODULE_14__/* .formatHandle */ .Il)(handle)}`;
    try {
        await store.download(handle, folder, Number.POSITIVE_INFINITY);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD)))
            throw new _artifacts_js__WEBPACK_IMPORTED_MODULE_14__/* .BadArtifact */ .E('it is some other artifact');
    }
    catch (error) {
        if (!(error instanceof _artifacts_js__WEBPACK_IMPORTED_MODULE_14__/* .BadArtifact */ .E))
            throw error;
        throw new LostJournal(`${name} cannot be read: ${error.message}. Nothing was run again. Start a new run, which recovers the work on the branch.`);
    }
    return (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJournal */ .z8)(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_FILE */ .RD)), name).events;
}


/***/ }),

/***/ 15548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ IsolatedRunStore),
  A: () => (/* binding */ isolatedRunsFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(16714);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/engine/stores/artifacts.js
var artifacts = __webpack_require__(80584);
// EXTERNAL MODULE: ./build/src/engine/stores/checkpoint.js
var checkpoint = __webpack_require__(99449);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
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
var journal_file = __webpack_require__(54487);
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
    /** The branch that the run was last started on. A damaged journal names none. */
    get base() {
        const events = (0,files/* tryRead */.o_)(() => (0,journal_file/* readJournal */.a0)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD)));
        return events?.findLast((event) => event.type === 'source-set')?.base;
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

/***/ 57506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ readBundle),
/* harmony export */   Mf: () => (/* binding */ writeBundle),
/* harmony export */   S4: () => (/* binding */ hasTrees),
/* harmony export */   YT: () => (/* binding */ bundlePrerequisites)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80700);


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

/***/ 95854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ requireCheckout),
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80700);



const OTHER_USUAL_NAMES = ['trunk', 'default', 'mainline', 'develop', 'development', 'dev'];
async function findCheckout(root) {
    const git = await _git_js__WEBPACK_IMPORTED_MODULE_1__.Git.find(root);
    const commit = await git?.commitOf('HEAD');
    if (!git || !commit)
        return undefined;
    const current = await git.maybe(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    const known = current && (await defaultBranch(git));
    const isGuess = current !== undefined && known === undefined;
    const isDefault = current === ((isGuess ? await guessDefaultBranch(git) : known) ?? current);
    return { git, commit, project: node_path__WEBPACK_IMPORTED_MODULE_0__.relative(git.top, root) || '.', base: current, isDefault, isGuess };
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
/** The first that exists of: another remote's default branch, the name that `git init` gives, and the usual names. */
async function guessDefaultBranch(git) {
    const list = async (format, pattern) => (await git.run(['for-each-ref', `--format=%(${format})`, pattern])).split('\n').filter(Boolean);
    const branches = new Set(await list('refname:lstrip=2', 'refs/heads'));
    const ofRemotes = await list('symref:lstrip=3', 'refs/remotes/*/HEAD');
    const initial = (await git.maybe(['config', 'init.defaultBranch'])) ?? '';
    return [...ofRemotes, initial, ...OTHER_USUAL_NAMES].find((name) => branches.has(name));
}


/***/ }),

/***/ 23395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gi: () => (/* binding */ exportLfsObjects),
/* harmony export */   jt: () => (/* binding */ importLfsObjects),
/* harmony export */   kT: () => (/* binding */ filesWithoutLfsObject),
/* harmony export */   pY: () => (/* binding */ copyLfsObjects)
/* harmony export */ });
/* unused harmony exports LFS_OBJECT_FILE, pushLfsObjects, storedObjects */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90710);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80700);
/* harmony import */ var _index_entries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28617);
/* harmony import */ var _lfs_filter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77978);
/* harmony import */ var _lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13347);
/* harmony import */ var _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97263);










/** A bundle holds only pointers. Each object travels beside it, in a file with this name. */
const LFS_OBJECT_FILE = /^([0-9a-f]{64})\.lfs$/;
/** Keeps a command line short. Old versions of git-lfs do not read object ids from standard input. */
const OBJECTS_PER_PUSH = 500;
/** Copies the objects that the work adds into `folder`, and returns how many there are. */
async function exportLfsObjects(git, folder, work) {
    const store = await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.of(git);
    const objects = await storedObjects(git, work);
    for (const { oid } of objects)
        node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync(store.pathOf(oid), node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, `${oid}.lfs`), node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
    return objects.length;
}
/** Takes in the objects in `folder`. Throws a `GitError` for an object whose content does not have its id. */
async function importLfsObjects(git, folder) {
    for (const name of node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync(folder)) {
        const [, oid] = LFS_OBJECT_FILE.exec(name) ?? [];
        if (!oid)
            continue;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name)), hash);
        if (hash.digest('hex') !== oid)
            throw new _git_js__WEBPACK_IMPORTED_MODULE_5__.GitError(`the Git LFS object ${oid} has some other content`);
        (await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.of(git)).add(oid, node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name));
    }
}
/** The LFS files in the trees `tips` that are new, and have no object of the size that their pointers state. */
async function filesWithoutLfsObject(git, work) {
    const store = await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.of(git);
    const lacking = new Set([...(await newPointers(git, work))].flatMap(([blob, each]) => (store.has(each) ? [] : blob)));
    if (lacking.size === 0)
        return [];
    // Text that looks like a pointer, such as a test's fixture, is a pointer only where the attributes say so.
    const files = new Set();
    for (const tree of new Set(work.tips)) {
        await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withFolder */ .Z8)(await git.commonFolder(), async (folder) => {
            const indexed = git.with({ GIT_INDEX_FILE: node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, 'index') });
            await indexed.run(['read-tree', tree]);
            const input = [...(await (0,_index_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .readIndex */ .vY)(indexed))]
                .map(([file, { id }]) => (lacking.has(id) ? `${file}\0` : ''))
                .join('');
            const answers = await indexed.run(['check-attr', '--cached', '-z', '--stdin', 'filter'], { input });
            for (const [, file = '', filter] of answers.matchAll(/([^\0]+)\0filter\0([^\0]*)\0/g))
                if (filter === 'lfs')
                    files.add(file);
        });
    }
    return [...files];
}
/** Uploads the objects that the work adds. GitHub refuses a push that names an object which it does not have. */
async function pushLfsObjects(git, work) {
    const oids = (await storedObjects(git, work)).map(({ oid }) => oid);
    if (oids.length === 0)
        return;
    await requireLfs(git, 'The work has files in Git LFS').catch((error) => {
        throw new GitError(error.message);
    });
    for (let start = 0; start < oids.length; start += OBJECTS_PER_PUSH)
        await withLfsFilter(git).run([
            'lfs',
            'push',
            '--object-id',
            'origin',
            ...oids.slice(start, start + OBJECTS_PER_PUSH),
        ]);
}
/** The same for a local run, whose objects go to the store of the user's repository. */
async function copyLfsObjects(git, user, work) {
    const objects = await storedObjects(git, work);
    if (objects.length > 0)
        (await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.ofUser(user)).takeFrom(await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.of(git), objects);
}
/** The objects that the work adds. One that the job lacks came with a person's commit, so the remote has it. */
async function storedObjects(git, work) {
    const store = await _lfs_store_js__WEBPACK_IMPORTED_MODULE_7__/* .LfsStore */ .n.of(git);
    const pointers = store.exists ? [...(await newPointers(git, work)).values()] : [];
    return [...new Map(pointers.filter((each) => store.has(each)).map((each) => [each.oid, each])).values()];
}
/** The pointers among the work's blobs, by blob. Like git-lfs before a push, it goes by their content. */
async function newPointers(git, { tips, known }) {
    if (tips.length === 0)
        return new Map();
    const revisions = [...tips, ...known.flatMap((commit) => [`^${commit}`, `^${commit}^{tree}`])];
    const filters = ['--filter=object:type=blob', `--filter=blob:limit=${_lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .POINTER_LIMIT */ .i}`, '--filter-provided-objects'];
    const listed = await git.run(['rev-list', '--objects', '--no-object-names', ...filters, '--stdin'], {
        input: revisions.map((revision) => `${revision}\n`).join(''),
    });
    const blobs = listed.split('\n').filter(Boolean);
    const pointers = (await git.readBlobs(blobs)).map(_lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePointer */ .v);
    return new Map(blobs.flatMap((blob, index) => (pointers[index] ? [[blob, pointers[index]]] : [])));
}


/***/ })

};
