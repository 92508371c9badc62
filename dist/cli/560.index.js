export const id = 560;
export const ids = [560];
export const modules = {

/***/ 4992:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Cx: () => (/* binding */ closure),
/* harmony export */   DN: () => (/* binding */ addTo)
/* harmony export */ });
function addTo(lists, key, value) {
    const list = lists.get(key);
    if (list)
        list.push(value);
    else
        lists.set(key, [value]);
}
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        addTo(groups, keyOf(value), value);
    return groups;
}
/** All that can be reached from `start`, which is included. */
function closure(start, next) {
    const reached = new Set(start);
    // Iterating a Set also visits what is added on the way.
    for (const node of reached) {
        for (const other of next(node))
            reached.add(other);
    }
    return reached;
}


/***/ }),

/***/ 7000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ markStatus),
/* harmony export */   P9: () => (/* binding */ snapshot),
/* harmony export */   ai: () => (/* binding */ journalEvent),
/* harmony export */   fO: () => (/* binding */ incident),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   wl: () => (/* binding */ workEvent)
/* harmony export */ });
/* unused harmony exports budget, perJob */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);

const id = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1);
const count = zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nonnegative();
const vars = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const objectId = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);
/** How a command ended. `output` is the head and tail of both streams. */
const exit = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(), timedOut: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), output: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ms: count });
const checkResult = exit.extend({ id, cmd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** What was found when a task's outputs and checks were tested. */
const evidence = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    outputs: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), problem: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(checkResult),
});
const finding = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** Set where it is a check of type `ai`. */
    check: id.optional(),
    criterion: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['pass', 'fail', 'needs-person']),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
});
/** A wave's score, or with no `wave`, that of the files before any. `problem` says why there is no `value`. */
const scoring = {
    task: id,
    wave: count.optional(),
    value: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    problem: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    kept: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    /** What the wave changed, and what its agent said of that. */
    files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    said: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    ms: count,
};
const lesson = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    wrong: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    worked: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    task: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
const spawn = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id,
    template: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The template itself, when it is not one of the playbook's. */
    source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), params: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).optional(),
    vars,
    inherited: vars,
    wave: count,
    after: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const edge = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id, reason: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['declared', 'input', 'order']), via: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() });
/** A working tree as two git trees: what git tracks, and the ignored files that travel beside it. */
const snapshot = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ files: objectId, carried: objectId });
const job = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** The job's value in the matrix. */
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    hooks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['project:start', 'project:complete', 'project:fail'])),
    /** Passed tasks to check again before anything builds on them. */
    join: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(id),
    /** Chains of tasks. Each task in a lane builds on the one before; lanes are independent. */
    lanes: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(id)),
    /** Whether the job may run the last gate, should it get that far. */
    gate: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    /** Set, from 1, where several jobs try the same wave. */
    candidate: count.optional(),
});
const amount = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative();
const budget = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ usd: amount, tokens: amount, minutes: amount });
/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
const usage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ inputTokens: count.optional(), outputTokens: count.optional(), usd: amount.optional() });
const policy = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    setup: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    carry: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    protect: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    budget,
    driver: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['workflow', 'app']),
    triggers: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ branches: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), directories: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), workflow: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    notify: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ on: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), format: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['auto', 'slack', 'json']) }),
    specs: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }),
    autofix: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        workflows: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
        checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
        attempts: count,
        protect: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    }),
    knowledge: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ mostBytes: count, notes: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }).optional(),
    holdout: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ repository: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), workflows: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }).optional(),
    agents: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ versions: vars, trustCheckout: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() }),
    limits: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        tasks: count,
        spawnDepth: count,
        rounds: count,
        resultMib: count,
        jobMinutes: count,
        lostJobs: count,
        outageRetries: count,
        backoffMs: count,
    }),
});
/** A failed CI run on a pull request, and all that its fix is compiled from. */
const incident = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** Its place in the pull request's record. */
    id,
    pull: count,
    workflow: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), run: count }),
    checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id, cmd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    /** Failed steps that no check stands for. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    logs: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ job: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), excerpt: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    /** What came of earlier attempts, and how many are left. */
    tried: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    attempts: count,
});
/** What `baton new` is asked for. */
const draft = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), goal: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), guide: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const perJob = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['auto', 'task', 'wave']);
const markStatus = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['todo', 'doing', 'awaiting-review', 'done', 'blocked', 'dropped']);
const failureReason = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n([
    'checks',
    'body',
    'loop',
    'hook',
    'missing-input',
    'rejected',
    'conflict',
    'join',
    'gate',
    'lost',
    'outage',
    'secret',
    'protected',
    'verifier',
    'score',
]);
const reopenCause = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n([
    'retry',
    'changed',
    'output-missing',
    'upstream',
    'revise',
    'reset',
    'conflict',
    'join',
    'gate',
]);
function event(type, shape) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(type), at: count, ...shape });
}
/** What happens while a task has its turn. */
const turnEvents = [
    event('turn-started', { task: id, fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), inputs: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(), worker: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    event('checked', { task: id, evidence }),
    event('attempt-started', {
        task: id,
        agent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        prompt: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        lessons: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    }),
    event('agent-called', {
        task: id,
        role: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        agent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        model: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        usage: usage.optional(),
        trouble: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        ms: count,
    }),
    event('planned', { task: id, fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), plan: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    event('child-spawned', { task: id, child: spawn }),
    event('children-linked', { task: id, linked: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id, needs: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(edge) })), dropped: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(id) }),
    event('marked', { task: id, target: id, status: markStatus, reasoning: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }),
    event('attempt-ended', {
        task: id,
        exit,
        /** Why the attempt cannot pass, whatever the checks say. */
        fault: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        /** Set on a loop's wave that neither changed a file nor spawned. */
        stalled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
        /** It was cut short by an outage or the budget, and does not count against the task. */
        excused: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['outage', 'budget']).optional(),
        /** Files that it left with a secret in them. */
        tainted: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
        answer: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        patch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    }),
    event('wave-judged', {
        task: id,
        verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['continue', 'done', 'give-up']),
        reasoning: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        agent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        ms: count,
    }),
    /** `problem` says why there are no findings. */
    event('verified', { task: id, findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(finding), problem: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }),
    event('scored', scoring),
    event('lesson-drawn', { task: id, lesson }),
    event('task-waiting', { task: id, for: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['children', 'wave', 'review', 'reset', 'budget']) }),
    event('task-passed', { task: id, inputs: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }),
    event('task-failed', { task: id, reason: failureReason, message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
];
/** All that a work job may report. */
const workEvent = zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt('type', [
    ...turnEvents,
    event('hook-ran', { task: id.optional(), hook: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), exit }),
    event('rechecked', { task: id, occasion: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['lane', 'join', 'gate']), evidence }),
    event('gate-ran', { fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(checkResult) }),
]);
const journalEvent = zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt('type', [
    ...workEvent.options,
    event('run-started', {
        playbook: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        vars,
        select: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
        stub: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        perJob: perJob.optional(),
        budget: budget.optional(),
        incident: incident.optional(),
        draft: draft.optional(),
    }),
    event('run-ended', {
        status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['passed', 'failed', 'paused', 'cancelled']),
        reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        /** The run stopped on a fault in its set-up, not in a task. */
        misconfigured: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    }),
    event('task-reopened', {
        task: id,
        cause: reopenCause,
        detail: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        /** The body must run, even if the checks hold. */
        force: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        /** New values for the task's counters; absent ones are kept. */
        spent: count.optional(),
        wave: count.optional(),
    }),
    event('reviewed', { task: id, decision: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['approve', 'revise', 'reject']), feedback: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    /** `unseen` names a few of the tasks whose work the task has not been checked with. */
    event('joined', { tasks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id, unseen: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(id) })) }),
    /** `branch` is the run's own, and `base` the one that the source commit is on. */
    event('source-set', {
        commit: objectId,
        project: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        branch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        isDefault: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        policy,
    }),
    /** Other people's commits came in. `anchors` are those, besides the source, that the run's work now stands on. */
    event('history-merged', { anchors: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(objectId) }),
    /** The journal was lost, and this one takes over its branch and what it had spent. */
    event('recovered', { spent: budget, agents: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() }),
    /** Something to tell whoever reads the report, until the run is started again. */
    event('noted', { note: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    /** A candidate that another one beat. */
    event('outscored', scoring),
    /** The lessons so far are in their files. */
    event('curated', {}),
    event('inputs-seen', { task: id, inputs: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    event('page-attached', { url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    event('jobs-located', { urls: vars }),
    event('head-moved', { commit: objectId, snapshot }),
    /** A commit on top of the head, to be published in its place until the run starts again. */
    event('result-made', { commit: objectId }),
    event('round-opened', {
        round: count,
        nonce: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        origin: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        agents: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        /** The run's current handle is kept on a ref. */
        tracked: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        jobs: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(job),
    }),
    event('round-closed', { round: count }),
    event('work-received', {
        task: id,
        merged: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        patch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        leftBehind: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    }),
    event('job-lost', { job: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), task: id.optional(), reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
]);


/***/ }),

/***/ 2686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   RD: () => (/* binding */ JOURNAL_FILE),
/* harmony export */   lK: () => (/* binding */ serialize),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   z8: () => (/* binding */ parseJournal)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7406);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7000);



const FORMAT = 1;
const JOURNAL_FILE = 'journal.jsonl';
const HEADER = `${JSON.stringify({ journal: 'baton', format: FORMAT })}\n`;
const header = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ journal: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('baton'), format: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().positive() });
const NEWLINE = 0x0a;
function serialize(event) {
    return `${JSON.stringify(event)}\n`;
}
/** `file` is for error messages. */
function parseJournal(bytes, file) {
    const events = [];
    let start = 0;
    for (let line = 1, end = bytes.indexOf(NEWLINE); end !== -1; line++, end = bytes.indexOf(NEWLINE, start)) {
        const value = parseJson(bytes.toString('utf8', start, end));
        // After a power cut, the torn line may end in a newline all the same.
        if (value === undefined && line > 1 && end === bytes.length - 1)
            break;
        if (line === 1)
            checkHeader(value, file);
        else
            events.push(parseEvent(value, `${file}:${line}`));
        start = end + 1;
    }
    return { events, intactBytes: start };
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function checkHeader(value, file) {
    const { data } = header.safeParse(value);
    if (!data) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} is not a Baton journal. Move it away, or start over with --fresh.`);
    }
    if (data.format > FORMAT) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} has journal format ${data.format}, and this Baton reads up to format ${FORMAT}. Upgrade Baton to open it.`);
    }
}
function parseEvent(value, place) {
    const { data } = _events_js__WEBPACK_IMPORTED_MODULE_0__/* .journalEvent */ .ai.safeParse(value);
    if (data)
        return data;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${place}: this line of the journal is damaged. Delete it and the lines after it to resume from before it, or start over with --fresh.`);
}


/***/ }),

/***/ 8345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ linkChildren),
  H: () => (/* binding */ linkStatic)
});

// EXTERNAL MODULE: ./build/src/collections.js
var collections = __webpack_require__(4992);
// EXTERNAL MODULE: ./build/src/playbook/files.js
var files = __webpack_require__(9374);
;// CONCATENATED MODULE: ./build/src/playbook/precedence.js

/** What must come before what. A child starts after its parent starts, and a parent ends after its children end. */
class Precedence {
    #after = new Map();
    constructor(tasks, waits) {
        for (const { id, parent, needs } of tasks) {
            (0,collections/* addTo */.DN)(this.#after, `<${id}`, `>${id}`);
            for (const need of needs)
                this.add({ task: id, needs: need.id });
            if (parent === undefined)
                continue;
            (0,collections/* addTo */.DN)(this.#after, `<${parent}`, `<${id}`);
            (0,collections/* addTo */.DN)(this.#after, `>${id}`, `>${parent}`);
        }
        for (const wait of waits)
            this.add(wait);
    }
    add({ task, needs }) {
        (0,collections/* addTo */.DN)(this.#after, `>${needs}`, `<${task}`);
    }
    wouldCycle({ task, needs }) {
        return (0,collections/* closure */.Cx)([`<${task}`], (moment) => this.#after.get(moment) ?? []).has(`>${needs}`);
    }
    /** Cycles that share no task, each as ids in which every task waits for the next, and the last for the first. */
    cycles() {
        const cycles = [];
        const done = new Set();
        const reported = new Set();
        // The search keeps its own stack, since a chain can be longer than the call stack is deep.
        for (const start of this.#after.keys()) {
            const trail = done.has(start) ? [] : [{ moment: start, next: 0 }];
            const onTrail = new Map([[start, 0]]);
            for (let top = trail.at(-1); top; top = trail.at(-1)) {
                const moment = this.#after.get(top.moment)?.[top.next++];
                if (moment === undefined) {
                    done.add(top.moment);
                    onTrail.delete(top.moment);
                    trail.pop();
                }
                else if (!onTrail.has(moment) && !done.has(moment)) {
                    onTrail.set(moment, trail.length);
                    trail.push({ moment, next: 0 });
                }
                else if (onTrail.has(moment) && !reported.has(moment.slice(1))) {
                    const ids = [...new Set(trail.slice(onTrail.get(moment)).map((step) => step.moment.slice(1)))];
                    if (!ids.some((id) => reported.has(id)))
                        cycles.push([...ids.slice(0, 1), ...ids.slice(1).reverse()]);
                    for (const id of ids)
                        reported.add(id);
                }
            }
        }
        return cycles;
    }
}

// EXTERNAL MODULE: ./build/src/playbook/producers.js
var producers = __webpack_require__(6390);
// EXTERNAL MODULE: ./build/src/playbook/references.js
var playbook_references = __webpack_require__(1307);
;// CONCATENATED MODULE: ./build/src/playbook/edges.js





/** The edges between a playbook's static tasks, which are given in the author's order. */
function linkStatic(tasks, workers) {
    const chains = (workers ?? 1) > 1 ? [] : [...(0,collections/* groupBy */.$z)(tasks, (task) => task.parent).values()];
    return new Linker(new Map(), tasks).link(chains);
}
/** The edges of the children that one body spawned, in the order it spawned them. */
function linkChildren(existing, children, workers) {
    const numbered = children.filter(({ id }) => /^\d/.test(id)).sort((a, b) => (0,files/* byId */.$)(a.id, b.id));
    const inOrder = workers === 1 && numbered.length < children.length ? children : numbered;
    return new Linker(existing, children).link((workers ?? 1) > 1 ? [] : [inOrder]);
}
class Linker {
    #all;
    #added;
    #bodyFirst = new Set();
    #problems = [];
    constructor(existing, added) {
        this.#all = new Map([...existing, ...added.map((task) => [task.id, task])]);
        this.#added = added;
    }
    link(chains) {
        const declared = this.#declared();
        const inferred = [...this.#byInput(), ...chains.flatMap(byOrder)];
        const needs = new Map();
        const seen = new Set();
        for (const { task, needs: id, reason, via } of this.#withoutCycles(declared, inferred)) {
            if (!seen.has(`${task}\0${id}`))
                (0,collections/* addTo */.DN)(needs, task, { id, reason, via });
            seen.add(`${task}\0${id}`);
        }
        return { needs, bodyFirst: this.#bodyFirst, problems: this.#problems };
    }
    #declared() {
        const references = new playbook_references/* References */.N(this.#all);
        return this.#added.flatMap((task) => task.dependsOn.flatMap((reference) => {
            const found = references.resolve(reference, task);
            const at = { task: task.id, reference };
            if ('problem' in found)
                this.#problems.push({ ...at, message: found.problem, hint: found.hint });
            else if (found.tasks.includes(task) && !reference.startsWith('tag:')) {
                this.#problems.push({
                    ...at,
                    message: `There is a cycle: ${task.id} -> ${task.id}.`,
                    hint: 'A task cannot depend on itself.',
                });
            }
            const others = 'tasks' in found ? found.tasks : [];
            return this.#links(task, others, 'declared', reference);
        }));
    }
    /** Edges to earlier tasks come first, so that they are the ones to stay where two tasks read each other's files. */
    #byInput() {
        const readers = this.#added.filter((task) => task.inputs.length > 0);
        if (readers.length === 0)
            return [];
        const producersOf = (0,producers/* indexProducers */.E)(this.#all.values());
        const positions = new Map([...this.#all.keys()].map((id, index) => [id, index]));
        const position = (id) => positions.get(id) ?? 0;
        const known = new Map();
        const links = readers.flatMap((task) => task.inputs.flatMap((input) => {
            const producers = known.get(input) ?? producersOf(input).sort((a, b) => position(a.id) - position(b.id));
            known.set(input, producers);
            const ownPlace = producers.indexOf(task);
            const editsIt = ownPlace !== -1 && task.outputs.some((output) => output.path === input);
            // Tasks that each read and write one file take turns at it.
            const sources = editsIt ? producers.slice(Math.max(0, ownPlace - 1), ownPlace) : producers;
            return this.#links(task, sources, 'input', input);
        }));
        const isBackward = (link) => Number(position(link.needs) > position(link.task));
        return links.sort((a, b) => isBackward(a) - isBackward(b));
    }
    /** Within one family the order is settled already, so no edge is needed. */
    #links(task, others, reason, via) {
        return others.flatMap((other) => {
            if (this.#isBelow(task, other))
                this.#bodyFirst.add(other.id);
            else if (other !== task && !this.#isBelow(other, task))
                return { task: task.id, needs: other.id, reason, via };
            return [];
        });
    }
    #isBelow({ parent }, other) {
        const above = parent === undefined ? undefined : this.#all.get(parent);
        return above !== undefined && (above === other || this.#isBelow(above, other));
    }
    /** A cycle of declared edges is the author's to mend. An inferred edge just gives way. */
    #withoutCycles(declared, inferred) {
        const all = [...declared, ...inferred];
        if (all.length === 0 || new Precedence(this.#all.values(), all).cycles().length === 0)
            return all;
        const precedence = new Precedence(this.#all.values(), declared);
        const cycles = precedence.cycles();
        for (const cycle of cycles)
            this.#reportCycle(cycle, declared);
        if (cycles.length > 0)
            return declared;
        const kept = [...declared];
        for (const link of inferred) {
            if (precedence.wouldCycle(link))
                continue;
            precedence.add(link);
            kept.push(link);
        }
        return kept;
    }
    #reportCycle(cycle, declared) {
        const members = new Set(cycle);
        const link = declared.find(({ task, needs }) => members.has(task) && members.has(needs));
        const start = Math.max(0, cycle.indexOf(link?.task ?? ''));
        const ids = [...cycle.slice(start), ...cycle.slice(0, start + 1)];
        const shown = ids.length > 30 ? [...ids.slice(0, 15), '...', ...ids.slice(-14)] : ids;
        const message = `There is a cycle: ${shown.join(' -> ')}.`;
        this.#problems.push({
            task: ids[0] ?? '',
            reference: link?.via,
            message,
            hint: 'Each waits for the next. Remove one of these edges.',
        });
    }
}
function byOrder(siblings) {
    return siblings.flatMap((task, index) => {
        const before = siblings[index - 1];
        return before && task.dependsOn.length === 0 ? { task: task.id, needs: before.id, reason: 'order' } : [];
    });
}


/***/ }),

/***/ 2798:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ HOLDOUT_FILE),
/* harmony export */   S$: () => (/* binding */ MIRROR),
/* harmony export */   U9: () => (/* binding */ SCENARIOS),
/* harmony export */   jh: () => (/* binding */ readHoldoutSettings)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7406);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7589);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9374);



const HOLDOUT_FILE = 'holdout.yml';
const SCENARIOS = 'scenarios';
const MIRROR = 'specs';
function readHoldoutSettings(root) {
    const files = new _files_js__WEBPACK_IMPORTED_MODULE_1__/* .ProjectFiles */ .d(root);
    if (!files.isFile(HOLDOUT_FILE))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${root} has no ${HOLDOUT_FILE}. Set it up with: baton init --holdout`);
    const yaml = files.yaml(HOLDOUT_FILE) ?? files.blank({ file: HOLDOUT_FILE, line: 1 });
    yaml.expectKeys(['project', 'setup', 'build', 'start', 'scenarios', 'command', 'timeout'], {}, 'error');
    const settings = {
        project: yaml.get('project').text()?.trim(),
        setup: yaml.get('setup').texts(),
        build: yaml.get('build').texts(),
        start: yaml.get('start').text(),
        scenarios: yaml.get('scenarios').text() ?? `${SCENARIOS}/**/*.test.*`,
        command: yaml.get('command').text() ?? 'node --test "$SCENARIO"',
        timeoutMs: yaml.get('timeout').duration() ?? 5 * 60_000,
    };
    if (files.findings.hasErrors)
        throw new _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidPlaybook */ .hD(files.findings.all);
    return settings;
}


/***/ }),

/***/ 9689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ identifyPlaybook),
  i: () => (/* binding */ loadPlaybook)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var diagnostics = __webpack_require__(7589);
// EXTERNAL MODULE: ./build/src/playbook/field.js + 1 modules
var playbook_field = __webpack_require__(2922);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/playbook/schemas.js
var schemas = __webpack_require__(8605);
// EXTERNAL MODULE: ./build/src/playbook/suggest.js
var suggest = __webpack_require__(4271);
// EXTERNAL MODULE: ./build/src/playbook/template.js
var playbook_template = __webpack_require__(9395);
;// CONCATENATED MODULE: ./build/src/playbook/discover.js






const NUMBERED = /^\d{2,3}-/;
const SKIPPED = /^(?:_|(?:seeds|templates|node_modules)$)/;
/** The playbook's static tasks in the author's order, each parent before its children. Reads none of them. */
function discoverTasks(files, dir, name, list) {
    const onDisk = taskFolders(files, `${dir}/tasks`);
    const listed = list.items().flatMap((entry) => readEntry(files, dir, entry, onDisk) ?? []);
    const entries = new Map(listed.flatMap((sighting) => (sighting.file ? [[sighting.file, sighting]] : [])));
    const family = (sighting) => {
        const folder = sighting.file?.endsWith(`/${playbook_template/* TASK_FILE */.hP}`) ? external_node_path_.posix.dirname(sighting.file) : dir;
        const children = folder === dir ? [] : childrenIn(files, folder, entries);
        return [sighting, ...children.flatMap((child) => family({ ...child, parent: sighting.id }))];
    };
    const families = (list.items().length > 0 ? listed : onDisk.map(inFolder)).map(family);
    const nested = new Set(families.flatMap((members) => members.slice(1).map((member) => member.file)));
    const tasks = families.filter(([head]) => !head?.file || !nested.has(head.file)).flat();
    const found = new Set(tasks.map((task) => task.file));
    for (const { id, file } of onDisk.map(inFolder).filter((task) => !found.has(task.file))) {
        files.findings.warn({ file, line: 1 }, `${id} is not listed under "tasks" in playbook.yml, so it does not run.`, 'List it, or delete it.');
    }
    const rootFile = `${dir}/${playbook_template/* TASK_FILE */.hP}`;
    if (!files.has(rootFile) || found.has(rootFile))
        return tasks;
    return [{ id: name, file: rootFile }, ...tasks.map((task) => ({ ...task, parent: task.parent ?? name }))];
}
/** The folders directly inside `parent` that hold a task. */
function taskFolders(files, parent) {
    const folders = files.foldersIn(parent).filter((folder) => !external_node_path_.posix.basename(folder).startsWith('_'));
    return folders.filter((folder) => holdsTask(files, folder));
}
function holdsTask(files, folder) {
    if (files.has(`${folder}/${playbook_template/* TASK_FILE */.hP}`))
        return true;
    // Passing over it would let a run succeed without the task.
    const lookalike = files.list(folder).find((file) => /\/task\.md(?:\.txt)?$/i.test(file));
    if (lookalike)
        files.findings.error({ file: lookalike, line: 1 }, `A task's file must be named ${playbook_template/* TASK_FILE */.hP}, exactly.`, 'Rename it.');
    return false;
}
function inFolder(folder) {
    return { id: external_node_path_.posix.basename(folder).normalize('NFC'), file: `${folder}/${playbook_template/* TASK_FILE */.hP}` };
}
function childrenIn(files, parent, entries) {
    const search = (within) => files.foldersIn(within).flatMap((folder) => {
        const { id, file } = inFolder(folder);
        if (SKIPPED.test(id))
            return [];
        if (!holdsTask(files, folder))
            return search(folder);
        if (NUMBERED.test(id) || entries.has(file))
            return entries.get(file) ?? { id, file };
        files.findings.warn({ file, line: 1 }, `${id} does not run: a nested task's folder must begin with a number.`, `Rename it to 01-${id}.`);
        return [];
    });
    const children = search(parent);
    if (children.length === 0 || !children.every((child) => child.entry))
        return children;
    return [...entries.values()].filter((entry) => children.includes(entry));
}
function readEntry(files, dir, entry, onDisk) {
    if (entry.get('playbook').isSet)
        return entry.warn('A task that names another playbook has no effect.', 'Run that playbook by itself.');
    if (entry.isMap)
        entry.expectKeys(schemas/* ENTRY */.Py, (0,playbook_field/* idleKeys */.R)('with'));
    const named = entry.get('file').text();
    const locator = entry.isMap ? entry.get('path', 'id', 'name') : entry;
    const written = named && !locator.isSet
        ? external_node_path_.posix.dirname(named)
        : locator.requiredText('Give the name of a folder under tasks/.');
    if (written === undefined)
        return undefined;
    const folder = (0,paths/* normalisePath */.qb)(written).replace(/\/TASK\.md$/, '');
    const id = external_node_path_.posix.basename(folder).normalize('NFC');
    const folders = [`tasks/${folder.replaceAll('/', '/tasks/')}`, folder, `tasks/${folder}`];
    const places = named ? [named] : folders.map((each) => `${each}/${playbook_template/* TASK_FILE */.hP}`);
    const file = places
        .flatMap((place) => [place, place.normalize('NFC'), place.normalize('NFD')])
        .map((place) => external_node_path_.posix.join(dir, place))
        .find((place) => files.has(place));
    if (file || (!named && schemas/* INLINE_KEYS */.$T.some((key) => entry.get(key).isSet)))
        return { id, file, entry };
    const names = onDisk.map((each) => external_node_path_.posix.basename(each));
    return locator.error(`There is no ${dir}/${places[0]}.`, (0,suggest/* didYouMean */.a)(id, names, 'Create it, or remove this entry.'));
}

// EXTERNAL MODULE: ./build/src/playbook/files.js
var playbook_files = __webpack_require__(9374);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/placeholders.js
var placeholders = __webpack_require__(7867);
// EXTERNAL MODULE: ./build/src/playbook/policy.js + 1 modules
var policy = __webpack_require__(4055);
// EXTERNAL MODULE: ./build/src/playbook/read-checks.js
var read_checks = __webpack_require__(5075);
;// CONCATENATED MODULE: ./build/src/playbook/read-goals.js



const KEYS = ['id', 'title', 'description', 'checks', 'tests', 'depends_on', 'status'];
/** The goals in `goals/` and in the playbook's own list, which wins. */
function readGoals(files, dir, list) {
    const inFiles = files
        .list(`${dir}/goals`)
        .filter((file) => file.endsWith('.md') && !/\/readme\.md$/i.test(file))
        .flatMap((file) => {
        const source = files.markdown(file);
        return source ? readGoal(source.front, external_node_path_.posix.basename(file, '.md'), source.body) : [];
    });
    const inline = list.items().map((item, index) => readGoal(item, `goal-${index + 1}`, ''));
    const ids = new Set();
    for (const [index, { id }] of inline.entries()) {
        if (ids.has(id))
            list.items()[index]?.error(`There are two goals with the id ${id}.`, 'Rename one.');
        ids.add(id);
    }
    return [...inline, ...inFiles.filter((goal) => !ids.has(goal.id))];
}
function readGoal(field, fallbackId, body) {
    field.expectKeys(KEYS, (0,playbook_field/* idleKeys */.R)('parent', 'source', 'metadata'));
    const id = field.get('id').text() ?? fallbackId;
    const checks = (0,read_checks/* readChecks */.w)(field);
    if (checks.length === 0)
        field.warn(`The goal ${id} has no checks, so it is always met.`, 'Give it some.');
    return {
        id,
        description: field.get('description').text() ?? (body || id),
        checks,
        dependsOn: field.get('depends_on').texts(),
        status: field.get('status').oneOf('active', 'candidate', 'rejected', 'stalled') ?? 'active',
    };
}

// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/playbook/read-settings.js
var read_settings = __webpack_require__(8487);
// EXTERNAL MODULE: ./build/src/playbook/markdown.js
var markdown = __webpack_require__(6580);
// EXTERNAL MODULE: ./build/src/playbook/read-agent.js
var read_agent = __webpack_require__(1233);
;// CONCATENATED MODULE: ./build/src/playbook/skills.js




/** The skills that tasks name. The search never leaves the project. */
function readSkills(files, dir, tasks) {
    const skills = new Map();
    for (const { skills: names, location } of tasks) {
        for (const name of names.filter((each) => !skills.has(each))) {
            const file = ['.skill', `${dir}/skills`, '.claude/skills', '.converge/skills', '.agents/skills']
                .flatMap((folder) => ['SKILL.md', 'TASK.md'].map((each) => external_node_path_.posix.join(folder, name, each)))
                .find((each) => files.isFile(each));
            const text = file && files.text(file);
            if (!file)
                files.findings.warn(location, `There is no skill "${name}".`, `Add ${dir}/skills/${name}/SKILL.md, or remove it from the task.`);
            if (!file || text === undefined)
                continue;
            // A skill needs no front matter, and is written for other tools too.
            const parsed = (0,markdown/* readMarkdown */.k)(text, file, new diagnostics/* Findings */.Fv());
            skills.set(name, {
                file,
                text: parsed?.body ?? text.trim(),
                allowedTools: parsed && (0,read_agent/* readTools */.sR)(parsed.front.get('allowed-tools')),
            });
        }
    }
    return skills;
}
/** A task with no tool list of its own takes its skills', if each of them has one. */
function withSkillTools(task, skills) {
    const lists = task.skills.map((name) => skills.get(name)?.allowedTools);
    if (task.allowedTools || lists.length === 0 || lists.includes(undefined))
        return task;
    return { ...task, allowedTools: [...new Set(lists.flatMap((list) => list ?? []))] };
}

// EXTERNAL MODULE: ./build/src/playbook/edges.js + 1 modules
var edges = __webpack_require__(8345);
// EXTERNAL MODULE: ./build/src/playbook/read-task.js + 3 modules
var read_task = __webpack_require__(9844);
// EXTERNAL MODULE: ./build/src/playbook/references.js
var playbook_references = __webpack_require__(1307);
// EXTERNAL MODULE: ./build/src/playbook/vars.js
var playbook_vars = __webpack_require__(5867);
;// CONCATENATED MODULE: ./build/src/playbook/static-tasks.js







/** Reads the static tasks, fills in their vars, and resolves their references. */
function readStaticTasks(files, sightings, { defaults, given, workers }) {
    const written = new Map();
    for (const sighting of sightings) {
        const { task, field } = readSighting(files, sighting);
        const earlier = written.get(task.id)?.task;
        if (earlier) {
            const place = sighting.entry?.location ?? task.location;
            files.findings.error(place, `The id ${task.id} is already taken by ${earlier.location.file}.`, 'Rename one: ids are shared by the whole playbook.');
            continue;
        }
        const inherited = task.parent === undefined ? defaults : (written.get(task.parent)?.task.vars ?? defaults);
        written.set(task.id, { task: (0,placeholders/* withVars */.Jj)(task, (0,playbook_vars/* mergeVars */.Rc)(inherited, task.vars, given)), field });
    }
    const tasks = [...written.values()].map(({ task }) => task);
    const { needs, bodyFirst, problems } = (0,edges/* linkStatic */.H)(tasks, workers);
    for (const { task, reference, message, hint } of problems) {
        const source = written.get(task);
        const place = entryOf(source?.field('depends_on', 'dependencies'), reference)?.location ?? source?.task.location;
        if (place)
            files.findings.error(place, message, hint);
    }
    const references = new playbook_references/* References */.N(new Map(tasks.map((task) => [task.id, task])));
    const parents = new Set(tasks.map((task) => task.parent));
    return [...written.values()].map((source) => {
        const { task } = source;
        warnOfWeakProof(source, parents.has(task.id));
        return {
            ...task,
            body: parents.has(task.id) && isOnlyDescribed(task) ? { kind: 'none' } : task.body,
            needs: needs.get(task.id) ?? [],
            bodyFirst: bodyFirst.has(task.id),
            resetOnFail: resolveResets(source, references),
        };
    });
}
function readSighting(files, { id, parent, file, entry }) {
    const source = file === undefined ? undefined : files.markdown(file);
    // A task whose file cannot be read still takes its place, so that references to it are not reported too.
    const blank = files.blank(file === undefined && entry ? entry.location : { file: file ?? '', line: 1 });
    const task = (0,read_task/* readTask */.gv)(id, source ?? { front: blank, body: '' });
    const field = (...keys) => (entry?.get(...keys).isSet ? entry : source?.front)?.get(...keys);
    return { task: { ...task, ...(entry && overrides(task, entry)), parent, location: blank.location }, field };
}
/** What an entry of `tasks` says replaces what the file says. */
function overrides(task, entry) {
    const read = (key, reader, fallback) => entry.get(key).isSet ? reader(entry.get(key)) : fallback;
    const texts = (field) => field.texts();
    const prompt = entry.get('prompt').text();
    const isBriefed = task.body.kind === 'none' && !task.gateway && ['description', 'skill'].some((key) => entry.get(key).isSet);
    return {
        title: entry.get('title').text() ?? task.title,
        description: entry.get('description').text() ?? task.description,
        body: prompt || isBriefed ? { kind: 'agent', prompt: prompt ?? '' } : task.body,
        dependsOn: read('depends_on', texts, task.dependsOn),
        inputs: read('inputs', texts, task.inputs),
        outputs: read('outputs', (field) => field.texts().map(read_task/* readOutput */.ov), task.outputs),
        checks: read('checks', () => (0,read_checks/* readChecks */.w)(entry), task.checks),
        skills: read('skill', texts, task.skills),
        tags: read('tags', texts, task.tags),
        vars: read('vars', playbook_vars/* readVars */.nK, task.vars),
        ai: entry.get('ai', 'agent').isSet ? (0,read_agent/* readAgentChoices */.ul)(entry) : task.ai,
    };
}
function resolveResets({ task, field }, references) {
    return task.resetOnFail.flatMap((reference) => {
        const found = references.resolve(reference, task);
        if ('tasks' in found)
            return found.tasks.map(({ id }) => id);
        entryOf(field('on-fail')?.get('reset'), reference)?.error(found.problem, found.hint);
        return [];
    });
}
/** A parent with nothing to check has no failure for an agent to mend. Its text describes its children. */
function isOnlyDescribed(task) {
    return task.body.kind === 'agent' && isUnproved(task) && !task.always;
}
function isUnproved({ outputs, checks, spawning, loop, gateway, verify, score }) {
    return outputs.length + checks.length === 0 && !spawning && !loop && !gateway && !verify && !score;
}
function warnOfWeakProof({ task, field }, isParent) {
    if (!isParent && task.body.kind !== 'shell' && isUnproved(task)) {
        field('checks')?.warn(`Nothing proves that ${task.id} is done.`, 'Give it outputs or checks.');
    }
    for (const { path } of task.outputs.filter((output) => (0,placeholders/* hasPlaceholder */.Kc)(output.path))) {
        field('outputs')?.warn(`The output ${path} holds a placeholder with no value, so it is not tested.`, 'Give that var a value.');
    }
}
function entryOf(list, text) {
    return list?.items().find((item) => item.value === text) ?? list;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/src/playbook/support.js




/** Returns a way to digest the skills that a task names, and the scripts in its playbook's folder or its own. */
function supportDigester(files, dir, known) {
    const digests = new Map();
    const digestOf = (file) => {
        const digest = digests.get(file) ??
            (0,external_node_crypto_.createHash)('sha256')
                .update(external_node_fs_.readFileSync(external_node_path_.join(files.root, file)))
                .digest('hex');
        digests.set(file, digest);
        return digest;
    };
    return (task) => {
        const text = JSON.stringify([task.body, task.checks.map(({ cmd }) => cmd), task.loop, task.score]);
        const scripts = [...new Set(text.match(/scripts\/[\w./@+-]*\w/g))]
            .flatMap((script) => [dir, external_node_path_.posix.dirname(task.location.file)].map((folder) => `${folder}/${script}`))
            .filter((file) => !task.outputs.some((output) => (0,paths/* covers */.hU)(output.path, file)));
        const skills = task.skills.flatMap((name) => known.get(name)?.file ?? []);
        const materials = task.materials.map((file) => external_node_path_.posix.join(external_node_path_.posix.dirname(task.location.file), file));
        return ([...scripts, ...skills, ...materials]
            .filter((file) => files.isFile(file))
            .map(digestOf)
            .join() || undefined);
    };
}

;// CONCATENATED MODULE: ./build/src/playbook/load.js





















/** Reads a playbook and all its tasks and templates. Throws `InvalidPlaybook`, with every problem, if any is an error. */
function loadPlaybook(options) {
    const { root, vars = {}, requireInputs = false, maxTasks = policy/* DEFAULT_LIMITS */.dR.tasks } = options;
    const { name, dir, file } = (0,locate/* choosePlaybook */.ZJ)(root, options.name);
    const files = new playbook_files/* ProjectFiles */.d(root);
    const { findings } = files;
    const { project, variables } = (0,read_project/* readProject */.Wh)(files);
    const yaml = files.yaml(file) ?? files.blank({ file, line: 1 });
    yaml.expectKeys(schemas/* PLAYBOOK */.m9, (0,playbook_field/* idleKeys */.R)('partitionBy', 'seed_api_version', 'vars', 'plugins'));
    const sightings = discoverTasks(files, dir, name, yaml.get('tasks'));
    if (sightings.length > maxTasks) {
        yaml.error(`The playbook has ${sightings.length} tasks, and the limit is ${maxTasks}.`, 'Split it, or raise limits.tasks in .github/baton.yml.');
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    }
    const run = (0,read_settings/* readRunSettings */.xX)(yaml.get('run'));
    const inputs = (0,read_settings/* readInputs */.Ko)(yaml, vars, requireInputs);
    const defaults = (0,playbook_vars/* mergeVars */.Rc)(variables, (0,playbook_vars/* readVars */.nK)(yaml.get('variables')), inputs.defaults);
    const allVars = (0,playbook_vars/* mergeVars */.Rc)(defaults, inputs.given);
    const tasks = readStaticTasks(files, sightings, { defaults, given: inputs.given, workers: run.workers });
    const templates = readTemplates(files, dir);
    const skills = readSkills(files, dir, [...tasks, ...[...templates.values()].map(({ task }) => task)]);
    for (const template of templates.values())
        template.task = withSkillTools(template.task, skills);
    const playbook = {
        name,
        description: yaml.get('description').text()?.trim(),
        dir,
        file,
        project,
        vars: allVars,
        key: inputs.key,
        run,
        tasks: tasks.map((task) => withSkillTools(task, skills)),
        templates,
        skills,
        scripts: (0,dist/* globSync */.AZ)('scripts/**', { cwd: external_node_path_.join(root, dir) }).filter((script) => !files.has(script)),
        checks: (0,placeholders/* checksWithVars */.aj)((0,read_checks/* readChecks */.w)(yaml), allVars),
        goals: readGoals(files, dir, yaml.get('goals')).map((goal) => ({
            ...goal,
            checks: (0,placeholders/* checksWithVars */.aj)(goal.checks, allVars),
        })),
        hooks: (0,read_settings/* readHooks */.by)(yaml.get('hooks')),
        publishing: (0,read_settings/* readPublishing */.ER)(yaml.get('hooks')),
        sources: [],
        supportDigests: new Map(),
    };
    const digestSupport = supportDigester(files, dir, skills);
    const definitions = [
        ...playbook.tasks.map((task) => [task.id, task]),
        ...[...playbook.templates].map(([key, { task }]) => [key, task]),
    ];
    for (const [key, task] of definitions) {
        checkNames(files, playbook, task);
        const digest = digestSupport(task);
        if (digest)
            playbook.supportDigests.set(key, digest);
    }
    if (sightings.length + playbook.checks.length + playbook.goals.length === 0 && !findings.hasErrors) {
        yaml.error('The playbook has no tasks.', `Create ${dir}/tasks/<name>/${playbook_template/* TASK_FILE */.hP}.`);
    }
    for (const flow of ['workflow.js', 'playbook.js'].filter((each) => files.has(`${dir}/${each}`))) {
        findings.warn({ file: `${dir}/${flow}`, line: 1 }, 'JavaScript workflows are not run.', 'Baton runs playbook.yml and its tasks.');
    }
    if (findings.hasErrors)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    return { playbook, warnings: findings.all };
}
function readTemplates(files, dir) {
    const templates = new Map();
    const search = (parent) => {
        const folders = taskFolders(files, parent);
        for (const file of folders.map((folder) => `${folder}/${playbook_template/* TASK_FILE */.hP}`)) {
            const source = files.markdown(file);
            const params = files.has((0,playbook_template/* paramsFileOf */.ye)(file)) ? files.yaml((0,playbook_template/* paramsFileOf */.ye)(file)) : undefined;
            if (source)
                templates.set(file, (0,playbook_template/* readTemplate */.xV)(source, params));
        }
        for (const folder of files.foldersIn(parent).filter((each) => !external_node_path_.posix.basename(each).startsWith('_')))
            search(folder);
    };
    search(`${dir}/templates`);
    return templates;
}
/** The providers and templates that a task names must exist. */
function checkNames(files, playbook, { ai, materials, spawning, location }) {
    for (const { provider } of ai) {
        const hint = provider && (0,read_project/* providerHint */.Rw)(playbook.project, provider);
        if (hint)
            files.findings.warn(location, `There is no provider "${provider}".`, hint);
    }
    for (const material of materials.filter((each) => !(0,paths/* isGlob */.fg)(each) && !(0,placeholders/* hasPlaceholder */.Kc)(each))) {
        const file = external_node_path_.posix.join(external_node_path_.posix.dirname(location.file), material);
        if (!files.has(file))
            files.findings.warn(location, `The material ${file} is not there.`, 'Add it, or remove it from "materials".');
    }
    for (const template of [spawning?.template, ...(spawning?.listed ?? []).map((child) => child.template)]) {
        if (template === undefined || (0,placeholders/* hasPlaceholder */.Kc)(template) || files.has((0,playbook_template/* templateFile */.v3)(playbook, template)))
            continue;
        const names = [...playbook.templates.keys()].map((file) => external_node_path_.posix.basename(external_node_path_.posix.dirname(file)));
        files.findings.error(location, `There is no template ${(0,playbook_template/* templateFile */.v3)(playbook, template)}.`, (0,suggest/* didYouMean */.a)(template, names, 'Create it.'));
    }
}
function identifyPlaybook(root, name, vars) {
    const located = (0,locate/* choosePlaybook */.ZJ)(root, name);
    const yaml = new playbook_files/* ProjectFiles */.d(root).yaml(located.file);
    const { key, lacks } = yaml ? (0,read_settings/* readInputs */.Ko)(yaml, vars, false) : { key: undefined, lacks: [] };
    return { name: located.name, key, lacks };
}


/***/ }),

/***/ 7867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ unfilledIn),
/* harmony export */   Jj: () => (/* binding */ withVars),
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   aj: () => (/* binding */ checksWithVars)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7881);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5867);


const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const PLACEHOLDER_OR_VARIABLE = /\{\{(\w+)\}\}|\$\{CONVERGE_VAR_(\w+)\}|\$CONVERGE_VAR_(\w+)/g;
/** It differs from job to job, so it is filled in when a command runs. Paths start from there anyway. */
const PROJECT_DIR = 'projectDir';
/** Gives a task its vars, and fills in `{{name}}` from them, once. Unknown names stay as written. */
function withVars(task, vars) {
    const replace = (written, ...names) => {
        const name = names.slice(0, 3).find((each) => typeof each === 'string') ?? '';
        return name === 'taskId' ? task.id : ((0,_vars_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(vars, name) ?? written);
    };
    const fill = (text) => text.replace(PLACEHOLDER, (written, name) => replace(written, name));
    const fillPath = (text) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .normalisePath */ .qb)(text.replace(PLACEHOLDER_OR_VARIABLE, replace).replace(`{{${PROJECT_DIR}}}/`, ''));
    return { ...mapTexts(task, fill, fillPath), vars };
}
function checksWithVars(checks, vars) {
    const fill = (text) => text.replace(PLACEHOLDER, (written, name) => (0,_vars_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(vars, name) ?? written);
    return checks.map((check) => mapCheck(check, fill));
}
/** The names that a task's placeholders still ask for. */
function unfilledIn(task) {
    const names = new Set();
    const note = (text) => {
        for (const [, name = ''] of text.matchAll(PLACEHOLDER))
            names.add(name);
        return text;
    };
    mapTexts(task, note, note);
    return [...names].filter((name) => name !== PROJECT_DIR);
}
function hasPlaceholder(text) {
    return text.search(PLACEHOLDER) !== -1;
}
function mapTexts(task, fill, fillPath) {
    const { body, spawning, handoff } = task;
    return {
        ...task,
        alias: task.alias && fill(task.alias),
        title: fill(task.title),
        description: task.description && fill(task.description),
        dependsOn: task.dependsOn.map(fill),
        resetOnFail: task.resetOnFail.map(fill),
        tags: task.tags.map(fill),
        body: body.kind === 'shell'
            ? { ...body, script: fill(body.script) }
            : body.kind === 'agent'
                ? { ...body, prompt: fill(body.prompt) }
                : body,
        materials: task.materials.map(fillPath),
        protect: task.protect.map(fillPath),
        plan: task.plan && { ...task.plan, prompt: fill(task.plan.prompt) },
        verify: task.verify && {
            ...task.verify,
            criteria: task.verify.criteria.map(fill),
            rubrics: task.verify.rubrics.map((rubric) => ({ ...rubric, text: fill(rubric.text) })),
        },
        score: task.score && { ...task.score, cmd: fill(task.score.cmd) },
        inputs: task.inputs.map(fillPath),
        outputs: task.outputs.map((output) => ({ ...output, path: fillPath(output.path) })),
        checks: task.checks.map((check) => mapCheck(check, fill)),
        loop: task.loop && mapLoop(task.loop, fill),
        handoff: handoff && {
            ...handoff,
            artifact: fillPath(handoff.artifact),
            generate: handoff.generate && fill(handoff.generate),
        },
        spawning: spawning && {
            ...spawning,
            listed: spawning.listed.map((child) => ({
                ...child,
                id: fill(child.id),
                after: child.after.map(fill),
                vars: Object.fromEntries(Object.entries(child.vars).map(([name, value]) => [name, fill(value)])),
            })),
        },
    };
}
function mapCheck(check, fill) {
    return {
        ...check,
        id: fill(check.id),
        cmd: fill(check.cmd),
        description: check.description && fill(check.description),
    };
}
function mapLoop(loop, fill) {
    if (loop.kind === 'prompt')
        return { ...loop, prompt: fill(loop.prompt) };
    if (loop.kind === 'command')
        return { ...loop, cmd: fill(loop.cmd) };
    const haltWhen = loop.haltWhen.map((check) => mapCheck(check, fill));
    return { ...loop, haltWhen, waveCheck: loop.waveCheck && mapCheck(loop.waveCheck, fill) };
}


/***/ }),

/***/ 4055:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dR: () => (/* binding */ DEFAULT_LIMITS),
  CX: () => (/* binding */ POLICY_FILE),
  ON: () => (/* binding */ parsePolicy)
});

// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var diagnostics = __webpack_require__(7589);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/playbook/schema-parts.js
var schema_parts = __webpack_require__(3181);
;// CONCATENATED MODULE: ./build/src/playbook/policy-schema.js

const BUDGET = (0,schema_parts/* closed */.$h)('When a part is used up, the run pauses.', {
    usd: (0,schema_parts/* text */.Qq)('As agents report it. Default 50.'),
    tokens: (0,schema_parts/* text */.Qq)('Default 100,000,000.'),
    minutes: (0,schema_parts/* text */.Qq)('In bodies and checks. Default 1,440.'),
});
const LIMITS = (0,schema_parts/* closed */.$h)('', {
    tasks: (0,schema_parts/* integer */.nd)('In one run.'),
    'spawn-depth': (0,schema_parts/* integer */.nd)(''),
    rounds: (0,schema_parts/* integer */.nd)(''),
    'result-mib': (0,schema_parts/* integer */.nd)('The size of one uploaded result.'),
    'job-minutes': (0,schema_parts/* integer */.nd)('No task starts in the last tenth.'),
    'lost-jobs': (0,schema_parts/* integer */.nd)('Lost jobs before a task fails.'),
    'outage-retries': (0,schema_parts/* integer */.nd)("For a model's rate limits and outages."),
    'backoff-ms': (0,schema_parts/* integer */.nd)('The first pause.'),
});
const AGENTS = (0,schema_parts/* closed */.$h)('', {
    versions: (0,schema_parts/* byName */.nG)('CLI versions, by backend.', (0,schema_parts/* text */.Qq)('')),
    'trust-checkout': (0,schema_parts/* flag */.Jt)("Whether the checkout's hooks and MCP servers may run."),
});
const TRIGGERS = (0,schema_parts/* closed */.$h)('', {
    branches: (0,schema_parts/* list */.p_)('Where a push starts a run.'),
    directories: (0,schema_parts/* list */.p_)('For the app: the folders that hold .converge.'),
    workflow: (0,schema_parts/* text */.Qq)('For the app: the workflow to dispatch.'),
});
const NOTIFY = (0,schema_parts/* closed */.$h)('', {
    on: (0,schema_parts/* list */.p_)('', (0,schema_parts/* choice */.Yq)('', 'passed', 'failed', 'paused', 'cancelled')),
    format: (0,schema_parts/* choice */.Yq)('', 'auto', 'slack', 'json'),
});
const SPECS = (0,schema_parts/* closed */.$h)('', {
    paths: (0,schema_parts/* list */.p_)('Where a pushed spec starts a run.'),
    checks: (0,schema_parts/* list */.p_)('Commands that every spec must pass.'),
});
const AUTOFIX = (0,schema_parts/* closed */.$h)('', {
    workflows: (0,schema_parts/* list */.p_)('Names or files.'),
    checks: (0,schema_parts/* list */.p_)("In place of the failed steps' commands."),
    attempts: (0,schema_parts/* integer */.nd)('For each pull request. Default 3.'),
    protect: (0,schema_parts/* list */.p_)('In place of the tests and their configuration.'),
});
const HOLDOUT = (0,schema_parts/* closed */.$h)('', {
    repository: (0,schema_parts/* text */.Qq)('owner/name'),
    workflows: (0,schema_parts/* list */.p_)('The workflows that count as CI.'),
});
const KNOWLEDGE = (0,schema_parts/* closed */.$h)('', {
    'max-kib': (0,schema_parts/* integer */.nd)('The most that lessons may take up. Default 32.'),
    notes: (0,schema_parts/* list */.p_)("Folders of the project's own notes."),
});
const POLICY = (0,schema_parts/* closed */.$h)("Baton's policy for a repository: .github/baton.yml.", {
    version: { const: 1 },
    setup: (0,schema_parts/* list */.p_)('Commands that prepare each job.'),
    carry: (0,schema_parts/* list */.p_)('Globs of ignored files that travel between jobs.'),
    protect: (0,schema_parts/* list */.p_)('Globs that agents may not change.'),
    budget: BUDGET,
    agents: AGENTS,
    driver: (0,schema_parts/* choice */.Yq)('Who starts runs and reports.', 'workflow', 'app'),
    triggers: TRIGGERS,
    notify: NOTIFY,
    specs: SPECS,
    autofix: (0,schema_parts/* either */.gP)('Fix failed CI.', (0,schema_parts/* flag */.Jt)(''), AUTOFIX),
    holdout: (0,schema_parts/* either */.gP)('A private repository of scenarios.', (0,schema_parts/* text */.Qq)('owner/name'), HOLDOUT),
    knowledge: (0,schema_parts/* either */.gP)('Learn lessons from failed attempts.', (0,schema_parts/* flag */.Jt)(''), KNOWLEDGE),
    limits: LIMITS,
});

// EXTERNAL MODULE: ./build/src/playbook/text.js
var playbook_text = __webpack_require__(5858);
// EXTERNAL MODULE: ./build/src/playbook/vars.js
var vars = __webpack_require__(5867);
// EXTERNAL MODULE: ./build/src/playbook/yaml.js
var playbook_yaml = __webpack_require__(7266);
;// CONCATENATED MODULE: ./build/src/playbook/policy.js






const POLICY_FILE = '.github/baton.yml';
const DEFAULT_LIMITS = {
    tasks: 20_000,
    spawnDepth: 32,
    rounds: 200,
    resultMib: 500,
    jobMinutes: 360,
    lostJobs: 3,
    outageRetries: 6,
    backoffMs: 5_000,
};
/** Not every CLI reports a cost, so there is a cap on tokens and on time as well. */
const DEFAULT_BUDGET = { usd: 50, tokens: 100_000_000, minutes: 1_440 };
const SPEC_PATHS = ['docs/specs', 'docs/features/*/specs', 'docs/bugfixes'];
const FIX_ATTEMPTS = 3;
const VERSION = 1;
const KNOWLEDGE_KIB = 32;
const NOTES = ['docs/context', 'docs/discoveries'];
/** Reads the policy file's bytes, if there is such a file. Throws if it has errors. */
function parsePolicy(bytes) {
    const findings = new diagnostics/* Findings */.Fv();
    const yaml = (0,playbook_yaml/* readYaml */.g)(bytes ? (0,playbook_text/* decodeFile */.JG)(bytes, POLICY_FILE, findings) : '', POLICY_FILE, findings);
    if (!yaml)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    yaml.expectKeys(POLICY);
    const version = yaml.get('version');
    if ((version.integer(1) ?? VERSION) > VERSION)
        version.error(`This Baton reads version ${VERSION} of the policy.`, 'Upgrade Baton.');
    const policy = {
        setup: yaml.get('setup').texts(),
        carry: yaml.get('carry').texts().map(paths/* normalisePath */.qb),
        protect: readGlobs(yaml.get('protect')),
        budget: readNumbers(yaml.get('budget'), BUDGET, DEFAULT_BUDGET, (field) => field.amount()),
        agents: readAgents(yaml.get('agents')),
        driver: yaml.get('driver').oneOf('workflow', 'app') ?? 'workflow',
        triggers: readTriggers(yaml.get('triggers')),
        notify: readNotify(yaml.get('notify')),
        specs: readSpecs(yaml.get('specs')),
        autofix: readAutofix(yaml.get('autofix')),
        holdout: readHoldout(yaml.get('holdout')),
        knowledge: readKnowledge(yaml.get('knowledge')),
        limits: readNumbers(yaml.get('limits'), LIMITS, DEFAULT_LIMITS, (field) => field.integer(1)),
    };
    if (findings.hasErrors)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    return { policy, warnings: findings.all };
}
function readNumbers(field, keys, defaults, read) {
    field.expectKeys(keys);
    return Object.fromEntries(Object.entries(defaults).map(([name, value]) => [name, read(field.get(kebabCase(name))) ?? value]));
}
function readAgents(field) {
    field.expectKeys(AGENTS);
    for (const [, version] of field.get('versions').entries()) {
        if (!/^\w[\w.+-]*$/.test(version.text() ?? ''))
            version.error(`${version.name} is not a version.`, 'Write one such as 2.1.0.');
    }
    return { versions: (0,vars/* readVars */.nK)(field.get('versions')), trustCheckout: field.get('trust-checkout').flag() ?? false };
}
function readTriggers(field) {
    field.expectKeys(TRIGGERS);
    const list = (key, fallback) => field.get(key).isSet ? field.get(key).texts() : [fallback];
    return {
        branches: list('branches', '**'),
        directories: list('directories', '.').map(paths/* normalisePath */.qb),
        workflow: field.get('workflow').text()?.replace(/.*\//, '') ?? 'baton.yml',
    };
}
function readNotify(field) {
    field.expectKeys(NOTIFY);
    const on = field
        .get('on')
        .items()
        .flatMap((item) => item.oneOf('passed', 'failed', 'paused', 'cancelled') ?? []);
    return {
        on: field.get('on').isSet ? on : ['passed', 'failed', 'paused'],
        format: field.get('format').oneOf('auto', 'slack', 'json') ?? 'auto',
    };
}
function readSpecs(field) {
    field.expectKeys(SPECS);
    return {
        paths: field.get('paths').isSet ? readGlobs(field.get('paths')) : SPEC_PATHS,
        checks: field.get('checks').texts(),
    };
}
function readAutofix(field) {
    if (field.isMap)
        field.expectKeys(AUTOFIX);
    const named = field.get('workflows');
    const flag = field.isMap ? undefined : field.flag();
    return {
        workflows: named.isSet ? named.texts() : field.isSet ? (flag === false ? [] : ['*']) : undefined,
        checks: field.get('checks').texts(),
        attempts: field.get('attempts').integer(1) ?? FIX_ATTEMPTS,
        protect: field.get('protect').isSet ? readGlobs(field.get('protect')) : undefined,
    };
}
function readHoldout(field) {
    if (!field.isSet)
        return undefined;
    if (field.isMap)
        field.expectKeys(HOLDOUT);
    const named = field.isMap ? field.get('repository') : field;
    const repository = named.requiredText('Write it as owner/name.');
    if (repository && !/^\w[\w-]*\/[\w.-]+$/.test(repository))
        return named.error(`${named.name} is not a repository.`, 'Write it as owner/name. For a folder, use "baton holdout <folder>".');
    return repository
        ? { repository, workflows: field.get('workflows').isSet ? field.get('workflows').texts() : ['*'] }
        : undefined;
}
function readKnowledge(field) {
    if (field.isMap)
        field.expectKeys(KNOWLEDGE);
    else if (!field.flag())
        return undefined;
    return {
        mostBytes: (field.get('max-kib').integer(1) ?? KNOWLEDGE_KIB) * 1024,
        notes: field.get('notes').isSet ? readGlobs(field.get('notes')) : NOTES,
    };
}
function readGlobs(field) {
    return field.texts().map((glob) => (0,paths/* normalisePath */.qb)(glob.replace(/^\//, '')));
}
function kebabCase(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}


/***/ }),

/***/ 6390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ indexProducers)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4992);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7881);


/** Returns a way to find the tasks that output what an input names, without comparing every pair. */
function indexProducers(tasks) {
    const at = new Map();
    const below = new Map();
    for (const task of tasks) {
        for (const { path } of task.outputs.filter((output) => !output.deleted)) {
            const prefixes = literalPrefixes(path);
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(at, prefixes.pop() ?? '', { task, path });
            for (const prefix of prefixes)
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(below, prefix, { task, path });
        }
    }
    return (input) => {
        const prefixes = literalPrefixes(input);
        const near = [...prefixes.flatMap((prefix) => at.get(prefix) ?? []), ...(below.get(prefixes.at(-1) ?? '') ?? [])];
        const matching = near.filter(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(path, input) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(input, path));
        return [...new Set(matching.map(({ task }) => task))];
    };
}
/** `a/b/*.md` gives `''`, `a` and `a/b`. */
function literalPrefixes(pattern) {
    const parts = pattern.split('/');
    const wild = parts.findIndex(_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg);
    const literal = wild === -1 ? parts : parts.slice(0, wild);
    return ['', ...literal.map((_, index) => parts.slice(0, index + 1).join('/'))];
}


/***/ }),

/***/ 1233:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ readAgentSettings),
/* harmony export */   sR: () => (/* binding */ readTools),
/* harmony export */   ul: () => (/* binding */ readAgentChoices)
/* harmony export */ });
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2922);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8605);


/** Who does a task. Several entries, or several providers in one, are a ladder that later attempts climb. */
function readAgentChoices(owner) {
    const fallback = owner.get('agent').texts();
    const entries = owner.get('ai').items();
    if (entries.length === 0)
        return fallback.map((provider) => ({ provider }));
    return entries.flatMap((entry) => {
        if (typeof entry.value === 'string')
            return [{ provider: entry.value }];
        entry.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .AGENT */ .Sr, (0,_field_js__WEBPACK_IMPORTED_MODULE_0__/* .idleKeys */ .R)('maxRetries', 'options'));
        const providers = entry.get('provider').isSet ? entry.get('provider').texts() : fallback;
        const models = entry.get('model').texts();
        const timeoutMs = entry.get('timeoutMs').duration();
        const orAny = (names) => (names.length > 0 ? names : [undefined]);
        return orAny(providers).flatMap((provider) => orAny(models).map((model) => ({ provider, model, timeoutMs })));
    });
}
function readAgentSettings(front) {
    return {
        ai: readAgentChoices(front),
        allowedTools: readTools(front.get('allowed-tools')) ?? readTools(front.get('ai').get('allowedTools')),
        plan: readPlan(front.get('plan', 'planning')),
        materials: front.get('materials').texts(),
    };
}
/** A list, or one line such as `Read, Bash(git log:*)`. */
function readTools(field) {
    return field.isSet ? field.texts().flatMap((text) => text.match(/[^\s,()]+(?:\([^)]*\))?/g) ?? []) : undefined;
}
function readPlan(field) {
    if (!field.isMap)
        return field.flag() ? { prompt: '', output: 'plan.md' } : undefined;
    field.expectKeys(['prompt', 'output', 'outputPrompt']);
    const prompt = [field.get('prompt').text(), field.get('outputPrompt').text()].filter(Boolean).join('\n\n');
    return { prompt, output: field.get('output').text() ?? 'plan.md' };
}


/***/ }),

/***/ 5075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readCondition),
/* harmony export */   w: () => (/* binding */ readChecks)
/* harmony export */ });
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2922);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8605);


const SHAPE = 'Write it as "- id: <name>" with "cmd: <shell command>" below it.';
/** The checks under `checks`, or its older spelling. A check that cannot run is an error: dropping it would pass more. */
function readChecks(owner, hasJudge = false) {
    if (owner.get('checks').isSet && owner.get('tests').isSet) {
        owner.get('tests').error('"checks" and "tests" are two names for one list.', 'Put them all under "checks".');
    }
    return owner
        .get('checks', 'tests')
        .items()
        .flatMap((item, index) => hasJudge && item.get('type').value === 'ai' ? [] : (readCheck(item, `check-${index + 1}`) ?? []));
}
/** A loop's condition may also be a bare command. */
function readCondition(item, id) {
    return typeof item.value === 'string' && item.value.trim() ? { id, cmd: item.value } : readCheck(item, id);
}
function readCheck(item, fallbackId) {
    if (!item.isMap)
        return item.error(`${item.name} must be a mapping with an id and a cmd.`, SHAPE);
    const type = item.get('type').text();
    if (type === 'ai')
        return item
            .get('type')
            .error('A check of type "ai" can stand only among the checks of a TASK.md.', 'Move it there.');
    if (type === 'test')
        return item.get('type').error(`A check of type "${type}" cannot be run.`, SHAPE);
    item.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .CHECK */ .fi, (0,_field_js__WEBPACK_IMPORTED_MODULE_0__/* .idleKeys */ .R)('tags'));
    const cmd = item.get('cmd').requiredText(SHAPE);
    if (cmd === undefined)
        return undefined;
    return {
        id: item.get('id').text()?.trim() || fallbackId,
        cmd,
        at: item.get('cmd').location,
        description: item.get('description').text(),
        timeoutMs: item.get('timeoutMs').duration(),
    };
}


/***/ }),

/***/ 8487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ readPublishing),
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   by: () => (/* binding */ readHooks),
/* harmony export */   xX: () => (/* binding */ readRunSettings)
/* harmony export */ });
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2922);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8605);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4271);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5867);




function readRunSettings(run) {
    run.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .RUN */ .oq, {
        ...(0,_field_js__WEBPACK_IMPORTED_MODULE_0__/* .idleKeys */ .R)('mode', 'maxGoals', 'maxIterations'),
        resume: 'A run always resumes; --fresh starts over.',
        maxStallCount: 'Use run.stall.maxConsecutive.',
    });
    const stall = run.get('stall');
    stall.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .STALL */ .FI);
    return {
        maxTaskAttempts: run.get('maxTaskAttempts').integer(1) ?? 3,
        maxDurationMs: run.get('maxDuration').duration(),
        workers: run.get('workers').integer(1),
        maxStalls: stall.get('maxConsecutive').integer(0) ?? 2,
        stallBackoffMs: stall.get('backoffMs').integer(0) ?? 0,
    };
}
/** Settles the playbook's inputs against the values given. Those that it does not declare pass through. */
function readInputs(playbook, vars, required) {
    const inputs = playbook
        .get('inputs')
        .entries()
        .map(([name, field]) => {
        // A scalar is the input's description, not its default.
        if (field.isMap)
            field.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUT */ .bO);
        return { name, field, isRequired: field.get('required').flag() ?? false, fallback: field.get('default').text() };
    });
    const defaults = Object.fromEntries(inputs.flatMap(({ name, fallback }) => (fallback === undefined ? [] : [[name, fallback]])));
    const written = (0,_vars_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeVars */ .Rc)(defaults, vars);
    const expand = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [
        name,
        value.replace(/\$\{([\w-]+)\}/g, (reference, other) => Object.hasOwn(written, other) && other !== name ? (written[other] ?? '') : reference),
    ]));
    const lacking = inputs.filter(({ name, isRequired }) => isRequired && !(0,_vars_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(written, name));
    for (const { name, field } of required ? lacking : [])
        field.error(`The input "${name}" is required, and has no value.`, `Pass --var ${name}=<value>, or "vars" in the Action.`);
    const names = inputs.map(({ name }) => name);
    const keyName = playbook.get('key').text() ?? inputs.find(({ isRequired }) => isRequired)?.name;
    if (keyName !== undefined && !names.includes(keyName)) {
        playbook
            .get('key')
            .warn(`"key" names ${keyName}, which is not under "inputs".`, (0,_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(keyName, names, 'Declare it there.'));
    }
    return {
        defaults: expand(defaults),
        given: expand(vars),
        lacks: lacking.map(({ name }) => name),
        key: (keyName && (0,_vars_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(expand(written), keyName)) || undefined,
    };
}
function readHooks(list) {
    return list.items().flatMap((item, index) => {
        item.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .HOOK */ .cc);
        if (item.get('fn').get('builtin').isSet)
            return [];
        const on = item.get('on').requiredText('Use task:start, task:complete or task:fail.') &&
            item.get('on').oneOf('task:start', 'task:complete', 'task:fail');
        const cmd = item.get('fn').get('shell').requiredText('Write "fn: {shell: <command>}".');
        if (!on || !cmd)
            return [];
        const filter = item.get('filter');
        filter.expectKeys(['tags', 'taskIds']);
        return {
            id: item.get('id').text() ?? `hook-${index + 1}`,
            on,
            cmd,
            tags: [...item.get('tags').texts(), ...filter.get('tags').texts()],
            taskIds: [...item.get('taskIds').texts(), ...filter.get('taskIds').texts()],
            blocking: item.get('blocking').flag() ?? false,
        };
    });
}
/** Baton commits each task and opens a pull request anyway. The built-in hooks say how those read. */
function readPublishing(hooks) {
    const builtins = hooks.items().map((item) => item.get('fn'));
    const named = builtins.map((fn) => fn.get('builtin').oneOf('git-commit', 'pr-create'));
    const [commit, pull] = ['git-commit', 'pr-create'].map((name) => builtins[named.indexOf(name)]?.get('config'));
    commit?.expectKeys(['messageTemplate', 'skipClean']);
    pull?.expectKeys(['titleTemplate', 'bodyTemplate', 'labels', 'draft'], {
        baseBranch: 'The pull request targets the source branch.',
    });
    return {
        commit: commit?.get('messageTemplate').text(),
        title: pull?.get('titleTemplate').text(),
        body: pull?.get('bodyTemplate').text(),
        labels: pull?.get('labels').texts() ?? [],
        draft: pull?.get('draft').flag() ?? true,
    };
}


/***/ }),

/***/ 9844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ov: () => (/* binding */ readOutput),
  tN: () => (/* binding */ readOwnKeys),
  gv: () => (/* binding */ readTask)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(6591);
// EXTERNAL MODULE: ./build/src/playbook/field.js + 1 modules
var playbook_field = __webpack_require__(2922);
// EXTERNAL MODULE: ./build/src/playbook/markdown.js
var markdown = __webpack_require__(6580);
// EXTERNAL MODULE: ./build/src/playbook/read-agent.js
var read_agent = __webpack_require__(1233);
// EXTERNAL MODULE: ./build/src/playbook/read-checks.js
var read_checks = __webpack_require__(5075);
// EXTERNAL MODULE: ./build/src/playbook/schemas.js
var schemas = __webpack_require__(8605);
// EXTERNAL MODULE: ./build/src/playbook/vars.js
var vars = __webpack_require__(5867);
;// CONCATENATED MODULE: ./build/src/playbook/read-modes.js




const DEFAULT_MAX_WAVES = 10;
const WAVE_KEYS = ['max_waves', 'halt_when', 'wave_check'];
const SCRIPT_SEEDS = ['wbs', 'seeds', 'from_seed'];
/** The keys that each mode rules out, when it is written. */
const RULED_OUT = {
    task: ['spawn', 'converge'],
    leaf: ['spawn', 'converge'],
    spawner: ['converge'],
    converger: ['spawn'],
    gateway: ['spawn', 'converge', 'outputs'],
};
/** Whether a task loops, spawns or only waits for a review. */
function readModes(front) {
    const mode = front.get('mode').oneOf('task', 'leaf', 'spawner', 'converger', 'gateway');
    for (const key of mode ? RULED_OUT[mode] : []) {
        const field = front.get(key);
        if (field.items().length > 0)
            field.error(`A task with "mode: ${mode}" cannot have "${key}".`, 'Remove one of the two.');
    }
    const loop = readLoop(front.get('converge'));
    if (mode === 'converger' && !(loop?.kind === 'converger' && (loop.haltWhen.length > 0 || loop.waveCheck))) {
        front
            .get('mode')
            .error('This converger has nothing to tell it when to stop.', 'Add converge.halt_when or converge.wave_check.');
    }
    const spawns = mode === 'spawner' || ['spawn', 'spawns', 'seed'].some((key) => front.get(key).isSet);
    for (const key of SCRIPT_SEEDS.filter((each) => front.get(each).isSet))
        refuseScriptSeed(front.get(key));
    return { gateway: mode === 'gateway', loop, spawning: spawns ? readSpawning(front) : undefined };
}
function readLoop(field) {
    if (!field.isMap)
        return field.text()?.trim() ? { kind: 'prompt', prompt: field.text() ?? '' } : undefined;
    if (WAVE_KEYS.some((key) => field.get(key).isSet)) {
        field.expectKeys(WAVE_KEYS, (0,playbook_field/* idleKeys */.R)('prompt', 'cmd'));
        const waveCheck = field.get('wave_check');
        return {
            kind: 'converger',
            maxWaves: field.get('max_waves').integer(1) ?? DEFAULT_MAX_WAVES,
            haltWhen: field
                .get('halt_when')
                .items()
                .flatMap((item, index) => (0,read_checks/* readCondition */.s)(item, `halt-${index + 1}`) ?? []),
            waveCheck: waveCheck.isSet ? (0,read_checks/* readCondition */.s)(waveCheck, 'wave_check') : undefined,
        };
    }
    field.expectKeys(schemas/* LOOP */.hN);
    const cmd = field.get('cmd').text();
    const prompt = field.get('prompt').text();
    if (cmd)
        return { kind: 'command', cmd };
    if (prompt)
        return { kind: 'prompt', prompt };
    return field.error('"converge" does not say when the loop ends.', 'Give it a prompt, a cmd, halt_when or wave_check.');
}
function readSpawning(front) {
    const spawn = front.get('spawn');
    spawn.expectKeys(schemas/* SPAWN */._w);
    const minChildren = spawn.get('min_children').integer(0);
    const maxChildren = spawn.get('max_children').integer(0);
    if ((minChildren ?? 0) > (maxChildren ?? Number.POSITIVE_INFINITY)) {
        spawn.get('min_children').error('"spawn.min_children" is above "spawn.max_children".', 'Lower it.');
    }
    const seed = front.get('seed');
    if (seed.isSet && seed.get('mode').value !== 'cli')
        refuseScriptSeed(seed);
    return {
        minChildren,
        maxChildren,
        template: spawn.get('template').text(),
        apply: spawn.get('apply').oneOf('auto', 'manual') ?? 'auto',
        listed: front.get('spawns').items().flatMap(readListedChild),
        seed: seed.isSet,
    };
}
function readListedChild(item) {
    item.expectKeys(schemas/* CHILD */.$t, (0,playbook_field/* idleKeys */.R)('title', 'description'));
    const id = item.get('id').requiredText('Give the child an id.');
    const template = item.get('template').requiredText('Name a folder under templates/.');
    if (id === undefined || template === undefined)
        return [];
    const inherit = item.get('inherit_vars').flag() ?? true;
    return [{ id, template, vars: (0,vars/* readVars */.nK)(item.get('vars')), after: item.get('depends_on').texts(), inherit }];
}
function refuseScriptSeed(field) {
    field.error(`${field.name} asks for a JavaScript seed, which Baton does not run.`, 'Use "mode: spawner", and run "converge spawn <id> <template>" in the body.');
}

;// CONCATENATED MODULE: ./build/src/playbook/read-score.js

const HIGHER = ['max', 'maximize', 'maximise', 'higher', 'up'];
const LOWER = ['min', 'minimize', 'minimise', 'lower', 'down'];
const MOST_CANDIDATES = 20;
/** `baton.score` */
function readScore(field) {
    if (!field.isSet)
        return undefined;
    const shape = 'Write "score: {cmd: <command>, direction: max}", or min.';
    if (!field.isMap)
        return field.error(`${field.name} needs a command and a direction.`, shape);
    field.expectKeys(schemas/* SCORE */.N0);
    const cmd = field.get('cmd', 'command').requiredText(shape);
    const direction = field.get('direction').requiredText(shape) && field.get('direction').oneOf(...HIGHER, ...LOWER);
    const candidates = field.get('candidates').integer(1) ?? 1;
    if (candidates > MOST_CANDIDATES)
        field.get('candidates').error(`A wave may have at most ${MOST_CANDIDATES} candidates.`, 'Lower it.');
    if (!cmd || !direction)
        return undefined;
    return {
        cmd,
        direction: HIGHER.includes(direction) ? 'max' : 'min',
        target: field.get('target').number(),
        waves: field.get('waves').integer(1) ?? 10,
        plateau: field.get('plateau').integer(1) ?? 3,
        candidates,
    };
}

// EXTERNAL MODULE: ./build/src/playbook/sections.js
var sections = __webpack_require__(9957);
;// CONCATENATED MODULE: ./build/src/playbook/read-verify.js



const SCALES = [1, 10, 100];
const DEFAULT_THRESHOLD = 0.7;
const WHOLE_TASK = 'The work does all that the task asks.';
/** `baton.verify`: true or false, a list of criteria, or a mapping with `criteria` and the verifier's `ai`. */
function readVerify(field, body, byDefault) {
    if (field.isMap)
        field.expectKeys(schemas/* VERIFY */.k7);
    else if (!field.isList && !(field.flag() ?? byDefault))
        return undefined;
    const listed = (field.isList ? field : field.get('criteria')).texts();
    const criteria = listed.length > 0 ? listed : (0,sections/* criteriaOf */.pC)((0,sections/* blocksOf */.SH)(body)).map(({ text }) => text);
    return { criteria: criteria.length > 0 ? criteria : [WHOLE_TASK], rubrics: [], ai: (0,read_agent/* readAgentChoices */.ul)(field) };
}
/** Adds a task's checks of type `ai`. The scale is the smallest of 1, 10 and 100 that holds the threshold. */
function withRubrics(verify, checks) {
    const rubrics = checks.items().flatMap((item, index) => {
        if (item.get('type').value !== 'ai')
            return [];
        item.expectKeys(schemas/* RUBRIC */.yM);
        const text = item.get('rubric', 'check').requiredText('Say what the judge is to look for.');
        const threshold = item.get('threshold').number() ?? DEFAULT_THRESHOLD;
        const scale = threshold > 0 ? SCALES.find((top) => threshold <= top) : undefined;
        if (!scale)
            item.get('threshold').error('A threshold must be above 0, and at most 100.', 'Write one such as 0.8, 8 or 80.');
        return text && scale ? [{ id: item.get('id').text()?.trim() || `check-${index + 1}`, text, threshold, scale }] : [];
    });
    return rubrics.length > 0 ? { criteria: [], ai: [], ...verify, rubrics } : verify;
}

// EXTERNAL MODULE: ./build/src/playbook/suggest.js
var suggest = __webpack_require__(4271);
;// CONCATENATED MODULE: ./build/src/playbook/read-task.js












const KEYS = [...Object.keys(schemas/* TASK */.wn.properties), ...SCRIPT_SEEDS];
const IDLE_KEYS = {
    ...(0,playbook_field/* idleKeys */.R)('needs', 'requires', 'context', 'context-depth', 'correction-budget', 'diagnosis-hints', 'auto-converge'),
    ...(0,playbook_field/* idleKeys */.R)('materialization'),
    needs: 'To wait for other tasks, list them under depends_on.',
    executor: 'For a script, set "passthrough: true" and put it in the body.',
    blocking: 'A failed task always holds back its dependents.',
    'retry-full-body': 'Every retry gets the whole body.',
};
/** A slip in one of these would silently leave a task unchecked or out of order. */
const VITAL_KEYS = ['checks', 'outputs', 'inputs', 'depends_on', 'passthrough'];
const OUTPUT_NOTE = /\s+\((new|modified|deleted)\b[^()]*\)$/i;
/** Reads a task as written: its placeholders are unfilled and its edges unresolved. */
function readTask(id, { front, body }) {
    const modes = readModes(front);
    const handoff = readHandoff(front.get('handoff', 'review'));
    front.get('on-fail').expectKeys(['reset']);
    const task = {
        ...modes,
        id,
        alias: front.get('id').text()?.trim(),
        title: front.get('title', 'name').text()?.trim() || id,
        description: front.get('description').text()?.trim(),
        location: { file: front.location.file, line: 1 },
        dependsOn: front.get('depends_on', 'dependencies').texts(),
        needs: [],
        bodyFirst: false,
        body: { kind: 'none' },
        inputs: front.get('inputs').texts(),
        outputs: front.get('outputs').texts().map(readOutput),
        checks: (0,read_checks/* readChecks */.w)(front, true),
        vars: { ...otherKeysAsVars(front), ...(front.get('vars').isList ? {} : (0,vars/* readVars */.nK)(front.get('vars'))) },
        tags: front.get('tags').texts(),
        skills: [...front.get('skills').texts(), ...front.get('skill').texts()],
        ...(0,read_agent/* readAgentSettings */.Hu)(front),
        ...readOwnKeys(front.get('baton'), body),
        handoff,
        stub: readStub(front),
        resetOnFail: front.get('on-fail').get('reset').texts(),
    };
    const verify = withRubrics(task.verify, front.get('checks', 'tests'));
    if (task.score && (task.loop || task.spawning || task.gateway || verify))
        front
            .get('baton')
            .get('score')
            .error('A task with a score has waves of its own, and cannot also loop, spawn, be a gateway or be judged by a model.', 'Move that to a task of its own.');
    return withArtifact({ ...task, verify, body: readBody(front, body, task) });
}
/** The keys under `baton`. */
function readOwnKeys(own, body, verifies = false) {
    own.expectKeys(schemas/* OWN */.ZF);
    return {
        always: own.get('always').flag() ?? false,
        final: own.get('final').flag() ?? true,
        timeoutMs: own.get('timeout').duration(),
        protect: own.get('protect').texts(),
        verify: readVerify(own.get('verify'), body, verifies),
        score: readScore(own.get('score')),
    };
}
function readOutput(written) {
    return {
        path: written.replace(OUTPUT_NOTE, ''),
        deleted: OUTPUT_NOTE.exec(written)?.[1]?.toLowerCase() === 'deleted',
    };
}
/** What a person reviews must exist first. */
function withArtifact(task) {
    const { handoff, gateway, inputs, outputs } = task;
    if (!handoff)
        return task;
    if (gateway)
        return { ...task, inputs: [...new Set([...inputs, handoff.artifact])] };
    const others = outputs.filter((output) => output.path !== handoff.artifact);
    return { ...task, outputs: [...others, { path: handoff.artifact, deleted: false }] };
}
function readBody(front, text, task) {
    const passthrough = front.get('passthrough');
    if (task.gateway)
        return { kind: 'none' };
    if (passthrough.flag()) {
        const script = (0,markdown/* shellOf */.o)(text);
        if (script !== undefined)
            return { kind: 'shell', script };
        if (text)
            passthrough.error('The task is passthrough, but its body has no shell block.', 'Put the script in a ```bash fence.');
        return { kind: 'none' };
    }
    const prompt = text || front.get('prompt').text()?.trim() || '';
    const isBriefed = prompt ||
        task.skills.length > 0 ||
        task.handoff?.generate ||
        task.score ||
        (task.description && task.outputs.length > 0);
    return isBriefed ? { kind: 'agent', prompt } : { kind: 'none' };
}
function readHandoff(field) {
    if (!field.isSet)
        return undefined;
    field.expectKeys(schemas/* HANDOFF */.rT, (0,playbook_field/* idleKeys */.R)('skill'));
    const artifact = field.get('artifact').requiredText('Name the file that the reviewer reads.');
    if (artifact === undefined)
        return undefined;
    return {
        artifact,
        format: field.get('format').oneOf('md', 'html'),
        generate: field.get('generate', 'prompt').text(),
    };
}
function readStub(front) {
    front.get('stub').expectKeys(['cmd'], (0,playbook_field/* idleKeys */.R)('cleanup'));
    const script = front.get('cmd').text();
    const file = script && external_node_path_.posix.join(external_node_path_.posix.dirname(front.location.file), 'scripts', script);
    return front.get('stub').get('cmd').text() ?? (file && `python3 "$CONVERGE_WORKSPACE"/${(0,shell_quote.quote)([file])}`);
}
function otherKeysAsVars(front) {
    const others = front.entries().filter(([key]) => !KEYS.includes(key));
    for (const [key, field] of others) {
        const meant = field.isList || key.length > 8 ? (0,suggest/* nearest */.p)(key, VITAL_KEYS) : undefined;
        if (Object.hasOwn(IDLE_KEYS, key))
            field.warn(`${field.name} has no effect.`, IDLE_KEYS[key] ?? '');
        else if (meant)
            field.warn(`${field.name} is not a known key, so it only becomes a var.`, `Did you mean "${meant}"?`);
    }
    return (0,vars/* asVars */.zM)(others.filter(([key]) => !Object.hasOwn(IDLE_KEYS, key)));
}


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4992);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4271);



/** Suggestions cost a pass over all names each, and after this many faults nobody reads them. */
const MOST_SUGGESTIONS = 50;
/** Finds tasks by id, front matter id, name without the number, dotted path or `tag:`, in that order. */
class References {
    #tasks;
    #byName;
    #suggestions = 0;
    constructor(tasks) {
        this.#tasks = tasks;
    }
    /** Where a name fits several tasks, a sibling of `from` is the one that is meant. */
    resolve(written, from) {
        const reference = written.normalize('NFC');
        if (reference.startsWith('tag:')) {
            const tasks = this.#named(`tag:${reference.slice(4).trim()}`);
            return tasks.length > 0 ? { tasks } : this.#unknown(reference, `No task has the tag in "${reference}".`);
        }
        const direct = this.#candidates(reference, from);
        const found = direct.length > 0 ? direct : this.#byPath(reference.split(/\/tasks\/|[./]/));
        const siblings = found.filter((task) => from && task.parent === from.parent);
        const tasks = siblings.length > 0 ? siblings : found;
        if (tasks.length === 1)
            return { tasks };
        if (tasks.length === 0)
            return this.#unknown(reference, `There is no task "${reference}".`);
        return {
            problem: `"${reference}" could be any of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(tasks.map(({ id }) => id))}.`,
            hint: 'Use the full id.',
        };
    }
    #candidates(name, from) {
        const exact = this.#tasks.get(name);
        if (exact)
            return [exact];
        const others = (kind) => this.#named(`${kind}:${name}`).filter((task) => task !== from);
        return others('alias').length > 0 ? others('alias') : others('short');
    }
    #byPath(names) {
        const fitting = (name) => ['id', 'alias', 'short'].flatMap((kind) => this.#named(`${kind}:${name}`));
        const [first = '', ...rest] = names;
        let reached = new Set(rest.length > 0 ? fitting(first) : []);
        for (const name of rest) {
            const parents = new Set([...reached].map((task) => task.id));
            reached = new Set(fitting(name).filter((task) => parents.has(task.parent ?? '')));
        }
        return [...reached];
    }
    #named(key) {
        this.#byName ??= indexByName(this.#tasks.values());
        return this.#byName.get(key) ?? [];
    }
    #unknown(reference, problem) {
        const keys = this.#suggestions++ < MOST_SUGGESTIONS ? [...(this.#byName?.keys() ?? [])] : [];
        const names = keys.filter((key) => key.startsWith('tag:') === reference.startsWith('tag:'));
        const guess = (0,_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(reference, names.map((key) => key.replace(/^(?:id|alias|short):/, '')), '');
        return { problem, hint: guess || `The tasks are: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)([...this.#tasks.keys()], 10)}.` };
    }
}
function indexByName(tasks) {
    const index = new Map();
    for (const task of tasks) {
        const { id, alias = id, tags } = task;
        const keys = [
            `id:${id}`,
            `alias:${alias}`,
            `short:${id.replace(/^\d+[a-z]?[-_. ]+/, '')}`,
            ...tags.map((tag) => `tag:${tag}`),
        ];
        for (const key of new Set(keys))
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(index, key.normalize('NFC'), task);
    }
    return index;
}


/***/ }),

/***/ 3181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ closed),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pq: () => (/* binding */ mapping)
/* harmony export */ });
/** Just enough to write JSON Schemas with. The readers take any scalar as text, and a lone value as a list of one. */
function text(description) {
    return { description, type: ['string', 'number', 'boolean', 'null'] };
}
function flag(description) {
    return { description, type: 'boolean' };
}
function number(description, minimum) {
    return { description, type: 'number', minimum };
}
function integer(description, minimum = 1) {
    return { description, type: 'integer', minimum };
}
function duration(description) {
    return { description: `${description} Such as 90s or 1h30m, or milliseconds.`, type: ['string', 'integer'] };
}
function choice(description, ...values) {
    return { description, enum: values };
}
function either(description, ...schemas) {
    return { description, anyOf: schemas };
}
function list(description, item = text('')) {
    return either(description, { type: ['array', 'null'], items: item }, item);
}
function byName(description, value = {}) {
    return { description, type: ['object', 'null'], additionalProperties: value };
}
/** Other keys are allowed, as the readers only warn of them. */
function mapping(description, properties) {
    return { description, type: 'object', properties };
}
function closed(description, properties) {
    return { ...mapping(description, properties), additionalProperties: false };
}


/***/ }),

/***/ 8605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $T: () => (/* binding */ INLINE_KEYS),
/* harmony export */   $t: () => (/* binding */ CHILD),
/* harmony export */   FI: () => (/* binding */ STALL),
/* harmony export */   N0: () => (/* binding */ SCORE),
/* harmony export */   Py: () => (/* binding */ ENTRY),
/* harmony export */   Sr: () => (/* binding */ AGENT),
/* harmony export */   ZF: () => (/* binding */ OWN),
/* harmony export */   _w: () => (/* binding */ SPAWN),
/* harmony export */   bO: () => (/* binding */ INPUT),
/* harmony export */   cc: () => (/* binding */ HOOK),
/* harmony export */   fi: () => (/* binding */ CHECK),
/* harmony export */   hN: () => (/* binding */ LOOP),
/* harmony export */   k7: () => (/* binding */ VERIFY),
/* harmony export */   m9: () => (/* binding */ PLAYBOOK),
/* harmony export */   oq: () => (/* binding */ RUN),
/* harmony export */   rT: () => (/* binding */ HANDOFF),
/* harmony export */   wn: () => (/* binding */ TASK),
/* harmony export */   yM: () => (/* binding */ RUBRIC)
/* harmony export */ });
/* harmony import */ var _schema_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3181);

/** The keys of every file that people write. The readers accept these keys and no others, and `schemas/` is made from them. */
const CHECK = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('A shell command that must exit 0.', {
    id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its name in reports.'),
    cmd: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('It runs in bash, at the project root.'),
    description: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What it proves.'),
    timeoutMs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('Default 10m.'),
    type: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('"ai" for a check that a model judges.'),
});
const RUBRIC = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('A check that a model judges.', {
    id: CHECK.properties.id,
    type: { const: 'ai' },
    description: CHECK.properties.description,
    rubric: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What the judge is to look for.'),
    check: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for rubric.'),
    threshold: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai)('The least score that passes, such as 0.8, 8 or 80.', 0),
});
const AGENT = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('Who does the work.', {
    provider: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('A provider of the project file, or several for later attempts to climb.'),
    model: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('As the CLI names it.'),
    timeoutMs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('For one call.'),
    allowedTools: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for allowed-tools.'),
});
const ai = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Who does the work. Later attempts climb a list.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), AGENT));
const agent = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Short for ai.provider.');
const SCORE = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('A number to improve, wave by wave.', {
    cmd: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The last line that it prints must hold one number.'),
    command: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for cmd.'),
    direction: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('max or min.'),
    target: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The task passes on reaching it.'),
    waves: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The most waves. Default 10.'),
    plateau: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The most waves in a row with no gain. Default 3.'),
    candidates: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('How many jobs try each wave.'),
});
const VERIFY = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('', { criteria: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("By default, the body's acceptance criteria."), ai, agent });
const OWN = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)("Baton's own keys.", {
    always: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Run the body even if the checks hold.'),
    final: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('False if the outputs and checks need not hold at the end.'),
    timeout: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('For the body and each check.'),
    protect: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('More globs that agents may not change.'),
    verify: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Have a fresh agent judge criteria.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), { type: 'array' }, VERIFY),
    score: SCORE,
});
const HANDOFF = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('Once its checks pass, the task waits for a review.', {
    artifact: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The file that the reviewer reads.'),
    format: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'md', 'html'),
    generate: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What the agent is to put in it.'),
    prompt: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for generate.'),
});
const condition = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), CHECK);
const LOOP = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    prompt: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Asks the agent whether the loop is done.'),
    cmd: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Ends the loop by printing "done".'),
    max_waves: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Default 10.'),
    halt_when: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Ends the loop when all of these pass.', condition),
    wave_check: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Exit 0 ends the loop, and 2 gives up.', condition),
});
const SPAWN = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('Makes the task a spawner.', {
    template: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For manifest rows that name none.'),
    min_children: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('', 0),
    max_children: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('', 0),
    apply: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('When the manifest is applied.', 'auto', 'manual'),
});
const CHILD = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    template: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A folder under templates/.'),
    vars: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)(''),
    depends_on: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    inherit_vars: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''),
});
const checks = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('What proves it done.', CHECK);
const shared = {
    title: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For people and prompts.'),
    description: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For people and prompts.'),
    prompt: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('In place of the body.'),
    inputs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Paths or globs that must exist first. They also order tasks.'),
    outputs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Paths or globs that must exist afterwards. "path (deleted)" must not.'),
    checks,
    skill: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for skills.'),
    agent,
    ai,
    vars: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Values for {{name}} and $CONVERGE_VAR_NAME.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)(''), { type: 'array' }),
    tags: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('For selection, hooks and tag: references.'),
};
const dependsOn = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('The tasks that it waits for.');
const TASK = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('The front matter of a TASK.md. Any other key is a var.', {
    ...shared,
    id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for references.'),
    name: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for title.'),
    passthrough: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Run the body's shell fences, and no agent."),
    checks: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('What proves it done.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', CHECK, RUBRIC)),
    tests: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for checks.', CHECK),
    depends_on: dependsOn,
    dependencies: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for depends_on.'),
    'on-fail': (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { reset: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("Tasks to do again between this one's attempts.") }),
    skills: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Skills to put in the prompt.'),
    handoff: HANDOFF,
    review: HANDOFF,
    stub: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { cmd: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What "run --stub" runs in place of the body.') }),
    cmd: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("A Python stub in the task's scripts/."),
    'allowed-tools': (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("In Claude Code's names."),
    plan: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('The agent plans first.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), { type: 'object' }),
    planning: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Another name for plan.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), { type: 'object' }),
    materials: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("Files beside the task's own, to copy for each attempt."),
    mode: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'task', 'leaf', 'spawner', 'converger', 'gateway'),
    converge: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Repeats the body in waves.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), LOOP),
    spawn: SPAWN,
    spawns: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Children to spawn.', CHILD),
    seed: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('The agent spawns the children.', { mode: { const: 'cli' } }),
    baton: OWN,
});
const INLINE_KEYS = Object.keys(shared);
const ENTRY = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)("Its keys replace those of the task's file.", {
    path: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A folder under tasks/.'),
    id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for path.'),
    name: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for path.'),
    file: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("The task's file, from the playbook's folder."),
    depends_on: dependsOn,
    ...shared,
});
const STALL = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    maxConsecutive: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Waves without progress that fail a loop. Default 2.', 0),
    backoffMs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The pause after one.', 0),
});
const RUN = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    maxTaskAttempts: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Runs of a body before its task fails. Default 3.'),
    maxDuration: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('After this long in bodies and checks, the run pauses.'),
    workers: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Tasks at once. Above 1, siblings are not chained.'),
    stall: STALL,
});
const INPUT = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { description: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), required: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), default: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), type: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('') });
const HOOK = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    on: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('task:start, task:complete or task:fail.'),
    fn: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { shell: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), builtin: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'git-commit', 'pr-create'), config: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('') }),
    tags: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    taskIds: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    filter: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { tags: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''), taskIds: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('') }),
    blocking: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Its failure fails the task.'),
});
const PLAYBOOK = (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('A playbook.yml.', {
    name: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    description: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its first sentence titles the pull request.'),
    tasks: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Which tasks run, and in what order. By default, all.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), ENTRY)),
    run: RUN,
    goals: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Their checks must pass on the final tree.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { id: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), description: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), checks, depends_on: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('') })),
    checks: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Run on the final tree.', CHECK),
    inputs: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('Given with --var.', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its description.'), INPUT)),
    key: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The input that tells runs apart.'),
    hooks: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('', HOOK),
    variables: (0,_schema_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('Default vars for every task.'),
});


/***/ }),

/***/ 9957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   i2: () => (/* binding */ LABEL_LEVEL),
/* harmony export */   pC: () => (/* binding */ criteriaOf)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5251);

const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true }).disable('inline');
/** A line such as `**Test plan**` or `Test plan:` heads what follows it, up to any other heading. */
const LABEL = /^(?:(\*\*|__)[^*_\n]{1,60}\1:?|[\p{L} ]{1,40}:)$/u;
const LABEL_LEVEL = 7;
const CRITERIA = /^(?:acceptance(?! test plan)|(?:success|completion|exit|done) criteria|criteria\b|definition of done|done when|acs?$)/;
const FALLBACK_CRITERIA = /^(?:functional )?requirements$/;
const OTHER_SECTION = /^(?:notes?|constraints|tests?(?: plan)?|testing|smoke tests?|out of scope|non goals|approach|edge cases|(?:affected )?files|depend\w+(?: on)?|status|references|open questions)\b/;
const LIST_MARKER = /^\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]?\]\s*)?/;
function blocksOf(markdown) {
    const lines = markdown.split('\n');
    const tokens = parser.parse(markdown, {});
    return tokens.flatMap((token, index) => {
        if (!token.map || token.level !== (token.type === 'list_item_open' ? 1 : 0))
            return [];
        const line = token.map[0] + 1;
        const text = lines
            .slice(...token.map)
            .join('\n')
            .trim();
        switch (token.type) {
            case 'heading_open':
                return [{ kind: 'heading', level: Number(token.tag.slice(1)), line, text: tokens[index + 1]?.content ?? '' }];
            case 'list_item_open':
                return [{ kind: 'item', line, text: text.replace(LIST_MARKER, '') }];
            case 'fence':
                return [{ kind: 'fence', language: token.info.trim().toLowerCase(), line, text: token.content.trimEnd() }];
            case 'table_open':
                return [{ kind: 'table', rows: rowsOf(tokens, index), line, text }];
            case 'paragraph_open':
            case 'blockquote_open':
                return [
                    LABEL.test(text) ? { kind: 'heading', level: LABEL_LEVEL, line, text } : { kind: 'paragraph', line, text },
                ];
            default:
                return [];
        }
    });
}
/** What stands under each heading whose words match. They are given in lower case, without numbering or markup. */
function sectionsOf(blocks, words) {
    return under(blocks, words, () => true).filter(({ kind }) => kind !== 'heading');
}
function under(blocks, words, mayClose) {
    let openLevel;
    const title = blocks.find((block) => block.kind === 'heading');
    return blocks.filter((block) => {
        if (block.kind !== 'heading')
            return openLevel !== undefined;
        if (openLevel !== undefined && (block.level > openLevel || !mayClose(block)))
            return true;
        const isTitle = block === title && block.level === 1;
        openLevel = !isTitle && words.test(wordsOf(block.text)) ? block.level : undefined;
        return false;
    });
}
function wordsOf(markdown) {
    return (markdown.toLowerCase().match(/\p{L}+/gu) ?? []).join(' ');
}
/** Acceptance criteria. One that is missed would never be judged, so each item, row and paragraph there is one. */
function criteriaOf(blocks) {
    const mayClose = ({ level, text }) => level < LABEL_LEVEL || OTHER_SECTION.test(wordsOf(text));
    const named = under(blocks, CRITERIA, mayClose);
    const section = named.length > 0 ? named : under(blocks, FALLBACK_CRITERIA, mayClose);
    return section.flatMap((block, index) => {
        const [before, after] = [section[index - 1], section[index + 1]];
        const isLeadIn = (each) => each?.kind === 'heading' || (each?.kind === 'paragraph' && /:[*_]*$/.test(each.text));
        const lead = before && isLeadIn(before) ? `${before.text}\n` : '';
        switch (block.kind) {
            case 'table':
                return block.rows.slice(1).map((cells, row) => ({
                    kind: 'item',
                    line: block.line + row + 2,
                    text: cells.filter((cell) => /\p{L}/u.test(cell)).join(': '),
                }));
            case 'fence':
                return [{ kind: 'item', line: block.line, text: `${lead}\`\`\`${block.language}\n${block.text}\n\`\`\`` }];
            case 'item':
                return block.text ? [block] : [];
            default:
                if ((isLeadIn(block) && after && after.kind !== 'heading') || /^\W*smoke test/i.test(block.text))
                    return [];
                return [{ ...block, text: block.kind === 'heading' ? block.text : lead + block.text }];
        }
    });
}
function rowsOf(tokens, start) {
    const rows = [];
    for (let index = start, token = tokens[index]; token && token.type !== 'table_close'; token = tokens[++index]) {
        if (token.type === 'tr_open')
            rows.push([]);
        if (token.type === 'inline')
            rows.at(-1)?.push(token.content);
    }
    return rows;
}


/***/ }),

/***/ 9395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ parseTemplate),
/* harmony export */   eK: () => (/* binding */ renderTask),
/* harmony export */   fm: () => (/* binding */ childVars),
/* harmony export */   hP: () => (/* binding */ TASK_FILE),
/* harmony export */   v3: () => (/* binding */ templateFile),
/* harmony export */   xV: () => (/* binding */ readTemplate),
/* harmony export */   ye: () => (/* binding */ paramsFileOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7589);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6580);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7881);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7867);
/* harmony import */ var _read_task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9844);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5867);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7266);








const TASK_FILE = 'TASK.md';
const PARAMS_FILE = 'PARAMS.yml';
const FITS = { string: /(?:)/, number: /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i, boolean: /^(?:true|false)$/ };
/** The file that a spawn's `template` stands for: a name under templates/, or a path from the project root. */
function templateFile({ dir }, reference) {
    const isPath = /\/|\.md$|^\.converge/.test(reference);
    const written = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .normalisePath */ .qb)(isPath ? reference : `${dir}/templates/${reference}`);
    return written.endsWith('.md') ? written : `${written}/${TASK_FILE}`;
}
function parseTemplate(text, file, paramsText) {
    const findings = new _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .Findings */ .Fv();
    const source = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .readMarkdown */ .k)(text, file, findings);
    const params = paramsText === undefined ? undefined : (0,_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .readYaml */ .g)(paramsText, paramsFileOf(file), findings);
    return { template: source && readTemplate(source, params), diagnostics: findings.all };
}
function paramsFileOf(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), PARAMS_FILE);
}
function readTemplate(source, paramsFile) {
    const params = { ...declaredVars(source.front.get('vars')), ...(paramsFile && declaredParams(paramsFile)) };
    return { task: (0,_read_task_js__WEBPACK_IMPORTED_MODULE_5__/* .readTask */ .gv)('{{taskId}}', source), params: Object.keys(params).length > 0 ? params : undefined };
}
/** A child's vars. A template that declares any takes only those. */
function childVars({ task, params }, offered) {
    const { explicit, inherited, wave, execDir } = offered;
    // A `wave` that is not a number is the author's own var, and not the loop's counter.
    const counter = /^\d*$/.test(inherited.wave ?? '') ? { wave: String(wave) } : {};
    if (!params)
        return { vars: (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeVars */ .Rc)(task.vars, inherited, counter, explicit), missing: [], invalid: [] };
    const given = (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeVars */ .Rc)(inherited, counter, { exec_dir: execDir }, explicit);
    const chosen = Object.entries(params).map(([name, param]) => ({
        ...param,
        name,
        value: (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(given, name) || (param.default ?? (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(task.vars, name)),
    }));
    const values = chosen.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]]));
    return {
        vars: (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeVars */ .Rc)(task.vars, Object.fromEntries(values)),
        missing: chosen.filter(({ required, value }) => required && !value).map(({ name }) => name),
        invalid: chosen
            .filter(({ type, value }) => type && value && !FITS[type].test(value))
            .map(({ name, type, value }) => `${name} must be a ${type}, not ${JSON.stringify(value)}.`),
    };
}
function renderTask({ task }, { id, parent, vars }) {
    return (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .withVars */ .Jj)({ ...task, id, parent, template: task.location.file }, vars);
}
function declaredVars(field) {
    const names = field.isList ? field.texts() : field.entries().map(([name]) => name);
    const defaults = field.isList ? {} : (0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .readVars */ .nK)(field);
    return Object.fromEntries(names.map((name) => [name, { required: !(0,_vars_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(defaults, name) }]));
}
function declaredParams(file) {
    file.expectKeys(['params']);
    return Object.fromEntries(file
        .get('params')
        .entries()
        .map(([name, field]) => {
        field.expectKeys(['type', 'required', 'default', 'description']);
        const type = field.get('type').oneOf('string', 'number', 'boolean');
        return [name, { type, required: field.get('required').flag() ?? false, default: field.get('default').text() }];
    }));
}


/***/ }),

/***/ 1069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TZ: () => (/* binding */ usualInstallCommand),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   oY: () => (/* binding */ usualTestCommand)
/* harmony export */ });
/* unused harmony exports READ_MANIFESTS, MANIFESTS */
/* harmony import */ var _journal_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2686);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9294);



const PACKAGE_MANAGERS = {
    'pnpm-lock.yaml': 'pnpm test',
    'yarn.lock': 'yarn test',
    'bun.lock': 'bun run test',
    'bun.lockb': 'bun run test',
};
const PYTHON = ['pytest.ini', 'pyproject.toml', 'setup.py', 'setup.cfg', 'tox.ini', 'requirements.txt'];
const PYTHON_RUNNERS = { 'uv.lock': 'uv run pytest', 'poetry.lock': 'poetry run pytest' };
const OTHERS = {
    'Cargo.toml': 'cargo test',
    'go.mod': 'go test ./...',
    gradlew: './gradlew test',
    'build.gradle': 'gradle test',
    'build.gradle.kts': 'gradle test',
    mvnw: './mvnw test',
    'pom.xml': 'mvn test',
    'Package.swift': 'swift test',
    'mix.exs': 'mix test',
    'deno.json': 'deno test',
    '.rspec': 'bundle exec rspec',
};
const INSTALLS = {
    'package-lock.json': 'npm ci',
    'pnpm-lock.yaml': 'corepack enable && pnpm install --frozen-lockfile',
    'yarn.lock': 'corepack enable && yarn install',
    'bun.lock': 'npm install --global bun && bun install --frozen-lockfile',
    'package.json': 'npm install --no-package-lock',
    'uv.lock': 'pipx install uv && uv sync --locked',
    'poetry.lock': 'pipx install poetry && poetry install',
    'requirements.txt': 'pip install -r requirements.txt',
    'pyproject.toml': 'pip install --editable . pytest',
    'Gemfile.lock': 'bundle install',
};
/** Those whose contents count, and all whose presence does. */
const READ_MANIFESTS = ['package.json', 'Makefile'];
const MANIFESTS = [
    ...READ_MANIFESTS,
    ...PYTHON,
    ...Object.keys({ ...PACKAGE_MANAGERS, ...PYTHON_RUNNERS, ...OTHERS }),
];
function usualTestCommand(files) {
    const by = (commands) => commandFor(files, commands);
    const script = readManifest(files)?.scripts?.test;
    if (typeof script === 'string' && !script.includes('no test specified'))
        return by(PACKAGE_MANAGERS) ?? 'npm test';
    if (/^test\s*:(?!=)/m.test(textOf(files, 'Makefile')))
        return 'make test';
    return by(OTHERS) ?? (PYTHON.some((file) => files.isFile(file)) ? (by(PYTHON_RUNNERS) ?? 'pytest') : undefined);
}
/** A package.json, if it can be read. */
function readManifest(files, file = 'package.json') {
    return ((0,_journal_format_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(textOf(files, file)) ?? undefined);
}
function textOf({ root }, file) {
    return (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessGone */ .Wi)(() => (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(`${root}/${file}`)) ?? '';
}
function usualInstallCommand(files) {
    return commandFor(files, INSTALLS);
}
function commandFor(files, commands) {
    return Object.entries(commands).find(([file]) => files.isFile(file))?.[1];
}


/***/ })

};
