export const id = 472;
export const ids = [472];
export const modules = {

/***/ 4472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDownloaded: () => (/* binding */ readDownloaded)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51306);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16714);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);






/** The events in a journal, or in a downloaded artifact: its zip or its folder. */
function readDownloaded(artifact) {
    const file = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(artifact, { throwIfNoEntry: false })?.isDirectory()
        ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(artifact, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)
        : artifact;
    const bytes = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => {
        const content = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        return content.toString('latin1', 0, 2) === 'PK'
            ? (0,fflate__WEBPACK_IMPORTED_MODULE_4__/* .unzipSync */ .AO)(content, { filter: ({ name }) => name === _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD })[_core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD]
            : content;
    });
    const events = bytes ? (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJournal */ .z8)(Buffer.from(bytes), file).events : [];
    if (events.length === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${artifact} holds no journal. Download the run's newest artifact whose name begins with baton-journal.`);
    return events;
}


/***/ })

};
