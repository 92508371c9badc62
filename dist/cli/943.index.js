export const id = 943;
export const ids = [943];
export const modules = {

/***/ 47943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeChanges: () => (/* binding */ mergeChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80700);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63039);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9294);
/* harmony import */ var _write_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75846);








/** Lays the changes of `theirs` over the tree of `ours`: all of them, or on a conflict, none. */
async function mergeChanges(ours, theirs, { matters, aside }) {
    const changedByUs = new Set(ours.changes.map(({ file }) => file));
    const conflicts = fileAgainstFolder(ours, theirs);
    const overwritten = [];
    const merged = new Map();
    for (const change of theirs.changes.filter(({ file }) => changedByUs.has(file))) {
        const { file } = change;
        const [ourFile, theirFile] = [ours.after.files.get(file), theirs.after.files.get(file)];
        const isSame = ourFile && theirFile ? ourFile.id && ourFile.id === theirFile.id : ourFile === theirFile;
        if (isSame)
            continue;
        const content = await mergeText(file, ours, theirs);
        if (content)
            merged.set(file, content);
        else
            (matters(change) ? conflicts : overwritten).push(file);
    }
    // Scripts may be running in our tree. Nothing below awaits, so a write of theirs cannot slip in for long.
    const isStale = ({ file }) => ours.after.files.has(file) || !ours.after.folders.has(file)
        ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .stampAt */ .Ji)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(ours.top, file)) !== ours.after.files.get(file)?.stamp
        : false;
    conflicts.push(...theirs.changes.filter(isStale).map(({ file }) => file));
    if (conflicts.length > 0)
        return { conflicts: [...new Set(conflicts)] };
    for (const file of overwritten)
        (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .moveAside */ .WA)(ours.top, file, aside);
    apply(ours, theirs, merged);
    return { overwritten };
}
/** The paths at which one side wrote a file and the other wrote inside a folder. */
function fileAgainstFolder(ours, theirs) {
    const written = ({ changes }) => changes.filter(({ how }) => how !== 'deleted').map(({ file }) => file);
    const inTheWay = (one, other) => {
        const folders = new Set(written(other).flatMap(_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw));
        return written(one).filter((file) => folders.has(file));
    };
    return [...inTheWay(ours, theirs), ...inTheWay(theirs, ours)];
}
/** Undefined if the lines conflict, if the file is not text on all three sides, or if git is not installed. */
async function mergeText(file, ours, theirs) {
    const states = [ours.after, theirs.before, theirs.after].map(({ files }) => files.get(file));
    if (!states.every((state) => state && (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .isRegularFile */ .Ze)(state)))
        return undefined;
    const contents = [
        ...(await ours.read('after', [file])),
        ...(await theirs.read('before', [file])),
        ...(await theirs.read('after', [file])),
    ].filter((content) => content !== undefined);
    if (contents.length < 3)
        return undefined;
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withFolder */ .Z8)(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), async (folder) => {
        for (const [index, content] of contents.entries())
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, String(index)), content);
        const { code } = await new _git_git_js__WEBPACK_IMPORTED_MODULE_4__.Git(folder).result(['merge-file', '--quiet', '0', '1', '2']);
        return code === 0 ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, '0')) : undefined;
    });
}
function apply({ top, after: now }, theirs, merged) {
    const { before, after, changes } = theirs;
    for (const { file } of changes.filter(({ how }) => how === 'deleted'))
        if (now.files.has(file))
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, file));
    // Caches would keep a deleted folder alive.
    const isDeleted = (folder) => before.folders.has(folder) && !after.folders.has(folder);
    for (const [folder, reason] of now.skipped) {
        if (reason === 'cache' && isDeleted(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(folder)))
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, folder));
    }
    for (const folder of [...before.folders.keys()].reverse().filter(isDeleted)) {
        if (now.folders.has(folder) && !now.files.has(`${folder}/.DS_Store`))
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, folder, '.DS_Store'));
        (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .removeEmptyFolder */ .mX)(top, folder);
    }
    for (const { file } of changes) {
        const state = after.files.get(file);
        if (!state)
            continue;
        const content = merged.get(file);
        const target = node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, file);
        if (content) {
            const keptMode = state.mode === before.files.get(file)?.mode ? now.files.get(file)?.mode : undefined;
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .writeFile */ ._h)(top, file, keptMode ?? state.mode, content);
        }
        else {
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(target);
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .copyFile */ .m3)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(theirs.top, file), target);
        }
    }
    for (const [folder, { isEmpty }] of after.folders) {
        if (isEmpty && !before.folders.has(folder) && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .stampAt */ .Ji)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, folder)))
            (0,_write_files_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolder */ .fc)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, folder));
    }
}


/***/ })

};
