export const id = 807;
export const ids = [807];
export const modules = {

/***/ 27807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Slot: () => (/* binding */ Slot)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/support/files.js
var support_files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/workspace/authorship.js
var workspace_authorship = __webpack_require__(49526);
// EXTERNAL MODULE: ./build/src/workspace/git/inner-repositories.js
var inner_repositories = __webpack_require__(53757);
// EXTERNAL MODULE: ./build/src/workspace/write-files.js
var write_files = __webpack_require__(75846);
;// CONCATENATED MODULE: ./build/src/workspace/git/slot-repository.js



/**
 * Makes `top` a linked worktree of the repository, with its own index and a detached HEAD, and returns that HEAD. The
 * repository is not told of it, so a killed run leaves nothing to prune.
 */
async function attachRepository(git, top) {
    const folder = external_node_path_.join(top, '.git');
    const head = await git.commitOf('HEAD');
    external_node_fs_.mkdirSync(folder);
    external_node_fs_.writeFileSync(external_node_path_.join(folder, 'commondir'), `${await git.commonFolder()}\n`);
    external_node_fs_.writeFileSync(external_node_path_.join(folder, 'HEAD'), `${head ?? 'ref: refs/heads/baton-slot'}\n`);
    const own = external_node_path_.dirname(await git.pathOf('index'));
    const indexes = external_node_fs_.readdirSync(own).filter((name) => name === 'index' || name.startsWith('sharedindex.'));
    for (const name of indexes)
        (0,write_files/* copyFile */.m3)(external_node_path_.join(own, name), external_node_path_.join(folder, name));
    // A submodule finds its repository by a relative path into the `.git` above it.
    const modules = external_node_path_.join(own, 'modules');
    for (const entry of external_node_fs_.existsSync(modules) ? external_node_fs_.readdirSync(modules, { recursive: true, encoding: 'utf8' }) : []) {
        const [source, target] = [external_node_path_.join(modules, entry), external_node_path_.join(folder, 'modules', entry)];
        if (external_node_fs_.lstatSync(source).isDirectory())
            (0,write_files/* makeFolder */.fc)(target);
        else
            (entry.includes('/objects/') ? write_files/* linkOrCopy */.L7 : write_files/* copyFile */.m3)(source, target);
    }
    return head;
}
/** Keeps the commits that were made in a slot under a ref, and returns the ref. Undefined if none were made. */
async function keepCommits(slot, startedAt) {
    const head = await slot.commitOf('HEAD');
    if (head === undefined || head === startedAt)
        return undefined;
    const ref = `refs/baton/slots/${head.slice(0, 12)}`;
    await slot.run(['update-ref', ref, head]);
    return ref;
}

// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/slot-dependencies.js





/**
 * A task also needs files that snapshots skip: installed dependencies, its attempts' folders, and the `.git` of a repository
 * inside the tree. They are no part of a change set, so they are not merged: the last writer wins.
 */
/** Files in which Python and Node's package managers record the project's absolute path. */
const HOLDS_PATHS = /(?:\.pth|\.egg-link|\/__editable__[^/]*\.py|\/pyvenv\.cfg|\/\.?bin\/[^/]+)$/;
const LARGEST_REWRITTEN = 64 * 1024;
function listUnwatched(top, { skipped, folders }) {
    return listBelow(top, [
        ...[...skipped].flatMap(([folder, reason]) => (reason === 'dependencies' || reason === 'attempts' ? folder : [])),
        ...[...folders].flatMap(([folder, { isRepository }]) => (isRepository ? `${folder}/.git` : [])),
    ]);
}
/** The files and empty folders at or under some paths. */
function listBelow(top, paths) {
    const roots = [...paths];
    const files = new Map();
    // The list grows as folders are found in it.
    for (const entry of roots) {
        const stats = (0,support_files/* tryRead */.o_)(() => external_node_fs_.lstatSync(external_node_path_.join(top, entry)));
        const names = stats?.isDirectory() ? (0,support_files/* tryRead */.o_)(() => external_node_fs_.readdirSync(external_node_path_.join(top, entry))) : undefined;
        for (const name of names ?? [])
            roots.push(`${entry}/${name}`);
        if (stats && !names?.length)
            files.set(entry, stats.isDirectory() ? 'empty folder' : `${stats.ino}:${stats.size}:${stats.mtimeMs}`);
    }
    return files;
}
/** Does to the tree `to` what has been done to these files in the tree `from`, between the two lists. */
function copyUnwatched(from, to, before, now) {
    const plainFolders = new Set();
    // Behind a link lie other files, such as the sources of a package of this very project.
    const isReachable = (file) => (0,walk/* ancestorsOf */.Gw)(file).every((folder) => {
        if (plainFolders.has(folder))
            return true;
        const stats = external_node_fs_.lstatSync(external_node_path_.join(to, folder), { throwIfNoEntry: false });
        if (stats?.isDirectory())
            plainFolders.add(folder);
        return stats?.isDirectory() ?? true;
    });
    const gone = [...before.keys()].filter((file) => !now.has(file) && isReachable(file));
    for (const file of gone) {
        if (before.get(file) === 'empty folder')
            (0,write_files/* removeEmptyFolder */.mX)(to, file);
        else
            (0,write_files/* remove */.TF)(external_node_path_.join(to, file));
    }
    for (const folder of [...new Set(gone.flatMap(walk/* ancestorsOf */.Gw))].sort().reverse()) {
        if (!(0,walk/* stampAt */.Ji)(external_node_path_.join(from, folder)))
            (0,write_files/* removeEmptyFolder */.mX)(to, folder);
    }
    plainFolders.clear();
    for (const [file, state] of now) {
        if (state !== before.get(file) && isReachable(file))
            copyOne(from, to, file);
    }
}
function copyOne(from, to, file) {
    const [source, target] = [external_node_path_.join(from, file), external_node_path_.join(to, file)];
    const stats = (0,support_files/* tryRead */.o_)(() => external_node_fs_.lstatSync(source));
    if (!stats)
        return;
    const existing = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
    if (stats.isDirectory() && !existing)
        (0,write_files/* makeFolder */.fc)(target);
    if (stats.isDirectory())
        return;
    if (existing)
        (0,write_files/* remove */.TF)(target);
    const mayHoldPaths = stats.isFile() && stats.size <= LARGEST_REWRITTEN && HOLDS_PATHS.test(file);
    const content = stats.isSymbolicLink()
        ? external_node_fs_.readlinkSync(source, 'buffer')
        : mayHoldPaths
            ? external_node_fs_.readFileSync(source)
            : undefined;
    if (content?.includes(from) && !content.includes(0)) {
        const tree = new RegExp(`${from.replace(/[^\w/]/g, '\\$&')}(?![\\w.-])`, 'g');
        (0,write_files/* writeFile */._h)(to, file, stats.mode, Buffer.from(content.toString().replace(tree, () => to)));
    }
    else if (isSafeToLink(`${external_node_path_.basename(from)}/${file}`)) {
        (0,write_files/* linkOrCopy */.L7)(source, target);
    }
    else {
        (0,write_files/* copyFile */.m3)(source, target);
    }
}
/** Package managers replace a file rather than write into it. Git does so only for its objects. */
function isSafeToLink(file) {
    return !file.split('/').includes('.git') || file.includes('/objects/');
}

// EXTERNAL MODULE: ./build/src/workspace/workspace.js + 2 modules
var workspace_workspace = __webpack_require__(27227);
;// CONCATENATED MODULE: ./build/src/workspace/slot.js










/** A working tree of one agent's own: a copy of a workspace, whose changes are merged back when its turn ends. */
class Slot {
    workspace;
    #main;
    #scope;
    #start;
    constructor(main, workspace, scope, start) {
        this.#main = main;
        this.workspace = workspace;
        this.#scope = scope;
        this.#start = start;
    }
    /** Copies `main`, which is now at `origin`, into the empty `folder`. */
    static async open(main, origin, folder, scope) {
        // Some tools name things after the folder that they run in.
        const top = external_node_path_.join(folder, 'tree', external_node_path_.basename(main.top));
        (0,write_files/* makeFolder */.fc)(top);
        linkNeighbours(main.top, top);
        for (const each of origin.folders.keys())
            (0,write_files/* makeFolder */.fc)(external_node_path_.join(top, each));
        for (const [file, { isIgnored, size }] of origin.files) {
            (isIgnored && size > walk/* LARGE_FILE_BYTES */.Ds ? write_files/* linkOrCopy */.L7 : write_files/* copyFile */.m3)(external_node_path_.join(main.top, file), external_node_path_.join(top, file));
        }
        copyUnwatched(main.top, top, new Map(), listUnwatched(main.top, origin));
        const head = main.form.git && (await attachRepository(main.form.git, top));
        const workspace = await workspace_workspace/* Workspace */.a.open(top, external_node_path_.join(folder, 'contents'));
        for (const [file, authorship] of origin.authors ?? [])
            if ((0,workspace_authorship/* isMadeByCheck */.tJ)(origin, file))
                workspace.keepAuthor(file, authorship);
        const snapshot = await workspace.snapshot(scope, { ...origin, files: new Map() });
        return new Slot(main, workspace, scope, { origin, snapshot, unwatched: listUnwatched(top, snapshot), head });
    }
    /** All that has changed in the slot since it was made. */
    async changes() {
        return this.workspace.diff(this.#start.snapshot, await this.workspace.snapshot(this.#scope));
    }
    /** All that has changed in the main tree meanwhile. */
    async mainChanges() {
        return this.#main.diff(this.#start.origin, await this.#main.snapshot(this.#scope));
    }
    /**
     * Merges the slot's changes into the main tree. What a check wrote gives way to the other side's work, and is never a
     * conflict. Give `mainChanges` if they are at hand and current, to spare a snapshot.
     */
    async mergeBack(changes, rules, mainChanges) {
        let [ours, theirs] = [mainChanges ?? (await this.mainChanges()), changes];
        const [ourWork, theirWork] = [filesOf((0,workspace_authorship/* workBetween */.wx)(ours)), filesOf((0,workspace_authorship/* workBetween */.wx)(theirs))];
        const shared = new Set([...theirWork].filter((file) => ourWork.has(file)));
        if ((await this.#main.undoCheckEdits(ours.after, rules.aside, shared)).length > 0)
            ours = await this.mainChanges();
        if ((await this.workspace.undoCheckEdits(theirs.after, rules.aside, shared)).length > 0)
            theirs = await this.changes();
        ours = keeping(ours, ({ file }) => ourWork.has(file) || !theirWork.has(file));
        theirs = keeping(theirs, ({ file, isIgnored }) => theirWork.has(file) || !ourWork.has(file) || isIgnored);
        const matters = (change) => theirWork.has(change.file) && rules.matters(change);
        const outcome = await this.#main.merge(ours, theirs, { ...rules, matters });
        if ('conflicts' in outcome)
            return outcome;
        await this.#keepAuthors(ours.after, theirs, theirWork);
        const { top } = this.workspace;
        const unwatched = new Map([...this.#start.unwatched].filter(([file]) => !theirs.after.files.has(file)));
        copyUnwatched(top, this.#main.top, unwatched, listUnwatched(top, theirs.after));
        await this.#copyMovedSubmodules(theirs);
        return outcome;
    }
    /** Tells the main tree, which was at `main`, who wrote the files that the merge has put there. */
    async #keepAuthors(main, { changes, after }, work) {
        const unchecked = (0,workspace_authorship/* withoutChecks */.yD)(main);
        for (const { file } of changes) {
            const { madeBy, check } = after.authors?.get(file) ?? {};
            const replaced = work.has(file) ? check?.replaced : unchecked.files.get(file);
            // The body's own version is only in the slot, which is about to be removed.
            const [content] = check && work.has(file) ? await this.workspace.contents.read([replaced?.id]) : [];
            if (content)
                this.#main.contents.add(content);
            this.#main.keepAuthor(file, { madeBy, check: check && { replaced } });
        }
    }
    /** A submodule's commit is kept under the `.git` of the tree around it, of which a slot has its own. */
    async #copyMovedSubmodules({ before, after }) {
        const { git } = this.#main.form;
        if (!git)
            return;
        const own = external_node_path_.join(this.workspace.top, '.git');
        for (const [folder, { head }] of (0,workspace_authorship/* withoutChecks */.yD)(after).folders) {
            if (!head || head === before.folders.get(folder)?.head)
                continue;
            const gitFolder = external_node_path_.relative(own, (0,inner_repositories.gitFolderOf)(external_node_path_.join(this.workspace.top, folder)));
            if (gitFolder.startsWith('..'))
                continue;
            const main = external_node_path_.dirname(await git.pathOf('index'));
            copyUnwatched(own, main, listBelow(main, [gitFolder]), listBelow(own, [gitFolder]));
        }
    }
    /** The ref that keeps the commits which were made in the slot, if any were. */
    async keepCommits() {
        const { git } = this.workspace.form;
        return git && keepCommits(git, this.#start.head);
    }
}
function filesOf(changes) {
    return new Set(changes.map(({ file }) => file));
}
/** A side with only some of its changes. A file that a body wrote again, just as a check had left it, counts as a change. */
function keeping(side, isKept) {
    const changed = filesOf(side.changes);
    const rewritten = (0,workspace_authorship/* workBetween */.wx)(side).filter(({ file }) => !changed.has(file));
    return { ...side, changes: [...side.changes, ...rewritten].filter(isKept) };
}
/** Lets a path such as `../lib` lead where it does from the main tree. */
function linkNeighbours(main, slot) {
    for (const name of (0,support_files/* tryRead */.o_)(() => external_node_fs_.readdirSync(external_node_path_.dirname(main))) ?? []) {
        if (name !== external_node_path_.basename(slot))
            external_node_fs_.symlinkSync(external_node_path_.join(main, '..', name), external_node_path_.join(slot, '..', name));
    }
}


/***/ })

};
