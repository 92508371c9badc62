export const id = 972;
export const ids = [972];
export const modules = {

/***/ 94500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ pullWordingOf)
/* harmony export */ });
/* unused harmony export CHANGES */
/* harmony import */ var _core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16522);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12618);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17653);
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87471);
/* harmony import */ var _reported_task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3507);





/** Where a body has the description of the changes. A `pr-create` template may hold it too. */
const CHANGES = '{changes}';
const BODY_LIMIT = 20_000;
function pullWordingOf(run) {
    const { name, key, publishing, tasks } = run.playbook;
    const description = describeNewWork(run);
    const values = {
        taskId: name,
        taskTitle: description || name,
        hookId: 'pr-create',
        branchName: run.state.source?.branch ?? '',
        timestamp: new Date(run.state.request?.at ?? 0).toISOString(),
    };
    const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)(value)]));
    const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
    const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
    const templated = publishing.body && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .fillTemplate */ .ou)(publishing.body, escaped), BODY_LIMIT);
    const opening = (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(description, BODY_LIMIT / 10));
    return {
        title: (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(publishing.title ? (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .fillTemplate */ .ou)(publishing.title, values) : `Baton ${title}`),
        body: templated
            ? templated.replace(CHANGES, '')
            : `${opening}\n\nMade by Baton from the playbook ${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)(name)}, one commit a task.`.trim(),
        // The description of a folder of specs only repeats their titles.
        layout: templated || (tasks.some(({ spec }) => spec) ? CHANGES : `${opening}\n\n${CHANGES}`.trim()),
        labels: publishing.labels,
        draft: publishing.draft,
    };
}
/** The playbook's description, or once part of the playbook is merged, the titles of the tasks that are new. */
function describeNewWork(run) {
    const tasks = run.graph.tasks.filter(({ skip }) => !skip);
    const fresh = tasks.filter((task) => !(0,_reported_task_js__WEBPACK_IMPORTED_MODULE_2__/* .isEarlierWork */ .WR)(run, task));
    if (fresh.length === tasks.length || fresh.length === 0)
        return run.playbook.description ?? '';
    const written = fresh.filter(({ id }) => !(0,_core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedTask */ .cJ)(id));
    const titles = (written.length > 0 ? written : fresh).map(({ title }) => title);
    return `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(titles, 3)}.`;
}


/***/ }),

/***/ 58972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  REPORT_FILE: () => (/* binding */ REPORT_FILE),
  reportOf: () => (/* binding */ reportOf),
  reportSchema: () => (/* binding */ reportSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(32716);
// EXTERNAL MODULE: ./build/src/core/run-names.js
var run_names = __webpack_require__(23917);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/report/failures.js
var failures = __webpack_require__(61473);
// EXTERNAL MODULE: ./build/src/report/pull-request-wording.js
var pull_request_wording = __webpack_require__(94500);
// EXTERNAL MODULE: ./build/src/core/journal/events.js
var events = __webpack_require__(27468);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/schedule/required-checks.js
var required_checks = __webpack_require__(87546);
;// CONCATENATED MODULE: ./build/src/report/reported-fix.js





const ANSWER_LIMIT = 2_000;
/** What the report of a fix for CI adds. */
const reportedFix = events/* incident */.fO
    .pick({ id: true, pull: true, suffix: true, workflow: true, unchecked: true, missing: true, merge: true })
    .extend({
    /** The commands that the fix had to pass. */
    checks: schemas/* array */.YOg(schemas/* string */.YjP()),
    mostAttempts: schemas/* number */.aig(),
    /** The pull request's base, if the failure was looked for there. */
    compared: events/* incident */.fO.shape.base,
    /** The job whose toolchain they ran on. */
    job: schemas/* string */.YjP().optional(),
    waivers: schemas/* array */.YOg(events/* waiver */.rZ).optional(),
    /** The run stopped because its job could not be set up, or a check could not run. */
    isMisconfigured: schemas/* boolean */.zMY().optional(),
    /** The agent's last answer, and whether that attempt changed nothing. */
    answer: schemas/* string */.YjP().optional(),
    isUnchanged: schemas/* boolean */.zMY().optional(),
    /** How the agent's program ended in that attempt, if it failed. */
    agentFailure: schemas/* string */.YjP().optional(),
    /** Why a person must look at the fix. */
    review: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** The fix applies only to the merge with the base, which its branch therefore holds. */
    needsBase: schemas/* boolean */.zMY().optional(),
});
function fixOf(run) {
    const { request, state, playbook } = run;
    const [task] = playbook.tasks;
    if (!request.incident || !task)
        return undefined;
    const { id, pull, suffix, workflow, unchecked, missing, merge, base } = request.incident;
    const { waivers, attempts } = run.stateOf(task.id);
    const end = attempts.at(-1)?.end;
    return {
        ...{ id, pull, suffix, workflow, unchecked, missing, merge, waivers },
        compared: base,
        checks: (0,required_checks/* requiredChecks */.J)(request.incident, { waivers }).map(({ cmd }) => cmd),
        mostAttempts: state.source?.policy.autofix.attempts ?? 0,
        job: state.source?.recipe?.job,
        isMisconfigured: state.ending?.misconfigured,
        answer: end?.answer && (0,support_text/* clip */.$Q)(end.answer, ANSWER_LIMIT),
        isUnchanged: end && end.delta === '0' && end.fault === undefined && (0,evidence/* succeeded */.gq)(end.exit),
        agentFailure: end && !(0,evidence/* succeeded */.gq)(end.exit) ? (0,evidence/* describeExit */.KE)(end.exit) : undefined,
        review: state.fixJudgement?.review,
        needsBase: state.fixJudgement?.needsBase,
    };
}

// EXTERNAL MODULE: ./build/src/report/reported-task.js
var reported_task = __webpack_require__(3507);
// EXTERNAL MODULE: ./build/src/report/summary.js
var summary = __webpack_require__(73320);
// EXTERNAL MODULE: ./build/src/report/warnings.js
var warnings = __webpack_require__(9915);
;// CONCATENATED MODULE: ./build/src/report/report.js









const REPORT_FILE = 'report.json';
const MOST_FAILURES = 20;
/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
const reportSchema = schemas/* object */.Ikc({
    playbook: schemas/* string */.YjP(),
    /**
     * The name of the commit status or check run. It is the same on every branch, so that branch protection can require
     * it.
     */
    context: schemas/* string */.YjP(),
    status: schemas/* enum */.k5n(['running', 'passed', 'failed', 'paused', 'cancelled']),
    reason: schemas/* string */.YjP().optional(),
    /** False if some tasks were not selected. A pass then does not mean that the whole playbook passed. */
    isWhole: schemas/* boolean */.zMY(),
    /** Those of this pull request. `earlier` counts the others, which were merged or complete before. */
    tasks: schemas/* array */.YOg(reported_task/* reportedTask */.v),
    earlier: schemas/* number */.aig().optional(),
    /** Withdrawn tasks whose commits may be in the branch's history, since people's commits are never rewritten. */
    dropped: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    failures: schemas/* array */.YOg(schemas/* object */.Ikc({ title: schemas/* string */.YjP(), detail: schemas/* string */.YjP() })),
    /** The run's warnings. */
    notes: schemas/* array */.YOg(schemas/* string */.YjP()),
    ms: schemas/* number */.aig(),
    usage: reported_task/* usage */.CI.optional(),
    startedAt: schemas/* number */.aig(),
    pageUrl: schemas/* string */.YjP().optional(),
    /** Absent for a run outside a git repository. `head` is the source itself while there is no work. */
    git: schemas/* object */.Ikc({
        branch: schemas/* string */.YjP(),
        head: schemas/* string */.YjP(),
        base: schemas/* string */.YjP().optional(),
        isDefault: schemas/* boolean */.zMY(),
        source: schemas/* string */.YjP(),
    })
        .optional(),
    /** Set on a run that fixes CI. */
    fix: reportedFix.optional(),
    /** The review threads that a request was made from, each with the task that got the request. */
    threads: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* number */.aig(), task: schemas/* string */.YjP() })).optional(),
    pull: schemas/* object */.Ikc({
        title: schemas/* string */.YjP(),
        body: schemas/* string */.YjP(),
        layout: schemas/* string */.YjP().optional(),
        labels: schemas/* array */.YOg(schemas/* string */.YjP()),
        draft: schemas/* boolean */.zMY(),
    }),
});
function reportOf(run) {
    const { source, head, openRound, ending, anchors, dropped, threads } = run.state;
    const { playbook, status, reason, tasks: all, ms, usage: used } = (0,summary/* summarize */.eh)(run);
    const tasks = all.filter(({ id }) => !(0,reported_task/* isEarlierWork */.WR)(run, run.graph.get(id)));
    const starting = new Set(ending
        ? []
        : openRound?.jobs.flatMap((job) => job.lanes.map(([first = '']) => first).filter((id) => run.stateOf(id).worker !== job.name)));
    return {
        playbook,
        context: (0,run_names/* publicName */.px)(run.playbook, source?.project ?? '.'),
        status,
        reason,
        isWhole: run.isWhole,
        tasks: tasks.map((each) => ({
            ...(0,reported_task/* reportTask */.oi)(run, each),
            ...(starting.has(each.id) && { status: 'running', note: undefined }),
        })),
        earlier: all.length - tasks.length,
        dropped: anchors.length > 0 ? [...dropped] : [],
        failures: (0,failures/* failuresOf */.d)(run, { tasks })
            .slice(0, MOST_FAILURES)
            .map(({ title, detail }) => ({ title, detail: (0,support_text/* clip */.$Q)(detail, 4_000) })),
        notes: (0,warnings/* warningsOf */.n)(run, tasks),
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
        threads,
        pull: (0,pull_request_wording/* pullWordingOf */.$)(run),
    };
}


/***/ }),

/***/ 3507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ usage),
/* harmony export */   WR: () => (/* binding */ isEarlierWork),
/* harmony export */   oi: () => (/* binding */ reportTask),
/* harmony export */   v: () => (/* binding */ reportedTask)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32716);
/* harmony import */ var _core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27468);
/* harmony import */ var _core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16522);
/* harmony import */ var _core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61567);
/* harmony import */ var _core_schedule_requests_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88341);
/* harmony import */ var _support_test_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(24991);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(12618);
/* harmony import */ var _changed_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63102);
/* harmony import */ var _check_label_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43019);
/* harmony import */ var _closing_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54871);
/* harmony import */ var _score_points_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6788);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73320);













const MOST_FILES = 12;
const MOST_REQUESTS = 5;
const REQUEST_LIMIT = 600;
const PATCH_LIMIT = 6_000;
const usage = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    calls: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    inputTokens: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    outputTokens: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    usd: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    partial: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
});
const changedFile = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    added: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    removed: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    how: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['added', 'changed', 'deleted']),
});
/** A task as GitHub is told of it. A new field must be optional, since stored reports lack it. */
const reportedTask = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** A spec has a file of its own to link to. The id of a task that was spawned or added says little. */
    kind: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['spec', 'spawned', 'added']).optional(),
    status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['pending', 'running', 'passed', 'failed', 'blocked', 'waiting', 'skipped']),
    note: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** The ids of the tasks that it depends on. */
    needs: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    parent: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    checks: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        /** Its command, as one short line. Absent where a model is the judge. */
        label: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
        passed: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
        ran: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
        flaky: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
    })),
    criteria: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk).optional(),
    /** How many criteria are met by a model's judgement alone, since they name no command that was run. */
    onlyJudged: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().optional(),
    scores: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_score_points_js__WEBPACK_IMPORTED_MODULE_5__/* .scorePoint */ .P).optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    idle: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
    ms: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    usage: usage.optional(),
    leftBehind: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    unpublished: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    jobUrl: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** The file that defines the task, from the top of the repository. */
    file: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    /** The file that a reviewer should read, while the task awaits review. */
    review: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What its agent last said, while the task awaits a review that has no file or finding to go by. */
    answer: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What its agent asked, while the task waits for an answer. */
    question: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What people have asked of it, or answered to its `question`. */
    requests: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), by: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(), question: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional() }))
        .optional(),
    /** What it adds to the pull request. `files` are the largest changes, and `editedTests` old tests that lost lines. */
    work: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        summary: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        assumptions: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        learnt: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        files: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(changedFile),
        fileCount: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
        editedTests: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    })
        .optional(),
    /** What a failed task's agent last said, and the changes of its last turn. */
    lastAttempt: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ summary: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()), patch: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() }).optional(),
});
/** Whether a task belongs to an earlier pull request: its work is merged, or it was finished before the run. */
function isEarlierWork(run, task) {
    return task.skip?.satisfies === true || (run.stateOf(task.id).isMerged === true && run.hasPassed(task.id));
}
function reportTask(run, summary) {
    const task = run.graph.get(summary.id);
    const state = run.stateOf(task.id);
    const { needs, location, handoff, checks } = task;
    const { worker = '', waitingFor, attempts } = state;
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(run.state.source?.project ?? '.', file);
    const failed = checks.find((_check, index) => summary.checks[index]?.ran && !summary.checks[index].passed);
    const onlyJudged = summary.criteria?.filter(({ verdict, criterion }) => verdict === 'pass' && !checks.some(({ cmd }) => criterion.includes(`\`${cmd}\``)));
    return {
        ...summary,
        kind: task.spec ? 'spec' : (0,_core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .isAddedTask */ .cJ)(task.id) ? 'added' : (0,_core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_9__/* .isSpawned */ .V)(task) ? 'spawned' : undefined,
        note: summary.note && withCommands(summary.note, checks),
        needs: needs.map((need) => need.id),
        checks: summary.checks.map((each, index) => ({ ...each, label: checks[index] && (0,_check_label_js__WEBPACK_IMPORTED_MODULE_3__/* .checkLabel */ .v)(checks[index]) })),
        onlyJudged: onlyJudged?.length,
        attempts: attempts.filter(({ isMerged }) => !isMerged).length,
        jobUrl: run.state.jobUrls.get(worker),
        file: inRepository(location.file),
        line: failed?.at?.file === location.file ? failed.at.line : location.line,
        review: waitingFor === 'review' ? inRepository(handoff?.artifact ?? location.file) : undefined,
        answer: waitingFor === 'review' && !handoff && !(0,_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .needsPerson */ .z6)(summary) ? attempts.at(-1)?.end?.answer : undefined,
        requests: requestsOf(state),
        work: workOf(state),
        lastAttempt: summary.status === 'failed' && task.body.kind === 'agent' ? lastAttemptOf(state) : undefined,
    };
}
/** The journal names a failed check by its id, such as `criterion-1`, which tells a reviewer nothing. */
function withCommands(note, checks) {
    return note.replace(/\bcheck (\S+)(?= exited with| timed out)/g, (written, id) => {
        const check = checks.find((each) => each.id === id);
        return check ? `\`${(0,_check_label_js__WEBPACK_IMPORTED_MODULE_3__/* .checkLabel */ .v)(check)}\`` : written;
    });
}
function requestsOf(state) {
    const mergedAt = state.attempts.findLast(({ isMerged }) => isMerged)?.position ?? 0;
    const requests = (0,_core_schedule_requests_js__WEBPACK_IMPORTED_MODULE_10__/* .standingRequests */ .tX)(state).filter(({ position }) => position > mergedAt);
    if (requests.length === 0)
        return undefined;
    return requests.slice(-MOST_REQUESTS).map(({ text, by, question }) => ({
        text: (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .truncate */ .xv)(text, REQUEST_LIMIT),
        by,
        question: question && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .truncate */ .xv)(question, REQUEST_LIMIT),
    }));
}
function workOf(state) {
    const files = (0,_changed_files_js__WEBPACK_IMPORTED_MODULE_2__/* .changedFilesOf */ .n)(state).sort((a, b) => b.added + b.removed - (a.added + a.removed));
    const attempts = (0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .unmergedAttempts */ .MP)(state);
    if (files.length + attempts.length === 0)
        return undefined;
    const editedTests = files.filter(({ path: file, removed }) => removed > 0 && (0,_support_test_files_js__WEBPACK_IMPORTED_MODULE_12__/* .isTestFile */ .h)(file) && !file.endsWith('.md'));
    return {
        ...(0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .notesOf */ .h$)(attempts),
        files: files.slice(0, MOST_FILES),
        fileCount: files.length,
        editedTests: editedTests.slice(0, MOST_FILES).map((file) => file.path),
    };
}
/** The attempts' own patches are used, and not the one that was set aside, which also holds ignored files. */
function lastAttemptOf({ attempts, turnAt }) {
    const ofTurn = attempts.filter(({ position }) => position > turnAt);
    const { summary } = (0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .readClosingNotes */ .bp)(ofTurn.at(-1)?.end?.answer ?? '');
    const patch = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(ofTurn.map(({ end }) => end?.patch ?? '').join(''), PATCH_LIMIT);
    return patch || summary.length > 0 ? { summary, patch } : undefined;
}


/***/ })

};
