export const id = 456;
export const ids = [456];
export const modules = {

/***/ 8456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_FILE: () => (/* binding */ REPORT_FILE),
/* harmony export */   reportOf: () => (/* binding */ reportOf),
/* harmony export */   reportSchema: () => (/* binding */ reportSchema)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2716);
/* harmony import */ var _core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7468);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3917);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2618);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7653);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1473);
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7471);
/* harmony import */ var _score_points_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6788);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3320);










const REPORT_FILE = 'report.json';
const MOST_FAILURES = 20;
const usage = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    calls: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    inputTokens: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    outputTokens: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    usd: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    partial: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
});
const task = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['pending', 'running', 'passed', 'failed', 'blocked', 'waiting', 'skipped']),
    note: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** The ids of the tasks that it depends on. */
    needs: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    parent: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    checks: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), passed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(), ran: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY() })),
    criteria: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk).optional(),
    scores: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_score_points_js__WEBPACK_IMPORTED_MODULE_4__/* .scorePoint */ .P).optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    ms: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    usage: usage.optional(),
    leftBehind: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    jobUrl: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** The file that defines the task, from the top of the repository. */
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    /** The file that a reviewer should read, while the task awaits review. */
    review: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
});
/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    playbook: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /**
     * The name of the commit status or check run. It is the same on every branch, so that branch protection can require
     * it.
     */
    context: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['running', 'passed', 'failed', 'paused', 'cancelled']),
    reason: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** False if some tasks were not selected. A pass then does not mean that the whole playbook passed. */
    isWhole: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    tasks: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(task),
    failures: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), detail: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() })),
    notes: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    ms: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    usage: usage.optional(),
    startedAt: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    pageUrl: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** Absent for a run outside a git repository. `head` is the source itself while there is no work. */
    git: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        branch: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        head: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        base: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
        isDefault: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
        source: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    })
        .optional(),
    /** Set on a run that fixes CI. */
    fix: _core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .incident */ .fO
        .pick({ id: true, pull: true, workflow: true, unchecked: true })
        .extend({ checks: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()), mostAttempts: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() })
        .optional(),
    pull: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), labels: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()), draft: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY() }),
});
function reportOf(run) {
    const { source, head, notes, jobUrls, openRound, ending } = run.state;
    const { playbook, status, reason, tasks, ms, usage: used } = (0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .summarize */ .eh)(run);
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(source?.project ?? '.', file);
    const starting = new Set(ending
        ? []
        : openRound?.jobs.flatMap((job) => job.lanes.map(([first = '']) => first).filter((id) => run.stateOf(id).worker !== job.name)));
    return {
        playbook,
        context: (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .publicName */ .px)(run.playbook, source?.project ?? '.'),
        status,
        reason,
        isWhole: run.isWhole,
        tasks: tasks.map(({ title: _, ...each }) => {
            const { needs, location, handoff, checks } = run.graph.get(each.id);
            const { worker = '', waitingFor } = run.stateOf(each.id);
            const failed = checks.find((_check, index) => each.checks[index]?.ran && !each.checks[index].passed);
            return {
                ...each,
                ...(starting.has(each.id) && { status: 'running', note: undefined }),
                needs: needs.map((need) => need.id),
                jobUrl: jobUrls.get(worker),
                file: inRepository(location.file),
                line: failed?.at?.file === location.file ? failed.at.line : location.line,
                review: waitingFor === 'review' ? inRepository(handoff?.artifact ?? location.file) : undefined,
            };
        }),
        failures: (0,_failures_js__WEBPACK_IMPORTED_MODULE_7__/* .failuresOf */ .d)(run, { tasks })
            .slice(0, MOST_FAILURES)
            .map(({ title, detail }) => ({ title, detail: (0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(detail, 4_000) })),
        notes,
        pageUrl: run.state.pageUrl,
        startedAt: run.state.request?.at ?? 0,
        ms,
        usage: used,
        git: source &&
            head && {
            branch: source.branch,
            head: run.state.result ?? head.commit,
            base: source.base,
            isDefault: source.isDefault,
            source: source.commit,
        },
        fix: fixOf(run),
        pull: pullOf(run),
    };
}
function fixOf({ request, state }) {
    if (!request.incident)
        return undefined;
    const { id, pull, workflow, unchecked, checks } = request.incident;
    return {
        id,
        pull,
        workflow,
        unchecked,
        checks: checks.map(({ cmd }) => cmd),
        mostAttempts: state.source?.policy.autofix.attempts ?? 0,
    };
}
function pullOf({ playbook, state }) {
    const { name, description = '', key, publishing } = playbook;
    const values = {
        taskId: name,
        taskTitle: description || name,
        hookId: 'pr-create',
        branchName: state.source?.branch ?? '',
        timestamp: new Date(state.request?.at ?? 0).toISOString(),
    };
    const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(value)]));
    const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
    const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
    return {
        title: (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_9__/* .inertLine */ .Fq)(publishing.title ? (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_9__/* .fillTemplate */ .ou)(publishing.title, values) : `Baton ${title}`),
        body: (0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(publishing.body
            ? (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_9__/* .fillTemplate */ .ou)(publishing.body, escaped)
            : `${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(description)}\n\nMade by Baton from the playbook ${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(name)}, one commit a task.`.trim(), 20_000),
        labels: publishing.labels,
        draft: publishing.draft,
    };
}


/***/ })

};
