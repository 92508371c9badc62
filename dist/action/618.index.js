export const id = 618;
export const ids = [618];
export const modules = {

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
