export const id = 456;
export const ids = [456];
export const modules = {

/***/ 2835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   Sy: () => (/* binding */ taskOfCommit),
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   zU: () => (/* binding */ trailerFor)
/* harmony export */ });
const LONGEST_SUBJECT = 100;
const TRAILER = /^Baton-Task: "(.*)"$/m;
/** The trailer says whose commit it is, should it have to be made again on another base. */
function commitMessage({ publishing }, { id, title }, at) {
    const values = { taskId: id, taskTitle: title, hookId: 'git-commit', timestamp: new Date(at).toISOString() };
    const subject = publishing.commit ? fillTemplate(publishing.commit, values) : title === id ? id : `${id}: ${title}`;
    return `${inertLine(subject)}\n\n${trailerFor(id)}`;
}
function trailerFor(id) {
    const escaped = id.replace(/[^\p{L}\p{N} _.-]|(?<=GH)-/giu, (character) => `%${character.codePointAt(0)};`);
    return `Baton-Task: "${escaped}"`;
}
function taskOfCommit(message) {
    return TRAILER.exec(message)?.[1]?.replace(/%(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));
}
function fillTemplate(template, values) {
    return template.replace(/\{(\w+)\}/g, (written, name) => Object.hasOwn(values, name) ? (values[name] ?? '') : written);
}
/** For a subject or a title. An agent may have written it, so nothing in it may skip CI, close an issue or mention a person. */
function inertLine(text) {
    const inert = text
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/\[\s*((?:skip|no|ci|actions)[ _-](?:ci|skip|actions))\s*\]/gi, '($1)')
        .replace(/\*{3}(?=NO_CI)|(?<=skip-checks):/gi, '')
        .replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, '$1$2 ');
    return [...inert].slice(0, LONGEST_SUBJECT).join('').trim();
}


/***/ }),

/***/ 8456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPORT_FILE: () => (/* binding */ REPORT_FILE),
/* harmony export */   reportOf: () => (/* binding */ reportOf),
/* harmony export */   reportSchema: () => (/* binding */ reportSchema)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2857);
/* harmony import */ var _journal_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7000);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2702);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(706);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2835);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1473);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4110);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8773);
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
    /** What it waits for, and its parent. */
    needs: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    parent: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    checks: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), passed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(), ran: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY() })),
    criteria: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk).optional(),
    scores: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_scores_js__WEBPACK_IMPORTED_MODULE_4__/* .scorePoint */ .Px).optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    ms: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    usage: usage.optional(),
    leftBehind: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    jobUrl: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** From the top of the repository. */
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    /** The file to read, while it awaits review. */
    review: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
});
/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    playbook: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /** Of the commit status or check run. It is the same on every branch, so that it can be required. */
    context: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['running', 'passed', 'failed', 'paused', 'cancelled']),
    reason: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** False if some tasks were not selected, so that a pass is not the playbook's. */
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
    fix: _journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .incident */ .fO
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
        context: (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .publicName */ .px)(run.playbook, source?.project ?? '.'),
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
            .map(({ title, detail }) => ({ title, detail: (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(detail, 4_000) })),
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
    const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, (0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(value)]));
    const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
    const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
    return {
        title: (0,_commit_js__WEBPACK_IMPORTED_MODULE_9__/* .inertLine */ .Fq)(publishing.title ? (0,_commit_js__WEBPACK_IMPORTED_MODULE_9__/* .fillTemplate */ .ou)(publishing.title, values) : `Baton ${title}`),
        body: (0,_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(publishing.body
            ? (0,_commit_js__WEBPACK_IMPORTED_MODULE_9__/* .fillTemplate */ .ou)(publishing.body, escaped)
            : `${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(description)}\n\nMade by Baton from the playbook ${(0,_markup_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(name)}, one commit a task.`.trim(), 20_000),
        labels: publishing.labels,
        draft: publishing.draft,
    };
}


/***/ })

};
