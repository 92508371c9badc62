export const id = 223;
export const ids = [223];
export const modules = {

/***/ 3223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rollback: () => (/* binding */ Rollback)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9198);
/* harmony import */ var _workspace_copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3618);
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


/***/ })

};
