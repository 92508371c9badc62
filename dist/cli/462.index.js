export const id = 462;
export const ids = [462];
export const modules = {

/***/ 462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   draft: () => (/* binding */ draft)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _compile_draft_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5036);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7406);
/* harmony import */ var _execute_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(950);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8843);
/* harmony import */ var _playbook_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9689);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(539);
/* harmony import */ var _schedule_weaknesses_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4184);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(706);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3135);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3123);












const GUIDE = 'packs/skills/skills/writing-playbooks/SKILL.md';
async function draft({ dir, goal, name: given, agentCommand }, output) {
    if (!goal.trim())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo('Say what the playbook is to do, as in: baton new "Add a health route"');
    const root = (0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(dir));
    const name = given ?? (0,_text_js__WEBPACK_IMPORTED_MODULE_11__/* .slug */ .yR)(goal.toLowerCase()).split('-').slice(0, 5).join('-');
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo(`"${name}" cannot name a playbook. Give --name, with letters, digits and dashes.`);
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, _playbook_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAYBOOKS */ .Rx, name)))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo(`${_playbook_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAYBOOKS */ .Rx}/${name} is there already. Delete it, or give another --name.`);
    const guide = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .batonHome */ .y1)(), GUIDE), 'utf8').replace(/^---.*?---\s*/s, '');
    const code = await (0,_run_js__WEBPACK_IMPORTED_MODULE_9__.runRequest)(root, { playbook: _compile_draft_js__WEBPACK_IMPORTED_MODULE_2__/* .DRAFTING */ .A, draft: { name, goal, guide } }, { dir, agentCommand, fresh: true }, output);
    if (code !== _output_js__WEBPACK_IMPORTED_MODULE_8__/* .EXIT */ .dc.passed)
        return code;
    output.diagnostics((0,_schedule_weaknesses_js__WEBPACK_IMPORTED_MODULE_7__/* .weaknessesOf */ .P)((0,_playbook_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadPlaybook */ .i)({ root, name }).playbook, (pattern) => (0,_execute_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPresent */ .Wo)(root, pattern)));
    output.print(`Read ${_playbook_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAYBOOKS */ .Rx}/${name}, above all its checks, and see that nothing else has changed. Then: baton run ${name}`);
    return code;
}


/***/ })

};
