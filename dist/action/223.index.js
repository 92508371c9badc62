export const id = 223;
export const ids = [223,618];
export const modules = {

/***/ 15604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rollback: () => (/* binding */ Rollback)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19198);
/* harmony import */ var _workspace_copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33618);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9294);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4176);







/**
 * A working tree as it was at one moment, on disk, so that it outlasts a kill. It needs no git. Contents are stored under
 * their digests, where no test runner would pick them up.
 */
class Rollback {
    #top;
    #folder;
    #wanted;
    /** Folders that git ignores are left alone, unless they are `wanted`. */
    constructor(top, folder, wanted) {
        this.#top = top;
        this.#folder = folder;
        this.#wanted = wanted;
    }
    get isSaved() {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(this.#manifest);
    }
    async save() {
        this.forget();
        node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(this.#folder, { recursive: true });
        const { files, skipped } = await this.#survey();
        const entries = files.flatMap((file) => {
            const found = this.#read(file);
            if (found)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, digestOf(found)), found.content);
            return found ? [[file, { digest: digestOf(found), mode: found.mode, isLink: found.isLink }]] : [];
        });
        (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceFile */ .f)(this.#manifest, JSON.stringify({ entries, skipped }));
    }
    async changes() {
        const { saved, skipped } = this.#saved();
        return [...new Set([...saved.keys(), ...(await this.#survey(skipped)).files])].filter((file) => {
            const [before, now] = [saved.get(file), this.#read(file)];
            return before?.mode !== now?.mode || before?.digest !== (now && digestOf(now));
        });
    }
    /** What stood in the files' place is moved under `aside`, since it may be a person's edit. */
    async restore(aside) {
        const changed = await this.changes();
        this.#putBack(changed, aside);
        // With the old rules back, git shows what the new ones were hiding.
        if (changed.some((file) => node_path__WEBPACK_IMPORTED_MODULE_2__.basename(file) === '.gitignore'))
            this.#putBack(await this.changes(), aside);
    }
    #putBack(files, aside) {
        const { saved } = this.#saved();
        const originals = files.flatMap((file) => {
            const entry = saved.get(file);
            return entry
                ? [[file, { ...entry, content: node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, entry.digest)) }]]
                : [];
        });
        (0,_baseline_js__WEBPACK_IMPORTED_MODULE_6__/* .undo */ .tN)(this.#top, { patterns: [], files: new Map(originals) }, files, aside);
    }
    forget() {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(this.#manifest, { force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(this.#folder, { recursive: true, force: true });
    }
    get #manifest() {
        return node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, 'manifest');
    }
    #saved() {
        const { entries, skipped } = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(this.#manifest, 'utf8'));
        return { saved: new Map(entries), skipped };
    }
    /** A folder that was `neverSaved` is not entered, whatever git says of it now: all its files would look new. */
    async #survey(neverSaved = []) {
        const kindOf = await (0,_workspace_copy_js__WEBPACK_IMPORTED_MODULE_4__.bulkyFolders)(this.#top, this.#wanted);
        const skipped = new Set(neverSaved);
        const enters = (folder, name) => {
            if (kindOf(folder, name))
                skipped.add(folder);
            return !skipped.has(folder);
        };
        return { files: [...(0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .walk */ .GG)(this.#top, enters)], skipped: [...skipped] };
    }
    #read(file) {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#top, file);
        return (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessGone */ .Wi)(() => {
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync(absolute);
            const isLink = stats.isSymbolicLink();
            if (!isLink && !stats.isFile())
                return undefined;
            return {
                mode: stats.mode,
                isLink,
                content: isLink ? node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync(absolute, 'buffer') : node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(absolute),
            };
        });
    }
}
function digestOf({ content }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}


/***/ }),

/***/ 33618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bulkyFolders: () => (/* binding */ bulkyFolders),
/* harmony export */   copyTree: () => (/* binding */ copyTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77881);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72702);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38611);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9294);
/* harmony import */ var _worktree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76971);







/** Tells the folders that are no part of the work, and can be huge. One that holds a `wanted` path is not among them. */
async function bulkyFolders(top, wanted = []) {
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_4__.Git(top);
    const listed = await git.maybe(['ls-files', '-z', ..._worktree_js__WEBPACK_IMPORTED_MODULE_6__/* .IGNORED */ .$h]);
    // That also lists a folder which merely holds nothing but ignored files.
    const input = listed
        ?.split('\0')
        .filter((entry) => entry.endsWith('/'))
        .join('\0');
    const ignored = new Set(input ? (await git.maybe(['check-ignore', '-z', '--stdin'], { input }))?.split('\0') : []);
    const isWanted = (folder) => wanted.some((pattern) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(folder, pattern));
    return (folder, name) => {
        if (`/${folder}`.endsWith(`/${_schedule_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNALS */ .p2}`))
            return 'journals';
        const isIgnored = listed === undefined ? _walk_js__WEBPACK_IMPORTED_MODULE_5__/* .DEPENDENCY_FOLDER */ .jF.test(name) : ignored.has(`${folder}/`) && name !== '.converge';
        return isIgnored && !isWanted(folder) ? 'ignored' : undefined;
    };
}
/** Copies a working tree, without its history or Baton's journals. Folders that git ignores are left out, unless they are `wanted`. */
async function copyTree(top, to, { wanted = [], linksDependencies = false } = {}) {
    const kindOf = await bulkyFolders(top, wanted);
    const linked = [];
    const enters = (folder, name) => {
        const kind = kindOf(folder, name);
        if (kind === 'ignored' && linksDependencies && _walk_js__WEBPACK_IMPORTED_MODULE_5__/* .DEPENDENCY_FOLDER */ .jF.test(name))
            linked.push(folder);
        return kind === undefined;
    };
    for (const file of [...(0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .walk */ .GG)(top, enters)]) {
        const options = { verbatimSymlinks: true, mode: node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE };
        (0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessGone */ .Wi)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file), node_path__WEBPACK_IMPORTED_MODULE_1__.join(to, file), options));
    }
    for (const folder of linked) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(node_path__WEBPACK_IMPORTED_MODULE_1__.join(to, folder)), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder), node_path__WEBPACK_IMPORTED_MODULE_1__.join(to, folder));
    }
}


/***/ })

};
