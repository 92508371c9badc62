export const id = 680;
export const ids = [680];
export const modules = {

/***/ 680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDownloaded: () => (/* binding */ readDownloaded)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1306);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7406);
/* harmony import */ var _journal_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2686);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9294);






/** The events in a journal, or in a downloaded artifact: its zip or its folder. */
function readDownloaded(artifact) {
    const file = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(artifact, { throwIfNoEntry: false })?.isDirectory()
        ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(artifact, _journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)
        : artifact;
    const bytes = (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessGone */ .Wi)(() => {
        const content = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        return content.toString('latin1', 0, 2) === 'PK'
            ? (0,fflate__WEBPACK_IMPORTED_MODULE_4__/* .unzipSync */ .AO)(content, { filter: ({ name }) => name === _journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD })[_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD]
            : content;
    });
    const events = bytes ? (0,_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJournal */ .z8)(Buffer.from(bytes), file).events : [];
    if (events.length === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${artifact} holds no journal. Download the run's newest artifact whose name begins with baton-journal.`);
    return events;
}


/***/ })

};
