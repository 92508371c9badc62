export const id = 913;
export const ids = [913,611];
export const modules = {

/***/ 8009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ requireCheckout),
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7406);
/* harmony import */ var _workspace_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8611);



async function findCheckout(root) {
    const git = await _workspace_git_js__WEBPACK_IMPORTED_MODULE_1__.Git.find(root);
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
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`--isolated needs a git repository with a commit, and ${root} is in none. Run "git init" and commit the project, or leave out --isolated.`);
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

/***/ 4915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ Vault),
  P: () => (/* binding */ vaultsOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/files.js
var files = __webpack_require__(9198);
// EXTERNAL MODULE: ./build/src/journal/file.js
var file = __webpack_require__(2335);
// EXTERNAL MODULE: ./build/src/journal/format.js
var format = __webpack_require__(2686);
// EXTERNAL MODULE: ./build/src/rounds/checkpoint.js
var checkpoint = __webpack_require__(5469);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/rounds/store.js
var rounds_store = __webpack_require__(2670);
;// CONCATENATED MODULE: ./build/src/rounds/folder-store.js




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
            throw new rounds_store/* BadArtifact */.E('it has been deleted');
        if (digestOf(this.#pathOf(artifact)) !== handle.digest)
            throw new rounds_store/* BadArtifact */.E('its digest does not match');
        external_node_fs_.cpSync(this.#pathOf(artifact), folder, { recursive: true });
    }
    /** A checkpoint holds all that came before it, so nothing else need stay. */
    keepOnly(handle) {
        for (const artifact of this.#all()) {
            if ((0,rounds_store/* formatHandle */.Il)(artifact) !== (0,rounds_store/* formatHandle */.Il)(handle))
                external_node_fs_.rmSync(this.#pathOf(artifact), { recursive: true });
        }
    }
    #all() {
        return (external_node_fs_.existsSync(this.#folder) ? external_node_fs_.readdirSync(this.#folder) : []).flatMap((entry) => {
            const [, handle, name] = /^([\da-f-]+) (.+)$/.exec(entry) ?? [];
            return handle && name ? { ...(0,rounds_store/* parseHandle */.S$)(handle), name } : [];
        });
    }
    #pathOf(artifact) {
        return external_node_path_.join(this.#folder, `${(0,rounds_store/* formatHandle */.Il)(artifact)} ${artifact.name}`);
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

// EXTERNAL MODULE: ./build/src/rounds/site.js
var site = __webpack_require__(4820);
;// CONCATENATED MODULE: ./build/src/local/vault.js









/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
async function vaultsOf(git) {
    return external_node_path_.join(await git.run(['rev-parse', '--path-format=absolute', '--git-common-dir']), 'baton');
}
/** What one isolated run keeps between starts. The caller holds the folder's lock. */
class Vault {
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
        return text === undefined ? undefined : (0,rounds_store/* parseHandle */.S$)(text);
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
        this.#write('handle', (0,rounds_store/* formatHandle */.Il)(handle));
        (0,file/* writeJournal */.fY)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD), events);
        this.store().keepOnly(handle);
    }
    async append(added) {
        const { handle } = this;
        if (!handle)
            return;
        const store = this.store();
        await (0,site/* withFolder */.Z)(this.folder, async (folder) => {
            const events = [...(await (0,checkpoint/* downloadJournal */.Sy)(store, handle, folder)), ...added];
            const { handle: next } = await (0,checkpoint/* uploadJournal */.T2)(store, folder, events);
            // The results of a round that was cut short are still to be collected, so nothing is cleared away here.
            this.#write('handle', (0,rounds_store/* formatHandle */.Il)(next));
            (0,file/* writeJournal */.fY)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD), events);
        });
    }
    startOver() {
        (0,file/* archiveJournal */.yq)(external_node_path_.join(this.folder, format/* JOURNAL_FILE */.RD));
        external_node_fs_.rmSync(external_node_path_.join(this.folder, 'handle'), { force: true });
    }
    #read(name) {
        const file = external_node_path_.join(this.folder, name);
        return external_node_fs_.existsSync(file) ? external_node_fs_.readFileSync(file, 'utf8') : undefined;
    }
    #write(name, text) {
        (0,files/* replaceFile */.f)(external_node_path_.join(this.folder, name), text);
    }
}


/***/ }),

/***/ 5469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ carriedCommit),
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   DI: () => (/* binding */ openCheckpoint),
/* harmony export */   Ij: () => (/* binding */ BUNDLE_FILE),
/* harmony export */   Sy: () => (/* binding */ downloadJournal),
/* harmony export */   T2: () => (/* binding */ uploadJournal),
/* harmony export */   df: () => (/* binding */ positionOf),
/* harmony export */   s4: () => (/* binding */ saveCheckpoint)
/* harmony export */ });
/* unused harmony export LostJournal */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7406);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2335);
/* harmony import */ var _journal_fold_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(146);
/* harmony import */ var _journal_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2686);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(706);
/* harmony import */ var _workspace_bundle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5659);
/* harmony import */ var _workspace_objects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1847);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4820);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2394);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2670);













/** A checkpoint is the whole journal, and a bundle of all the work on top of the source commit. */
const BUNDLE_FILE = 'work.bundle';
function positionOf({ request, source, head }) {
    if (request && source && head)
        return { request, source, head };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo('This journal comes from a run outside a git repository, so it holds no work to go on from. Start a new run.');
}
/** The commit that shows the run's work. */
function resultOf(state) {
    return state.result ?? positionOf(state).head.commit;
}
/** The commit that holds the carried files. Every job arrives at the same one. */
function carriedCommit(git, head) {
    return (0,_workspace_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .commit */ .cd)(git, {
        tree: head.snapshot.carried,
        parents: [head.commit],
        message: 'Ignored files that travel between jobs',
    });
}
/** The journal is gone or spoilt, as opposed to out of reach for now. */
class LostJournal extends _errors_js__WEBPACK_IMPORTED_MODULE_9__/* .UserError */ .yo {
}
/** `extras` are more files for the artifact, by name. */
function saveCheckpoint({ git, store, scratch }, events, state, extras = {}) {
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_7__/* .withFolder */ .Z)(scratch, async (folder) => {
        const { source, head } = positionOf(state);
        const tips = { work: resultOf(state), carried: await carriedCommit(git, head) };
        await (0,_workspace_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .writeBundle */ .Mf)(git, node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE), tips, [source.commit, ...state.anchors]);
        for (const [name, text] of Object.entries(extras))
            node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), text);
        return uploadJournal(store, folder, events, state.ending === undefined);
    });
}
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
async function uploadJournal(store, folder, events, passing = false) {
    (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJournal */ .fY)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _journal_format_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_FILE */ .RD), events);
    const playbook = (0,_text_js__WEBPACK_IMPORTED_MODULE_10__/* .slug */ .yR)(events.find((event) => event.type === 'run-started')?.playbook ?? '', 30);
    const round = events.findLast((event) => event.type === 'round-opened')?.round ?? 0;
    const name = `baton-journal-${playbook}-${round}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
    const { name: given = name, ...handle } = await store.upload(name, folder, passing);
    return { handle, events, name: given };
}
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
function openCheckpoint({ git, store, scratch }, handle) {
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_7__/* .withFolder */ .Z)(scratch, async (folder) => {
        const events = await downloadJournal(store, handle, folder);
        const state = (0,_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__/* .fold */ .A)(events);
        const { commit: source } = positionOf(state).source;
        const bundle = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, BUNDLE_FILE);
        for (const needed of new Set([source, ...state.anchors, ...(0,_workspace_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .prerequisitesOf */ .Fw)(bundle)])) {
            await (0,_source_js__WEBPACK_IMPORTED_MODULE_8__/* .requireCommit */ .Fo)(git, needed).catch((error) => {
                // A force push can take away what the work stands on. Any other fault may pass.
                throw /not our ref|couldn't find remote ref/i.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error))
                    ? new LostJournal((0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error))
                    : error;
            });
        }
        await (0,_workspace_bundle_js__WEBPACK_IMPORTED_MODULE_5__/* .readBundle */ .Bo)(git, bundle);
        return { handle, events };
    });
}
async function downloadJournal(store, handle, folder) {
    const name = `The journal ${(0,_store_js__WEBPACK_IMPORTED_MODULE_12__/* .formatHandle */ .Il)(handle)}`;
    try {
        await store.download(handle, folder, Number.POSITIVE_INFINITY);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _journal_format_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_FILE */ .RD)))
            throw new _store_js__WEBPACK_IMPORTED_MODULE_12__/* .BadArtifact */ .E('it is some other artifact');
    }
    catch (error) {
        if (!(error instanceof _store_js__WEBPACK_IMPORTED_MODULE_12__/* .BadArtifact */ .E))
            throw error;
        throw new LostJournal(`${name} cannot be read: ${error.message}. Nothing was run again. Start a new run, which recovers the work on the branch.`);
    }
    return (0,_journal_format_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJournal */ .z8)(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, _journal_format_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_FILE */ .RD)), name).events;
}


/***/ }),

/***/ 4820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ withFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


async function withFolder(parent, action) {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, 'baton-'));
    try {
        return await action(folder);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
}


/***/ }),

/***/ 2394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   KZ: () => (/* binding */ runBranch),
/* harmony export */   sp: () => (/* binding */ loadAt),
/* harmony export */   wG: () => (/* binding */ wantedPaths)
/* harmony export */ });
/* unused harmony export checkOut */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _compile_compile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5077);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7406);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2702);
/* harmony import */ var _workspace_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(355);





async function requireCommit(git, commit) {
    try {
        return await (0,_workspace_branch_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchCommit */ .iH)(git, commit);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The run's source, ${commit}, is not in this checkout and cannot be fetched. Check it out first (in actions/checkout, "ref" or "fetch-depth: 0"). ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}
async function checkOut(git, commit) {
    if ((await git.commitOf('HEAD')) !== commit)
        await git.run(['checkout', '--quiet', '--force', '--detach', commit]);
}
async function loadAt(git, source, request) {
    await checkOut(git, source.commit);
    return (0,_compile_compile_js__WEBPACK_IMPORTED_MODULE_1__/* .compile */ .wE)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(git.top, source.project), request, source.policy, 'run');
}
function runBranch(playbook, { project, base, isDefault }) {
    return (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .publicName */ .px)(playbook, project, isDefault ? undefined : base);
}
/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
function wantedPaths(run, tasks, { project, policy }) {
    const outputs = tasks.flatMap((task) => run.graph.lineageOf(task)).flatMap((task) => task.outputs);
    const paths = [_schedule_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .ARTIFACTS */ .ym, ...policy.carry, ...outputs.map((output) => output.path)];
    return [...new Set(paths)].filter((each) => !node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(each)).map((each) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, each));
}


/***/ }),

/***/ 2670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   E: () => (/* binding */ BadArtifact),
/* harmony export */   Il: () => (/* binding */ formatHandle),
/* harmony export */   S$: () => (/* binding */ parseHandle)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);

/** The artifact is gone, or is not what it should be. The message is a phrase that says which. */
class BadArtifact extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
const MIB = 1024 * 1024;
function formatHandle({ run, id, digest }) {
    return `${run}-${id}-${digest}`;
}
function parseHandle(text) {
    const [, run, id, digest] = /^(\d+)-(\d+)-([0-9a-f]{64})$/.exec(text.trim()) ?? [];
    if (run && id && digest)
        return { run, id: Number(id), digest };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${JSON.stringify(text)} is not a journal handle. Pass the "journal" output of a plan step unchanged.`);
}


/***/ }),

/***/ 1235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ recordReview),
/* harmony export */   _: () => (/* binding */ recordLateReview)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7406);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7881);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(706);
/* harmony import */ var _agenda_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5015);
/* harmony import */ var _reopen_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2014);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3055);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7869);







/** Records a person's verdict on a task, and how the run stands after it. */
function recordReview(run, task, verdict) {
    for (const event of review(run, task, verdict))
        run.record(event);
    if (!run.state.ending)
        return;
    const next = (0,_agenda_js__WEBPACK_IMPORTED_MODULE_1__/* .agenda */ .l)(run);
    const paused = { status: 'paused', reason: `${task.id} has been reviewed. Run again to go on.` };
    run.record({ type: 'run-ended', ...(next.do === 'end' ? next.ending : paused) });
}
/** It holds only for the work that its author was shown. Returns the task that it was applied to. */
function recordLateReview(run, { on, decision, feedback }) {
    const waiting = run.graph.tasks.filter((each) => run.stateOf(each.id).waitingFor === 'review');
    const [, word = '', rest = ''] = /^`?([^\s`]*?)`?:?(?:\s+(.*))?$/s.exec(feedback) ?? [];
    // Feedback can begin with any word, so there it counts as a name only if that task is up for review.
    const found = decision === 'approve' && word && !rest ? [(0,_select_js__WEBPACK_IMPORTED_MODULE_2__/* .findTask */ .VX)(run.graph, word)] : (0,_select_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(run.graph, word);
    const named = found.find((each) => decision === 'approve' || isReviewable(run, each));
    const task = named ?? waiting[0];
    if (!task)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo('No task awaits review.');
    if (!named && waiting.length > 1)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Name the task to review: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(waiting.map(({ id }) => id))}.`);
    const verdict = { decision, feedback: named ? rest : feedback };
    // GitHub gives a comment's time in whole seconds.
    if (verdict.decision === 'approve' &&
        isReviewable(run, task) &&
        (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) >= on + 1_000) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`);
    }
    for (const event of review(run, task, verdict))
        run.record(event);
    return [task];
}
function review(run, task, { decision, feedback }) {
    if (!isReviewable(run, task)) {
        const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
        const wayOut = waiting.length > 0 ? `These are: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(waiting)}.` : 'No task is; run the playbook first.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Task ${task.id} is not awaiting review. ${wayOut}`);
    }
    const reviewed = { type: 'reviewed', task: task.id, decision, feedback };
    if (decision === 'approve')
        return [reviewed];
    if (decision === 'reject') {
        return [reviewed, { type: 'task-failed', task: task.id, reason: 'rejected', message: `rejected: ${feedback}` }];
    }
    const detail = `A reviewer asks for changes:\n\n${feedback}`;
    return [reviewed, ...(0,_reopen_js__WEBPACK_IMPORTED_MODULE_5__/* .reopen */ .Ck)(run, [{ task: authorOf(run, task), cause: 'revise', detail, force: true, spent: 0 }])];
}
/** The last verdict wins, until the task has acted on it. */
function isReviewable(run, task) {
    const { status, waitingFor, failure, approved } = run.stateOf(task.id);
    return waitingFor === 'review' || failure?.reason === 'rejected' || (status === 'pending' && approved);
}
/** The task that can act on a request for changes. A gateway has no body, so it is the last to output its artifact. */
function authorOf(run, task) {
    if ((0,_step_js__WEBPACK_IMPORTED_MODULE_6__/* .hasBody */ .d9)(task))
        return task;
    const artifact = task.handoff?.artifact ?? '';
    const upstream = [...run.graph.upstreamOf([task])].filter(_step_js__WEBPACK_IMPORTED_MODULE_6__/* .hasBody */ .d9);
    const [author] = upstream
        .filter(({ outputs }) => outputs.some((output) => !output.deleted && (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(output.path, artifact)))
        .sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt);
    if (author)
        return author;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`No task before ${task.id} lists ${artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`);
}


/***/ }),

/***/ 355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iH: () => (/* binding */ fetchCommit),
/* harmony export */   ob: () => (/* binding */ moveBranch),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* unused harmony exports pushRef, remoteTip */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(370);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7406);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8611);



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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${branch} is checked out, so it was not moved. Switch to another branch and run again.`);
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


/***/ }),

/***/ 5659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ readBundle),
/* harmony export */   Fw: () => (/* binding */ prerequisitesOf),
/* harmony export */   Mf: () => (/* binding */ writeBundle),
/* harmony export */   S4: () => (/* binding */ hasTrees)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8611);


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
function prerequisitesOf(file) {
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
    const types = await git.run(['cat-file', '--batch-check=%(objecttype)'], {
        input: trees.map((tree) => `${tree}\n`).join(''),
    });
    return trees.length === 0 || types.split('\n').every((type) => type === 'tree');
}


/***/ }),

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

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
