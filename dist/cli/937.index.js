export const id = 937;
export const ids = [937];
export const modules = {

/***/ 27468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ markStatus),
/* harmony export */   P9: () => (/* binding */ snapshot),
/* harmony export */   ai: () => (/* binding */ journalEvent),
/* harmony export */   fO: () => (/* binding */ incident),
/* harmony export */   gk: () => (/* binding */ finding),
/* harmony export */   rZ: () => (/* binding */ waiver),
/* harmony export */   wl: () => (/* binding */ workEvent)
/* harmony export */ });
/* unused harmony exports budget, perJob */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32716);
/* harmony import */ var _policy_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76701);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40255);



const id = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().min(1);
const count = zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().nonnegative();
const vars = zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const objectId = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);
/** How a command ended. `output` is the head and tail of both streams. */
const exit = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), timedOut: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), output: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), ms: count });
const checkResult = exit.extend({
    id,
    cmd: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Set on a check that failed at a join or the gate, and then held twice in a row: how it failed. */
    flaky: exit.optional(),
});
/** The ignored paths that a body wrote, from the top of the repository, by whether they were there before it ran. */
const ignoredWrites = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    created: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    changed: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Ignored paths from before the body that it removed or made publishable. */
    cleared: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** Each file that it wrote there. Absent if there are too many, and all that the paths hold then counts. */
    files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
});
/** The files that failed checks need and a clone would lack, each with the agent's task that wrote it and why git leaves it out. */
const unpublished = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), task: id, problem: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
/** What was found when a task's outputs and checks were tested. */
const evidence = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    outputs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), problem: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    checks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(checkResult),
    unpublished: unpublished.optional(),
});
const finding = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** Set where it is a check of type `ai`. */
    check: id.optional(),
    criterion: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['pass', 'fail', 'needs-person']),
    evidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
});
/** A wave's score, or with no `wave`, that of the files before any. `problem` says why there is no `value`. */
const scoring = {
    task: id,
    wave: count.optional(),
    value: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    problem: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    kept: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    /** What the wave changed, and what its agent said of that. */
    files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    said: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    ms: count,
};
const lesson = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    wrong: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    worked: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    task: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    checks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
const spawn = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id,
    template: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** The template itself, when it is not one of the playbook's. */
    source: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), params: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }).optional(),
    vars,
    inherited: vars,
    wave: count,
    after: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const edge = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id, reason: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['declared', 'input', 'order']), via: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() });
/** A working tree as two git trees: the files that are published, and the ignored files that are carried between jobs. */
const snapshot = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ files: objectId, carried: objectId });
const job = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** The job's value in the matrix. */
    name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    hooks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['project:start', 'project:complete', 'project:fail'])),
    /** Passed tasks to check again before anything builds on them. */
    join: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id),
    /** Chains of tasks. Each task in a lane builds on the one before; lanes are independent. */
    lanes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id)),
    /** Whether the job may run the last gate, should it get that far. */
    gate: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    /** Set, from 1, where several jobs try the same wave. */
    candidate: count.optional(),
});
const amount = zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nonnegative();
const budget = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ usd: amount, tokens: amount, minutes: amount });
/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
const usage = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ inputTokens: count.optional(), outputTokens: count.optional(), usd: amount.optional() });
/** A check that a task need not pass, because of how it failed before the task's first attempt. */
const waiver = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ check: id, cause: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['failing', 'on-base', 'cannot-run']), detail: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
/** A failed CI run on a pull request, with all that is needed to compile a playbook for its fix. */
const incident = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** The id of this try in the pull request's autofix record. */
    id,
    pull: count,
    /** Ends the names of the run and of its comment, if another workflow's fix has the plain names. */
    suffix: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    workflow: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), run: count }),
    /**
     * A check with no `role` is a step that failed in CI, and one that is `needed` prepares for it. The job's remaining
     * checks are `other`, or `blocked` if what failed is an install or a build.
     */
    checks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id, cmd: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), role: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['needed', 'blocked', 'other']).optional() })),
    /** Failed steps that no check stands for. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** What the failed jobs run in CI besides `checks`. A fix must not weaken that either. */
    otherCommands: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** What CI's job has and the recipe leaves out, although the failed steps may depend on it. */
    missing: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** `file` holds the whole log, in work jobs. */
    logs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ job: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), excerpt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() })),
    /** Set where the run's source is the pull request's merge with its base: the two commits that were merged. */
    merge: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ head: objectId, base: objectId }).optional(),
    /** The commit to look for the same failure on, and how the failed steps fared there in CI. */
    base: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), commit: objectId, ci: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['passed', 'failed']).optional() }).optional(),
    /** What came of earlier attempts, and how many are left. */
    tried: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    attempts: count,
});
/** What `baton new` is asked for. */
const draft = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), goal: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), guide: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const perJob = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['auto', 'task', 'wave']);
const markStatus = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['todo', 'doing', 'awaiting-review', 'done', 'blocked', 'dropped']);
const failureReason = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n([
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
    'cannot-run',
]);
const reopenCause = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n([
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
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(type), at: count, ...shape });
}
/** What happens while a task has its turn. */
const turnEvents = [
    event('turn-started', {
        task: id,
        fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        inputs: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        worker: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** The turn works in a copy of the tree, so its work counts only once it has been received. */
        slot: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    }),
    event('checked', { task: id, evidence }),
    event('checks-waived', { task: id, waivers: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(waiver) }),
    event('attempt-started', {
        task: id,
        agent: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        prompt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        lessons: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    }),
    event('agent-called', {
        task: id,
        role: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        agent: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        model: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        usage: usage.optional(),
        trouble: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        ms: count,
    }),
    event('planned', { task: id, fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), plan: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    event('child-spawned', { task: id, child: spawn }),
    event('children-linked', { task: id, linked: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id, needs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(edge) })), dropped: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id) }),
    event('marked', { task: id, target: id, status: markStatus, reasoning: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }),
    event('attempt-ended', {
        task: id,
        exit,
        /** Why the attempt cannot pass, whatever the checks say. */
        fault: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        /** Set on a loop's wave that neither changed a file nor spawned. */
        stalled: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
        /** It was cut short by an outage or the budget, and does not count against the task. */
        excused: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['outage', 'budget']).optional(),
        /** Files that it left with a secret in them. */
        tainted: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
        /** The paths that cannot be published. A later attempt is judged on them too. */
        unpublishable: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
        answer: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        /** What its agent asked, on a line that begins with `BLOCKED:`. */
        question: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        /** Set where an agent has a hand in the task. The deltas of attempts XOR to 0 if together they changed nothing. */
        delta: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()
            .regex(/^[0-9a-f]+$/)
            .optional(),
        ignored: ignoredWrites.optional(),
        /** The published files that it changed, from the top of the repository. Kept only for a task with a verifier. */
        files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    }),
    event('wave-judged', {
        task: id,
        verdict: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['continue', 'done', 'give-up']),
        reasoning: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        agent: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        ms: count,
    }),
    /** `problem` says why there are no findings. `digest` is of the files that the task wrote, as they were judged. */
    event('verified', {
        task: id,
        findings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(finding),
        problem: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        digest: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    }),
    event('scored', scoring),
    event('lesson-drawn', { task: id, lesson }),
    event('task-waiting', { task: id, for: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['children', 'wave', 'review', 'reset', 'budget', 'question']) }),
    event('task-passed', { task: id, inputs: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }),
    event('task-failed', { task: id, reason: failureReason, message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
];
/** All that a work job may report. */
const workEvent = zod__WEBPACK_IMPORTED_MODULE_2__/* .discriminatedUnion */ .gMt('type', [
    ...turnEvents,
    /** Something to tell whoever reads the report, until the run is started again. */
    event('noted', { task: id.optional(), note: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    event('hook-ran', { task: id.optional(), hook: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), exit }),
    event('rechecked', { task: id, occasion: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['lane', 'join', 'gate']), evidence }),
    /** The gate found that the files which a verifier judged have changed since. */
    event('verdict-outdated', { task: id }),
    event('gate-ran', { fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(checkResult), unpublished: unpublished.optional() }),
]);
const journalEvent = zod__WEBPACK_IMPORTED_MODULE_2__/* .discriminatedUnion */ .gMt('type', [
    ...workEvent.options,
    event('run-started', {
        playbook: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        vars,
        select: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
        stub: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        perJob: perJob.optional(),
        budget: budget.optional(),
        incident: incident.optional(),
        draft: draft.optional(),
        /** In place: the files are not those that the run last ended on. */
        filesChanged: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    }),
    event('run-ended', {
        status: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['passed', 'failed', 'paused', 'cancelled']),
        reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** The run stopped on a fault in its set-up, not in a task. */
        misconfigured: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
        /** In place: a digest of the tree that this ending speaks of. */
        tree: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    }),
    event('task-reopened', {
        task: id,
        cause: reopenCause,
        detail: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** The body must run, even if the checks hold. */
        force: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        /** New values for the task's counters; absent ones are kept. */
        spent: count.optional(),
        wave: count.optional(),
    }),
    event('reviewed', { task: id, decision: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['approve', 'revise', 'reject']), feedback: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    /** A person's words have reached the task. `threads` are the review threads that they come from. */
    event('change-requested', {
        task: id,
        text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        threads: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(count).optional(),
        /** They are about finished work, so attempts that change nothing have not met them. */
        mustChange: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    }),
    /** A comment or a review has been acted on, so a second delivery of it is not. */
    event('review-heard', { digest: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    /** `unseen` names a few of the tasks whose work the task has not been checked with. With `mayBeSuperseded`, a failure is only a warning. */
    event('joined', { tasks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id, unseen: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id), mayBeSuperseded: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional() })) }),
    /** `branch` is the run's own, and `base` the one that the source commit is on. */
    event('source-set', {
        commit: objectId,
        project: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        base: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        isDefault: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        /** Someone asked for this very commit, so the run does not follow its base branch. */
        isPinned: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
        /** The tip of the run's branch, whose commits have been taken in or passed over. */
        tip: objectId.optional(),
        policy: _policy_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .STORED_POLICY */ .R,
        /** How each work job gets the toolchain of the project's CI. */
        recipe: _recipe_js__WEBPACK_IMPORTED_MODULE_1__/* .recipe */ .D.optional(),
    }),
    /** Other people's commits came in. `anchors` are those, besides the source, that the run's work now stands on. */
    event('history-merged', { anchors: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(objectId) }),
    /** The work of these tasks is on the base branch. `pullHead` is the head of the pull request that took it there. */
    event('work-merged', { tasks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id), commits: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(objectId), pullHead: objectId.optional() }),
    /** These tasks have left the playbook, and their commits the branch. */
    event('work-dropped', { tasks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(id) }),
    event('task-renamed', { task: id, from: id }),
    /** The journal was lost, and this one takes over its branch and what it had spent. */
    event('recovered', { spent: budget, agents: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() }),
    /** The score of a candidate that lost to another job's. */
    event('outscored', scoring),
    /** In place: what the next start found of an attempt that never ended. */
    event('attempt-interrupted', { task: id, ignored: ignoredWrites.optional() }),
    /** The lessons drawn so far have been written to their files. */
    event('curated', {}),
    event('inputs-seen', { task: id, inputs: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    event('page-attached', { url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    event('jobs-located', { urls: vars }),
    event('head-moved', { commit: objectId, snapshot }),
    /** A commit on top of the head, to be published in its place until the run starts again. */
    event('result-made', { commit: objectId }),
    /** A person's rebase has made a copy of such a commit. */
    event('result-copied', { commit: objectId }),
    /** What the plan found in a fix for CI: why it needs review, and whether it applies only with the base merged in. */
    event('fix-judged', { review: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), needsBase: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() }),
    event('round-opened', {
        round: count,
        nonce: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        origin: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        agents: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        /** The run's current handle is kept on a ref. */
        tracked: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        jobs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(job),
    }),
    event('round-closed', { round: count }),
    event('work-received', {
        task: id,
        merged: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        leftBehind: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    }),
    event('job-lost', { job: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), task: id.optional(), reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
]);


/***/ }),

/***/ 16714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   RD: () => (/* binding */ JOURNAL_FILE),
/* harmony export */   lK: () => (/* binding */ serialize),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   z8: () => (/* binding */ parseJournal)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32716);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27468);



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
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} is not a Baton journal. Move it away, or start over with --fresh.`);
    }
    if (data.format > FORMAT) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} has journal format ${data.format}, and this Baton reads up to format ${FORMAT}. Upgrade Baton to open it.`);
    }
}
function parseEvent(value, place) {
    const { data } = _events_js__WEBPACK_IMPORTED_MODULE_0__/* .journalEvent */ .ai.safeParse(value);
    if (data)
        return data;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${place}: this line of the journal is damaged. Delete it and the lines after it to resume from before it, or start over with --fresh.`);
}


/***/ }),

/***/ 40255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ recipe),
/* harmony export */   s: () => (/* binding */ RUN_TIME_VALUE)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32716);

const strings = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const step = {
    /** As GitHub shows it. */
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    env: strings,
};
/** The only expressions in a recipe. They occur in an action's `with` and `env`, for the runner to fill in. */
const RUN_TIME_VALUE = /\$\{\{ (env\.\w+|github\.workspace|runner\.temp) \}\}/g;
/** A published action, with its pin. */
const actionStep = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...step, uses: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), with: strings, mayFail: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional() });
const runStep = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ...step,
    run: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** As the workflow names it. Absent for the runner's default. */
    shell: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** From the top of the repository. */
    directory: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /**
     * A step that changes the `machine` installs tools, and runs once in a job and never locally. One that changes the
     * `tree` installs or builds the project, and is run on the tree that is being worked on.
     */
    changes: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['machine', 'tree']),
    /** It changes the machine according to the tree, as `pip install .` does, so a job runs it again on its own tree. */
    repeat: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true).optional(),
});
const service = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    image: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    env: strings,
    ports: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    options: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** How one job of the project's CI prepares its runner. Every value is plain text, but for `RUN_TIME_VALUE`. */
const recipe = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** The workflow's file, and the job as GitHub shows it. */
    workflow: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    job: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The variables of the workflow and the job, which tasks and checks get too. */
    env: strings,
    services: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(service),
    steps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([actionStep, runStep])),
    dropped: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ step: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
});


/***/ }),

/***/ 75616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ PYTHON_MANIFESTS),
/* harmony export */   HK: () => (/* binding */ detectTestCommand),
/* harmony export */   Lv: () => (/* binding */ detectPackageManager),
/* harmony export */   SU: () => (/* binding */ hasTestScript),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* unused harmony exports READ_MANIFESTS, MANIFESTS */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16714);
/* harmony import */ var _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74614);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61666);
/* harmony import */ var _support_read_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29793);






/** npm is last, since its lock file is the one that gets committed by mistake. */
const LOCK_FILES = {
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
const PYTHON_MANIFESTS = [
    'pytest.ini',
    'pyproject.toml',
    'setup.py',
    'setup.cfg',
    'tox.ini',
    'requirements.txt',
];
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
/** `READ_MANIFESTS` are the files whose contents are read. `MANIFESTS` adds those that only need to exist. */
const READ_MANIFESTS = ['package.json', 'composer.json', 'Makefile', 'Gemfile', 'Rakefile'];
const MANIFESTS = [
    ...READ_MANIFESTS,
    ...PYTHON_MANIFESTS,
    ...Object.values(LOCK_FILES).flat(),
    ...Object.keys({ ...PYTHON_RUNNERS, ...OTHERS }),
];
/** The answer is in stored fingerprints, so a new rule goes last, where it changes no project's answer. */
function detectTestCommand(files) {
    const by = (commands) => Object.entries(commands).find(([file]) => files.isFile(file))?.[1];
    if (hasTestScript(files)) {
        const { name } = detectPackageManager(files);
        // "bun test" is Bun's own test runner, and ignores the script.
        return name === 'bun' ? 'bun run test' : `${name} test`;
    }
    if (/^test\s*:(?!=)/m.test(textOf(files, 'Makefile')))
        return 'make test';
    return (by(OTHERS) ??
        (PYTHON_MANIFESTS.some((file) => files.isFile(file)) ? (by(PYTHON_RUNNERS) ?? 'pytest') : undefined) ??
        rubyTestCommand(files) ??
        (readManifest(files, 'composer.json')?.scripts?.test ? 'composer test' : undefined));
}
function hasTestScript(files) {
    const script = readManifest(files)?.scripts?.test;
    return typeof script === 'string' && !script.includes('no test specified');
}
function rubyTestCommand(files) {
    if (!files.isFile('Gemfile'))
        return undefined;
    const rakefile = textOf(files, 'Rakefile');
    if (/^\s*gem\W+rspec\b/m.test(textOf(files, 'Gemfile')) || rakefile.includes('RSpec::'))
        return 'bundle exec rspec';
    return /TestTask|\btask\W+test\b|\.load_tasks\b/.test(rakefile) ? 'bundle exec rake test' : undefined;
}
/** As package.json declares it, or else by the lock file. A member of a workspace uses the workspace's. */
function detectPackageManager(files) {
    return managerIn(files) ?? workspacesOf(files).map(managerIn).find(Boolean) ?? { name: 'npm', hasLockFile: false };
}
function managerIn(files) {
    const names = Object.keys(LOCK_FILES);
    const isLocked = (name) => LOCK_FILES[name].some((file) => files.isFile(file));
    const { packageManager, devEngines } = (readManifest(files) ?? {});
    const declared = String(packageManager ?? devEngines?.packageManager?.name).split('@')[0];
    const name = names.find((each) => each === declared) ?? names.find(isLocked) ?? (files.isFile(PNPM_WORKSPACE) && 'pnpm');
    return name ? { name, hasLockFile: isLocked(name) } : undefined;
}
/** The folders above the project, within its repository, that list it as a member of their workspace. Nearest first. */
function workspacesOf({ root }) {
    const top = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .topOf */ .HX)(root);
    const above = (folder) => folder === top ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder), ...above(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder))];
    return above(root)
        .map((folder) => new _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ProjectFiles */ .d(folder))
        .filter((files) => {
        const member = node_path__WEBPACK_IMPORTED_MODULE_0__.relative(files.root, root);
        const last = membersOf(files).findLast((glob) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)((0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .normalisePath */ .qb)(glob.replace(/^!/, '')), member));
        return last !== undefined && !last.startsWith('!');
    });
}
function membersOf(files) {
    if (files.isFile(PNPM_WORKSPACE))
        return files.yaml(PNPM_WORKSPACE)?.get('packages').texts() ?? [];
    const workspaces = readManifest(files)?.workspaces;
    return [workspaces?.packages ?? workspaces].flat().filter((glob) => typeof glob === 'string');
}
/** A package.json, if it can be read. */
function readManifest(files, file = 'package.json') {
    return ((0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(textOf(files, file)) ?? undefined);
}
/** Empty for a file that is missing or is not text. */
function textOf({ root }, file) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => (0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .y)(`${root}/${file}`)) ?? '';
}


/***/ }),

/***/ 620:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ HOLDOUT_FILE),
/* harmony export */   S$: () => (/* binding */ MIRROR),
/* harmony export */   U9: () => (/* binding */ SCENARIOS),
/* harmony export */   jh: () => (/* binding */ readHoldoutSettings)
/* harmony export */ });
/* harmony import */ var _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97589);
/* harmony import */ var _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74614);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);



const HOLDOUT_FILE = 'holdout.yml';
const SCENARIOS = 'scenarios';
const MIRROR = 'specs';
function readHoldoutSettings(root) {
    const files = new _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .ProjectFiles */ .d(root);
    if (!files.isFile(HOLDOUT_FILE))
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${root} has no ${HOLDOUT_FILE}. Set it up with: baton init --holdout`);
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
        throw new _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidPlaybook */ .hD(files.findings.all);
    return settings;
}


/***/ }),

/***/ 96065:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hv: () => (/* binding */ namesStaticCheck),
/* harmony export */   iO: () => (/* binding */ namesTests),
/* harmony export */   jO: () => (/* binding */ testCommandOf)
/* harmony export */ });
/* harmony import */ var _detect_toolchain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75616);

/** Many runners' names end in "test", and so do "latest" and "attest". */
const TESTS = /(?:(?<!la|at)tests?|(?<![a-z])(?:r?specs?|(?:php)?unit|jest|mocha|ava|tox|nox|gotestsum))(?![a-z])/i;
const STATIC_CHECK = /lint|(?<![a-z])(?:format|fmt|prettier|biome|ruff|black|flake8|mypy|pyright|tsc|types?|typing|type-?check|clippy|vet|rubocop|pre-commit|docs?)(?![a-z])/i;
/**
 * The command that runs the project's tests, for packs and specs alike. `recorded` is the policy's `specs.checks`, where
 * `init` puts the command that it found. Without one there, the manifests decide.
 */
function testCommandOf(files, recorded) {
    const candidates = recorded.filter((cmd) => !STATIC_CHECK.test(cmd));
    return candidates.find(namesTests) ?? recorded.find(namesTests) ?? candidates[0] ?? (0,_detect_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .detectTestCommand */ .HK)(files);
}
/** Whether a command or a name speaks of tests, or of a test runner. */
function namesTests(text) {
    return TESTS.test(text);
}
/** Whether it speaks of a linter, a formatter, a type checker or the like. */
function namesStaticCheck(text) {
    return STATIC_CHECK.test(text);
}


/***/ }),

/***/ 12800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ linkChildren),
  H: () => (/* binding */ linkStatic)
});

// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(14664);
;// CONCATENATED MODULE: ./build/src/playbook/find-cycles.js

/** The order in which tasks start and end. A child starts after its parent starts, and ends before its parent ends. */
class OrderGraph {
    #after = new Map();
    constructor(tasks, dependencies) {
        for (const { id, parent, needs } of tasks) {
            (0,collections/* addTo */.DN)(this.#after, `<${id}`, `>${id}`);
            for (const need of needs)
                this.add({ task: id, needs: need.id });
            if (parent === undefined)
                continue;
            (0,collections/* addTo */.DN)(this.#after, `<${parent}`, `<${id}`);
            (0,collections/* addTo */.DN)(this.#after, `>${id}`, `>${parent}`);
        }
        for (const dependency of dependencies)
            this.add(dependency);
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

// EXTERNAL MODULE: ./build/src/playbook/output-index.js
var output_index = __webpack_require__(22921);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/task-references.js
var task_references = __webpack_require__(35759);
;// CONCATENATED MODULE: ./build/src/playbook/infer-edges.js





/** The edges between a playbook's static tasks, which are given in the author's order. */
function linkStatic(tasks, workers) {
    const chains = (workers ?? 1) > 1 ? [] : [...(0,collections/* groupBy */.$z)(tasks, (task) => task.parent).values()];
    return new Linker(new Map(), tasks).link(chains);
}
/** The edges of the children that one body spawned, in the order it spawned them. */
function linkChildren(existing, children, workers) {
    const numbered = children.filter(({ id }) => /^\d/.test(id)).sort((a, b) => (0,project_files/* byId */.$)(a.id, b.id));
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
        const references = new task_references/* References */.N(this.#all);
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
    /**
     * Edges from inputs to outputs. Those to earlier tasks come first, so they survive if two tasks read each other's
     * files.
     */
    #byInput() {
        const readers = this.#added.filter((task) => task.inputs.length > 0);
        if (readers.length === 0)
            return [];
        const producersOf = (0,output_index/* indexProducers */.E)(this.#all.values());
        const positions = new Map([...this.#all.keys()].map((id, index) => [id, index]));
        const position = (id) => positions.get(id) ?? 0;
        const known = new Map();
        const links = readers.flatMap((task) => task.inputs.flatMap((input) => {
            const producers = known.get(input) ?? producersOf(input).sort((a, b) => position(a.id) - position(b.id));
            known.set(input, producers);
            const ownPlace = producers.indexOf(task);
            const editsIt = ownPlace !== -1 && task.outputs.some((output) => output.path === input);
            // Tasks that all read and write the same file form a chain: each waits only for the one before it.
            const sources = editsIt ? producers.slice(Math.max(0, ownPlace - 1), ownPlace) : producers;
            return this.#links(task, sources, 'input', input);
        }));
        const isBackward = (link) => Number(position(link.needs) > position(link.task));
        return links.sort((a, b) => isBackward(a) - isBackward(b));
    }
    /** A task needs no edge to its own ancestor or descendant, because nesting already orders them. */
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
    /** A cycle of declared edges is an error. An inferred edge that would close a cycle is dropped. */
    #withoutCycles(declared, inferred) {
        const all = [...declared, ...inferred];
        if (all.length === 0 || new OrderGraph(this.#all.values(), all).cycles().length === 0)
            return all;
        const order = new OrderGraph(this.#all.values(), declared);
        const cycles = order.cycles();
        for (const cycle of cycles)
            this.#reportCycle(cycle, declared);
        if (cycles.length > 0)
            return declared;
        const kept = [...declared];
        for (const link of inferred) {
            if (order.wouldCycle(link))
                continue;
            order.add(link);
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

/***/ 61629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ identifyPlaybook),
  i: () => (/* binding */ loadPlaybook)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./build/src/support/did-you-mean.js
var did_you_mean = __webpack_require__(58926);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var diagnostics = __webpack_require__(97589);
// EXTERNAL MODULE: ./build/src/playbook/schemas.js
var schemas = __webpack_require__(28605);
// EXTERNAL MODULE: ./build/src/playbook/template.js
var playbook_template = __webpack_require__(59395);
// EXTERNAL MODULE: ./build/src/playbook/yaml-field.js
var yaml_field = __webpack_require__(10295);
;// CONCATENATED MODULE: ./build/src/playbook/discover-tasks.js






const NUMBERED = /^\d{2,3}-/;
const SKIPPED = /^(?:_|(?:seeds|templates|node_modules)$)/;
/** Lists a playbook's static tasks in the author's order, each parent before its children. It opens no task's file. */
function discoverTasks(files, dir, name, list) {
    const onDisk = taskFolders(files, `${dir}/tasks`);
    const listed = list.items().flatMap((entry) => readEntry(files, dir, entry, onDisk) ?? []);
    const entries = new Map(listed.flatMap((discovered) => (discovered.file ? [[discovered.file, discovered]] : [])));
    const family = (discovered) => {
        const folder = discovered.file?.endsWith(`/${playbook_template/* TASK_FILE */.hP}`) ? external_node_path_.posix.dirname(discovered.file) : dir;
        const children = folder === dir ? [] : childrenIn(files, folder, entries);
        return [discovered, ...children.flatMap((child) => family({ ...child, parent: discovered.id }))];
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
    // A misnamed file is an error, because ignoring it would let a run pass without the task.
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
        entry.expectKeys(schemas/* TASK_ENTRY */.yF, (0,yaml_field/* ignoredKeys */.l)('with'));
    const named = entry.get('file').text();
    const locator = entry.isMap ? entry.get('path', 'id', 'name') : entry;
    const written = named && !locator.isSet
        ? external_node_path_.posix.dirname(named)
        : locator.requiredText('Give the name of a folder under tasks/.');
    if (written === undefined)
        return undefined;
    const folder = (0,globs/* normalisePath */.qb)(written).replace(/\/TASK\.md$/, '');
    const id = external_node_path_.posix.basename(folder).normalize('NFC');
    const folders = [`tasks/${folder.replaceAll('/', '/tasks/')}`, folder, `tasks/${folder}`];
    const places = named ? [named] : folders.map((each) => `${each}/${playbook_template/* TASK_FILE */.hP}`);
    const candidates = places
        .flatMap((place) => [place, place.normalize('NFC'), place.normalize('NFD')])
        .map((place) => external_node_path_.posix.join(dir, place));
    const file = candidates.find((place) => files.has(place));
    if (file || (!named && schemas/* INLINE_KEYS */.$T.some((key) => entry.get(key).isSet)))
        return { id, file, entry };
    const names = onDisk.map((each) => external_node_path_.posix.basename(each));
    const hint = (0,did_you_mean/* didYouMean */.a)(id, names, 'Create it, or remove this entry.');
    files.findings.missingFile(locator.location, [...new Set(candidates)], `There is no ${dir}/${places[0]}.`, hint);
    return undefined;
}

// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/playbook/placeholders.js
var placeholders = __webpack_require__(97867);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/read-checks.js
var read_checks = __webpack_require__(15075);
;// CONCATENATED MODULE: ./build/src/playbook/read-goals.js



const KEYS = ['id', 'title', 'description', 'checks', 'tests', 'depends_on', 'status'];
/** The goals in `goals/` and in playbook.yml. If both have the same id, the one in playbook.yml is used. */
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
    field.expectKeys(KEYS, (0,yaml_field/* ignoredKeys */.l)('parent', 'source', 'metadata'));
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

;// CONCATENATED MODULE: ./build/src/playbook/read-hooks.js

function readHooks(list) {
    return list.items().flatMap((item, index) => {
        item.expectKeys(schemas/* HOOK */.cc);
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
/** Baton always commits and opens a pull request, so the hooks `git-commit` and `pr-create` only set the wording. */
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

// EXTERNAL MODULE: ./build/src/playbook/vars.js
var playbook_vars = __webpack_require__(95867);
;// CONCATENATED MODULE: ./build/src/playbook/read-inputs.js



/** In an input's default, this stands for the command that runs the project's tests. */
const PROJECT_TEST = /\$\{project\.test\}/g;
/**
 * Combines the playbook's `inputs` with the given values. A value for an undeclared input is passed through. A default
 * that needs `testCommand`, when that finds none, leaves its input without a value.
 */
function readInputs(playbook, vars, required, testCommand) {
    const inputs = playbook
        .get('inputs')
        .entries()
        .map(([name, field]) => {
        // A scalar is the input's description, not its default.
        if (field.isMap)
            field.expectKeys(schemas/* INPUT */.bO);
        const isRequired = field.get('required').flag() ?? false;
        const fallback = field.get('default').text();
        if (!testCommand || !fallback?.match(PROJECT_TEST))
            return { name, field, isRequired, fallback };
        const test = testCommand();
        return {
            name,
            field,
            isRequired,
            fallback: test && fallback.replace(PROJECT_TEST, () => test),
            lacksTest: !test,
        };
    });
    const defaults = Object.fromEntries(inputs.flatMap(({ name, fallback }) => (fallback === undefined ? [] : [[name, fallback]])));
    const written = (0,playbook_vars/* mergeVars */.Rc)(defaults, vars);
    const expand = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [
        name,
        value.replace(/\$\{([\w-]+)\}/g, (reference, other) => Object.hasOwn(written, other) && other !== name ? (written[other] ?? '') : reference),
    ]));
    const lacking = inputs.filter(({ name, isRequired, lacksTest }) => (isRequired || lacksTest) && !(0,playbook_vars/* lookUp */.TE)(written, name));
    for (const { name, field, lacksTest } of required ? lacking : []) {
        if (lacksTest)
            field.error(`The input "${name}" needs the project's test command, and none was found.`, `Put it under specs.checks in .github/baton.yml, or pass --var ${name}=<command>.`);
        else
            field.error(`The input "${name}" is required, and has no value.`, `Pass --var ${name}=<value>, or "vars" in the Action.`);
    }
    const names = inputs.map(({ name }) => name);
    const keyName = playbook.get('key').text() ?? inputs.find(({ isRequired }) => isRequired)?.name;
    if (keyName !== undefined && !names.includes(keyName)) {
        playbook
            .get('key')
            .warn(`"key" names ${keyName}, which is not under "inputs".`, (0,did_you_mean/* didYouMean */.a)(keyName, names, 'Declare it there.'));
    }
    return {
        defaults: expand(defaults),
        given: expand(vars),
        lacks: lacking.map(({ name }) => name),
        key: (keyName && (0,playbook_vars/* lookUp */.TE)(expand(written), keyName)) || undefined,
    };
}

// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(16097);
// EXTERNAL MODULE: ./build/src/playbook/read-run-settings.js
var read_run_settings = __webpack_require__(77391);
// EXTERNAL MODULE: ./build/src/playbook/front-matter.js
var front_matter = __webpack_require__(34718);
// EXTERNAL MODULE: ./build/src/playbook/read-agent.js
var read_agent = __webpack_require__(11233);
;// CONCATENATED MODULE: ./build/src/playbook/read-skills.js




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
            // A skill needs no front matter and may be written for other tools, so its diagnostics are discarded.
            const parsed = (0,front_matter/* readMarkdown */.k)(text, file, new diagnostics/* Findings */.Fv());
            skills.set(name, {
                file,
                text: parsed?.body ?? text.trim(),
                allowedTools: parsed && (0,read_agent/* readTools */.sR)(parsed.front.get('allowed-tools')),
            });
        }
    }
    return skills;
}
/** A task with no `allowed-tools` gets the tools of its skills, provided that every one of its skills lists some. */
function withSkillTools(task, skills) {
    const lists = task.skills.map((name) => skills.get(name)?.allowedTools);
    if (task.allowedTools || lists.length === 0 || lists.includes(undefined))
        return task;
    return { ...task, allowedTools: [...new Set(lists.flatMap((list) => list ?? []))] };
}

// EXTERNAL MODULE: ./build/src/playbook/infer-edges.js + 1 modules
var infer_edges = __webpack_require__(12800);
// EXTERNAL MODULE: ./build/src/playbook/read-task.js + 3 modules
var read_task = __webpack_require__(89844);
// EXTERNAL MODULE: ./build/src/playbook/task-references.js
var task_references = __webpack_require__(35759);
// EXTERNAL MODULE: ./build/src/playbook/untestable-outputs.js
var untestable_outputs = __webpack_require__(13985);
;// CONCATENATED MODULE: ./build/src/playbook/read-static-tasks.js








/** Reads the static tasks, fills in their vars, and resolves their references. */
function readStaticTasks(files, discoveredTasks, { defaults, given, lacks, workers }) {
    const written = new Map();
    for (const discovered of discoveredTasks) {
        const { task, field } = readDiscoveredTask(files, discovered);
        const earlier = written.get(task.id)?.task;
        if (earlier) {
            const place = discovered.entry?.location ?? task.location;
            files.findings.error(place, `The id ${task.id} is already taken by ${earlier.location.file}.`, 'Rename one: ids are shared by the whole playbook.');
            continue;
        }
        const inherited = task.parent === undefined ? defaults : (written.get(task.parent)?.task.vars ?? defaults);
        written.set(task.id, { task: (0,placeholders/* withVars */.Jj)(task, (0,playbook_vars/* mergeVars */.Rc)(inherited, task.vars, given)), field });
    }
    const tasks = [...written.values()].map(({ task }) => task);
    const { needs, bodyFirst, problems } = (0,infer_edges/* linkStatic */.H)(tasks, workers);
    for (const { task, reference, message, hint } of problems) {
        const source = written.get(task);
        const place = entryOf(source?.field('depends_on', 'dependencies'), reference)?.location ?? source?.task.location;
        if (place)
            files.findings.error(place, message, hint);
    }
    const references = new task_references/* References */.N(new Map(tasks.map((task) => [task.id, task])));
    const parents = new Set(tasks.map((task) => task.parent));
    return [...written.values()].map((source) => {
        const { task } = source;
        warnIfUnchecked(source, parents.has(task.id));
        warnOfUntestableOutputs(source, lacks);
        return {
            ...task,
            body: parents.has(task.id) && isOnlyDescribed(task) ? { kind: 'none' } : task.body,
            needs: needs.get(task.id) ?? [],
            bodyFirst: bodyFirst.has(task.id),
            resetOnFail: resolveResets(source, references),
        };
    });
}
function readDiscoveredTask(files, { id, parent, file, entry }) {
    const source = file === undefined ? undefined : files.markdown(file);
    // A task whose file cannot be read still takes its place, so that references to it are not reported too.
    const blank = files.blank(file === undefined && entry ? entry.location : { file: file ?? '', line: 1 });
    const task = (0,read_task/* readTask */.gv)(id, source ?? { front: blank, body: '' });
    const field = (...keys) => (entry?.get(...keys).isSet ? entry : source?.front)?.get(...keys);
    return { task: { ...task, ...(entry && overrides(task, entry)), parent, location: blank.location }, field };
}
/** The keys of an entry in playbook.yml's `tasks` replace those of the task's file. */
function overrides(task, entry) {
    const read = (key, reader, fallback) => entry.get(key).isSet ? reader(entry.get(key)) : fallback;
    const texts = (field) => field.texts();
    const prompt = entry.get('prompt').text();
    const hasInstructions = task.body.kind === 'none' && !task.gateway && ['description', 'skill'].some((key) => entry.get(key).isSet);
    return {
        title: entry.get('title').text() ?? task.title,
        description: entry.get('description').text() ?? task.description,
        body: prompt || hasInstructions ? { kind: 'agent', prompt: prompt ?? '' } : task.body,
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
/** A parent with no outputs or checks gets no agent: its text only describes its children. */
function isOnlyDescribed(task) {
    return task.body.kind === 'agent' && isUnchecked(task) && !task.always;
}
function isUnchecked({ outputs, checks, spawning, loop, gateway, verify, score }) {
    return outputs.length + checks.length === 0 && !spawning && !loop && !gateway && !verify && !score;
}
function warnIfUnchecked({ task, field }, isParent) {
    if (!isParent && task.body.kind !== 'shell' && isUnchecked(task)) {
        field('checks')?.warn(`Nothing proves that ${task.id} is done.`, 'Give it outputs or checks.');
    }
}
function warnOfUntestableOutputs({ task, field }, lacks) {
    for (const output of (0,untestable_outputs/* untestableOutputs */.UP)(task.outputs, lacks)) {
        const { message, hint } = (0,untestable_outputs/* describeUntestable */.zm)(output, [...Object.keys(task.vars), ...lacks]);
        field('outputs')?.warn(message, hint);
    }
}
function entryOf(list, text) {
    return list?.items().find((item) => item.value === text) ?? list;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./build/src/playbook/script-digests.js




/**
 * Returns a function that digests the scripts, skills and materials that a task names. The digest is part of the task's
 * fingerprint, so editing one of those files runs the task again.
 */
function scriptDigester(files, dir, known) {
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
            .filter((file) => !task.outputs.some((output) => (0,globs/* covers */.hU)(output.path, file)));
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
    const { root, vars = {}, requireInputs = false, maxTasks = Number.POSITIVE_INFINITY } = options;
    const { name, dir, file } = (0,locate/* choosePlaybook */.ZJ)(root, options.name);
    const files = new project_files/* ProjectFiles */.d(root);
    const { findings } = files;
    const { project, variables } = (0,read_project/* readProject */.Wh)(files);
    const yaml = files.yaml(file) ?? files.blank({ file, line: 1 });
    yaml.expectKeys(schemas/* PLAYBOOK */.m9, (0,yaml_field/* ignoredKeys */.l)('partitionBy', 'seed_api_version', 'vars', 'plugins'));
    const discoveredTasks = discoverTasks(files, dir, name, yaml.get('tasks'));
    if (discoveredTasks.length > maxTasks) {
        yaml.error(`The playbook has ${discoveredTasks.length} tasks, and the limit is ${maxTasks}.`, 'Split it, or raise limits.tasks in .github/baton.yml.');
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    }
    const run = (0,read_run_settings/* readRunSettings */.x)(yaml.get('run'));
    const inputs = readInputs(yaml, vars, requireInputs, options.testCommand);
    const defaults = (0,playbook_vars/* mergeVars */.Rc)(variables, (0,playbook_vars/* readVars */.nK)(yaml.get('variables')), inputs.defaults);
    const allVars = (0,playbook_vars/* mergeVars */.Rc)(defaults, inputs.given);
    const tasks = readStaticTasks(files, discoveredTasks, {
        defaults,
        given: inputs.given,
        lacks: inputs.lacks,
        workers: run.workers,
    });
    const templates = readTemplates(files, dir, [...Object.keys(allVars), ...inputs.lacks]);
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
        hooks: readHooks(yaml.get('hooks')),
        publishing: readPublishing(yaml.get('hooks')),
        sources: [],
        supportDigests: new Map(),
    };
    const digestScripts = scriptDigester(files, dir, skills);
    const definitions = [
        ...playbook.tasks.map((task) => [task.id, task]),
        ...[...playbook.templates].map(([key, { task }]) => [key, task]),
    ];
    for (const [key, task] of definitions) {
        checkNames(files, playbook, task);
        const digest = digestScripts(task);
        if (digest)
            playbook.supportDigests.set(key, digest);
    }
    if (discoveredTasks.length + playbook.checks.length + playbook.goals.length === 0 && !findings.hasErrors) {
        yaml.error('The playbook has no tasks.', `Create ${dir}/tasks/<name>/${playbook_template/* TASK_FILE */.hP}.`);
    }
    for (const flow of ['workflow.js', 'playbook.js'].filter((each) => files.has(`${dir}/${each}`))) {
        findings.warn({ file: `${dir}/${flow}`, line: 1 }, 'JavaScript workflows are not run.', 'Baton runs playbook.yml and its tasks.');
    }
    if (findings.hasErrors)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    return { playbook, warnings: findings.all };
}
function readTemplates(files, dir, playbookVars) {
    const templates = new Map();
    const search = (parent) => {
        const folders = taskFolders(files, parent);
        for (const file of folders.map((folder) => `${folder}/${playbook_template/* TASK_FILE */.hP}`)) {
            const source = files.markdown(file);
            const params = files.has((0,playbook_template/* paramsFileOf */.ye)(file)) ? files.yaml((0,playbook_template/* paramsFileOf */.ye)(file)) : undefined;
            if (!source)
                continue;
            const template = (0,playbook_template/* readTemplate */.xV)(source, params);
            templates.set(file, template);
            load_warnOfUntestableOutputs(template, source.front.get('outputs'), playbookVars);
        }
        for (const folder of files.foldersIn(parent).filter((each) => !external_node_path_.posix.basename(each).startsWith('_')))
            search(folder);
    };
    search(`${dir}/templates`);
    return templates;
}
/** A template that declares no vars gets any that its spawner has, so its placeholders can be judged only at the spawn. */
function load_warnOfUntestableOutputs({ task, params }, field, playbookVars) {
    const vars = params
        ? [...Object.keys({ ...params, ...task.vars }), ...playbookVars]
        : task.outputs.flatMap((output) => (0,placeholders/* placeholdersIn */.Qf)(output.path));
    const outputs = task.outputs.map((output) => ({ ...output, path: (0,globs/* normalisePath */.qb)(output.path) }));
    for (const output of (0,untestable_outputs/* untestableOutputs */.UP)(outputs, [...vars, 'taskId', 'projectDir'])) {
        const { message, hint } = (0,untestable_outputs/* describeUntestable */.zm)(output, vars);
        field.warn(message, hint);
    }
}
/** The providers and templates that a task names must exist. */
function checkNames(files, playbook, { ai, materials, spawning, location }) {
    for (const { provider } of ai) {
        const hint = provider && (0,read_project/* providerHint */.Rw)(playbook.project, provider);
        if (hint)
            files.findings.warn(location, `There is no provider "${provider}".`, hint);
    }
    for (const material of materials.filter((each) => !(0,globs/* isGlob */.fg)(each) && !(0,placeholders/* hasPlaceholder */.Kc)(each))) {
        const file = external_node_path_.posix.join(external_node_path_.posix.dirname(location.file), material);
        if (!files.has(file))
            files.findings.warn(location, `The material ${file} is not there.`, 'Add it, or remove it from "materials".');
    }
    for (const template of [spawning?.template, ...(spawning?.listed ?? []).map((child) => child.template)]) {
        if (template === undefined || (0,placeholders/* hasPlaceholder */.Kc)(template) || files.has((0,playbook_template/* templateFile */.v3)(playbook, template)))
            continue;
        const names = [...playbook.templates.keys()].map((file) => external_node_path_.posix.basename(external_node_path_.posix.dirname(file)));
        files.findings.missingFile(location, [external_node_path_.posix.normalize((0,playbook_template/* templateFile */.v3)(playbook, template))], `There is no template ${(0,playbook_template/* templateFile */.v3)(playbook, template)}.`, (0,did_you_mean/* didYouMean */.a)(template, names, 'Create it.'));
    }
}
function identifyPlaybook(root, name, vars) {
    const located = (0,locate/* choosePlaybook */.ZJ)(root, name);
    const yaml = new project_files/* ProjectFiles */.d(root).yaml(located.file);
    const { key, lacks } = yaml ? readInputs(yaml, vars, false) : { key: undefined, lacks: [] };
    return { name: located.name, key, lacks };
}


/***/ }),

/***/ 40961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   i2: () => (/* binding */ LABEL_LEVEL),
/* harmony export */   pC: () => (/* binding */ criteriaOf)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);

const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true }).disable('inline');
/** A line such as `**Test plan**` or `Test plan:` counts as a heading of the lowest level. */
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
/** The blocks under each heading that matches `words`. Headings are matched in lower case, without numbers or markup. */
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
/**
 * A document's acceptance criteria. Every item, row and paragraph of the section counts, since a missed one is never
 * judged.
 */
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

/***/ 22921:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ indexProducers)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14664);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61666);


/** Returns a function that finds the tasks whose outputs match an input. An index avoids comparing every pair. */
function indexProducers(tasks) {
    const at = new Map();
    const below = new Map();
    for (const task of tasks) {
        for (const { path } of task.outputs.filter((output) => !output.deleted)) {
            const prefixes = literalPrefixes(path);
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(at, prefixes.pop() ?? '', { task, path });
            for (const prefix of prefixes)
                (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(below, prefix, { task, path });
        }
    }
    return (input) => {
        const prefixes = literalPrefixes(input);
        const near = [...prefixes.flatMap((prefix) => at.get(prefix) ?? []), ...(below.get(prefixes.at(-1) ?? '') ?? [])];
        const matching = near.filter(({ path }) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(path, input) || (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(input, path));
        return [...new Set(matching.map(({ task }) => task))];
    };
}
/** `a/b/*.md` gives `''`, `a` and `a/b`. */
function literalPrefixes(pattern) {
    const parts = pattern.split('/');
    const wild = parts.findIndex(_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg);
    const literal = wild === -1 ? parts : parts.slice(0, wild);
    return ['', ...literal.map((_, index) => parts.slice(0, index + 1).join('/'))];
}


/***/ }),

/***/ 97867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ unfilledIn),
/* harmony export */   Jj: () => (/* binding */ withVars),
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   Qf: () => (/* binding */ placeholdersIn),
/* harmony export */   aj: () => (/* binding */ checksWithVars)
/* harmony export */ });
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61666);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95867);


const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const PLACEHOLDER_OR_VARIABLE = /\{\{(\w+)\}\}|\$\{CONVERGE_VAR_(\w+)\}|\$CONVERGE_VAR_(\w+)/g;
/** `{{projectDir}}` differs between jobs, so commands get it when they run. Paths drop it, being relative to it already. */
const PROJECT_DIR = 'projectDir';
/** Gives a task its vars, and fills in `{{name}}` from them, once. Unknown names stay as written. */
function withVars(task, vars) {
    const replace = (written, ...names) => {
        const name = names.slice(0, 3).find((each) => typeof each === 'string') ?? '';
        return name === 'taskId' ? task.id : ((0,_vars_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(vars, name) ?? written);
    };
    const fill = (text) => text.replace(PLACEHOLDER, (written, name) => replace(written, name));
    const fillPath = (text) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .normalisePath */ .qb)(text.replace(PLACEHOLDER_OR_VARIABLE, replace).replace(`{{${PROJECT_DIR}}}/`, ''));
    return { ...mapTexts(task, fill, fillPath), vars };
}
function checksWithVars(checks, vars) {
    const fill = (text) => text.replace(PLACEHOLDER, (written, name) => (0,_vars_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(vars, name) ?? written);
    return checks.map((check) => mapCheck(check, fill));
}
/** The names of the placeholders in a task that have no value yet. */
function unfilledIn(task) {
    const names = new Set();
    const note = (text) => {
        for (const name of placeholdersIn(text))
            names.add(name);
        return text;
    };
    mapTexts(task, note, note);
    return [...names].filter((name) => name !== PROJECT_DIR);
}
function placeholdersIn(text) {
    return [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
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

/***/ 11233:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ readAgentSettings),
/* harmony export */   sR: () => (/* binding */ readTools),
/* harmony export */   ul: () => (/* binding */ readAgentChoices)
/* harmony export */ });
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28605);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10295);


/** The agents for a task, in the order in which its attempts try them: each provider with each of its models. */
function readAgentChoices(owner) {
    const fallback = owner.get('agent').texts();
    const entries = owner.get('ai').items();
    if (entries.length === 0)
        return fallback.map((provider) => ({ provider }));
    return entries.flatMap((entry) => {
        if (typeof entry.value === 'string')
            return [{ provider: entry.value }];
        entry.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .AGENT */ .Sr, (0,_yaml_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredKeys */ .l)('maxRetries', 'options'));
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

/***/ 15075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readCondition),
/* harmony export */   w: () => (/* binding */ readChecks)
/* harmony export */ });
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28605);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10295);


const SHAPE = 'Write it as "- id: <name>" with "cmd: <shell command>" below it.';
/** Reads `checks`, or its older name `tests`. A check that cannot run is an error, since dropping it could pass bad work. */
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
    item.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, (0,_yaml_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredKeys */ .l)('tags'));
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

/***/ 77391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readRunSettings)
/* harmony export */ });
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28605);
/* harmony import */ var _yaml_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10295);


function readRunSettings(run) {
    run.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .RUN */ .oq, {
        ...(0,_yaml_field_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredKeys */ .l)('mode', 'maxGoals', 'maxIterations'),
        resume: 'A run always resumes; --fresh starts over.',
        maxStallCount: 'Use run.stall.maxConsecutive.',
    });
    const stall = run.get('stall');
    stall.expectKeys(_schemas_js__WEBPACK_IMPORTED_MODULE_0__/* .STALL */ .FI);
    return {
        maxTaskAttempts: run.get('maxTaskAttempts').integer(1) ?? 3,
        maxDurationMs: run.get('maxDuration').duration(),
        workers: run.get('workers').integer(1),
        maxStalls: stall.get('maxConsecutive').integer(0) ?? 2,
        stallBackoffMs: stall.get('backoffMs').integer(0) ?? 0,
    };
}


/***/ }),

/***/ 89844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NY: () => (/* binding */ readBatonKeys),
  ov: () => (/* binding */ readOutput),
  gv: () => (/* binding */ readTask)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
// EXTERNAL MODULE: ./build/src/support/did-you-mean.js
var did_you_mean = __webpack_require__(58926);
// EXTERNAL MODULE: ./build/src/playbook/front-matter.js
var front_matter = __webpack_require__(34718);
// EXTERNAL MODULE: ./build/src/playbook/read-agent.js
var read_agent = __webpack_require__(11233);
// EXTERNAL MODULE: ./build/src/playbook/read-checks.js
var read_checks = __webpack_require__(15075);
// EXTERNAL MODULE: ./build/src/playbook/schemas.js
var schemas = __webpack_require__(28605);
// EXTERNAL MODULE: ./build/src/playbook/vars.js
var vars = __webpack_require__(95867);
// EXTERNAL MODULE: ./build/src/playbook/yaml-field.js
var yaml_field = __webpack_require__(10295);
;// CONCATENATED MODULE: ./build/src/playbook/read-modes.js




const DEFAULT_MAX_WAVES = 10;
const WAVE_KEYS = ['max_waves', 'halt_when', 'wave_check'];
const SCRIPT_SEEDS = ['wbs', 'seeds', 'from_seed'];
/** The keys that a task may not have when it states this `mode`. */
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
        field.expectKeys(WAVE_KEYS, (0,yaml_field/* ignoredKeys */.l)('prompt', 'cmd'));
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
    item.expectKeys(schemas/* CHILD */.$t, (0,yaml_field/* ignoredKeys */.l)('title', 'description'));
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
/** Reads a task's `baton.score`. */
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

// EXTERNAL MODULE: ./build/src/playbook/markdown-sections.js
var markdown_sections = __webpack_require__(40961);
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
    const criteria = listed.length > 0 ? listed : (0,markdown_sections/* criteriaOf */.pC)((0,markdown_sections/* blocksOf */.SH)(body)).map(({ text }) => text);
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

// EXTERNAL MODULE: ./build/src/playbook/yaml-schema.js
var yaml_schema = __webpack_require__(22340);
;// CONCATENATED MODULE: ./build/src/playbook/read-task.js













const KEYS = [...(0,yaml_schema/* keysOf */.YD)(schemas/* TASK */.wn), ...SCRIPT_SEEDS];
const IGNORED_KEYS = {
    ...(0,yaml_field/* ignoredKeys */.l)('needs', 'requires', 'context', 'context-depth', 'correction-budget', 'diagnosis-hints', 'auto-converge'),
    ...(0,yaml_field/* ignoredKeys */.l)('materialization'),
    needs: 'To wait for other tasks, list them under depends_on.',
    executor: 'For a script, set "passthrough: true" and put it in the body.',
    blocking: 'A failed task always holds back its dependents.',
    'retry-full-body': 'Every retry gets the whole body.',
};
/** A typing mistake in one of these keys would silently leave a task unchecked or out of order. */
const IMPORTANT_KEYS = ['checks', 'outputs', 'inputs', 'depends_on', 'passthrough'];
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
        ...readBatonKeys(front.get('baton'), body),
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
/** Reads the keys under `baton`. `verifies` is the default for `baton.verify`. */
function readBatonKeys(own, body, verifies = false) {
    own.expectKeys(schemas/* BATON_KEYS */.mP);
    const always = own.get('always').flag();
    return {
        always: always ?? false,
        mustRunOnce: always === false ? false : undefined,
        keep: own.get('keep').flag(),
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
/** The file to be reviewed must exist before the review, so it becomes an output, or for a gateway an input. */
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
        const script = (0,front_matter/* shellOf */.o)(text);
        if (script !== undefined)
            return { kind: 'shell', script };
        if (text)
            passthrough.error('The task is passthrough, but its body has no shell block.', 'Put the script in a ```bash fence.');
        return { kind: 'none' };
    }
    const prompt = text || front.get('prompt').text()?.trim() || '';
    const hasInstructions = prompt ||
        task.skills.length > 0 ||
        task.handoff?.generate ||
        task.score ||
        (task.description && task.outputs.length > 0);
    return hasInstructions ? { kind: 'agent', prompt } : { kind: 'none' };
}
function readHandoff(field) {
    if (!field.isSet)
        return undefined;
    field.expectKeys(schemas/* HANDOFF */.rT, (0,yaml_field/* ignoredKeys */.l)('skill'));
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
    front.get('stub').expectKeys(['cmd'], (0,yaml_field/* ignoredKeys */.l)('cleanup'));
    const script = front.get('cmd').text();
    const file = script && external_node_path_.posix.join(external_node_path_.posix.dirname(front.location.file), 'scripts', script);
    return front.get('stub').get('cmd').text() ?? (file && `python3 "$CONVERGE_WORKSPACE"/${(0,shell_quote.quote)([file])}`);
}
function otherKeysAsVars(front) {
    const others = front.entries().filter(([key]) => !KEYS.includes(key));
    for (const [key, field] of others) {
        const meant = field.isList || key.length > 8 ? (0,did_you_mean/* nearest */.p)(key, IMPORTANT_KEYS) : undefined;
        if (Object.hasOwn(IGNORED_KEYS, key))
            field.warn(`${field.name} has no effect.`, IGNORED_KEYS[key] ?? '');
        else if (meant)
            field.warn(`${field.name} is not a known key, so it only becomes a var.`, `Did you mean "${meant}"?`);
    }
    return (0,vars/* asVars */.zM)(others.filter(([key]) => !Object.hasOwn(IGNORED_KEYS, key)));
}


/***/ }),

/***/ 28605:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $T: () => (/* binding */ INLINE_KEYS),
/* harmony export */   $t: () => (/* binding */ CHILD),
/* harmony export */   FI: () => (/* binding */ STALL),
/* harmony export */   N0: () => (/* binding */ SCORE),
/* harmony export */   Sr: () => (/* binding */ AGENT),
/* harmony export */   _w: () => (/* binding */ SPAWN),
/* harmony export */   bO: () => (/* binding */ INPUT),
/* harmony export */   cc: () => (/* binding */ HOOK),
/* harmony export */   fi: () => (/* binding */ CHECK),
/* harmony export */   hN: () => (/* binding */ LOOP),
/* harmony export */   k7: () => (/* binding */ VERIFY),
/* harmony export */   m9: () => (/* binding */ PLAYBOOK),
/* harmony export */   mP: () => (/* binding */ BATON_KEYS),
/* harmony export */   oq: () => (/* binding */ RUN),
/* harmony export */   rT: () => (/* binding */ HANDOFF),
/* harmony export */   wn: () => (/* binding */ TASK),
/* harmony export */   yF: () => (/* binding */ TASK_ENTRY),
/* harmony export */   yM: () => (/* binding */ RUBRIC)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32716);
/* harmony import */ var _yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22340);


// The keys of playbook.yml and TASK.md. The readers take their known keys from here, and schemas/ is generated from here.
const ANY_LIST = zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().meta({ type: ['array'] });
const ANY_MAPPING = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({});
const CHECK = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('A shell command that must exit 0.', {
    id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its name in reports.'),
    cmd: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('It runs in bash, at the project root.'),
    description: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What it proves.'),
    timeoutMs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('Default 10m.'),
    type: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('"ai" for a check that a model judges.'),
});
const RUBRIC = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('A check that a model judges.', {
    id: CHECK.out.shape.id,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('ai'),
    description: CHECK.out.shape.description,
    rubric: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What the judge is to look for.'),
    check: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for rubric.'),
    threshold: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai)('The least score that passes, such as 0.8, 8 or 80.', 0),
});
const AGENT = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('Who does the work.', {
    provider: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('A provider of the project file, or several, which later attempts try in order.'),
    model: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('As the CLI names it.'),
    timeoutMs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('For one call.'),
    allowedTools: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for allowed-tools.'),
});
const ai = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Who does the work. Later attempts try the next in a list.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), AGENT));
const agent = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Short for ai.provider.');
const SCORE = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('A number to improve, wave by wave.', {
    cmd: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The last line that it prints must hold one number.'),
    command: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for cmd.'),
    direction: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('max or min.'),
    target: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The task passes on reaching it.'),
    waves: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The most waves. Default 10.'),
    plateau: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The most waves in a row with no gain. Default 3.'),
    candidates: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('How many jobs try each wave.'),
});
const VERIFY = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('', { criteria: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("By default, the body's acceptance criteria."), ai, agent });
const BATON_KEYS = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)("Baton's own keys.", {
    always: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Run the body even if the checks hold. False opts out of the policy's tasks.always."),
    keep: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Once passed, stay passed through edits and new vars, until the tasks after it have passed.'),
    final: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('False if the outputs and checks need not hold at the end.'),
    timeout: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('For the body and each check.'),
    protect: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('More globs that agents may not change.'),
    verify: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Have a fresh agent judge criteria.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), ANY_LIST, VERIFY),
    score: SCORE,
});
const HANDOFF = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('Once its checks pass, the task waits for a review.', {
    artifact: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The file that the reviewer reads.'),
    format: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'md', 'html'),
    generate: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What the agent is to put in it.'),
    prompt: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for generate.'),
});
const condition = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), CHECK);
const LOOP = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    prompt: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Asks the agent whether the loop is done.'),
    cmd: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Ends the loop by printing "done".'),
    max_waves: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Default 10.'),
    halt_when: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Ends the loop when all of these pass.', condition),
    wave_check: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Exit 0 ends the loop, and 2 gives up.', condition),
});
const SPAWN = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)('Makes the task a spawner.', {
    template: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For manifest rows that name none.'),
    min_children: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('', 0),
    max_children: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('', 0),
    apply: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('When the manifest is applied.', 'auto', 'manual'),
});
const CHILD = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    template: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A folder under templates/.'),
    vars: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)(''),
    depends_on: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    inherit_vars: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''),
});
const checks = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('What proves it done.', CHECK);
const shared = {
    title: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For people and prompts.'),
    description: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For people and prompts.'),
    prompt: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('In place of the body.'),
    inputs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Paths or globs that must exist first. They also order tasks.'),
    outputs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Paths or globs that must exist afterwards. "path (deleted)" must not.'),
    checks,
    skill: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for skills.'),
    agent,
    ai,
    vars: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Values for {{name}} and $CONVERGE_VAR_NAME.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)(''), ANY_LIST),
    tags: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('For selection, hooks and tag: references.'),
};
const dependsOn = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('The tasks that it waits for.');
const TASK = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('The front matter of a TASK.md. Any other key is a var.', {
    ...shared,
    id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for references.'),
    name: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for title.'),
    passthrough: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Run the body's shell fences, and no agent."),
    checks: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('What proves it done.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', CHECK, RUBRIC)),
    tests: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for checks.', CHECK),
    depends_on: dependsOn,
    dependencies: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Another name for depends_on.'),
    'on-fail': (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { reset: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("Tasks to do again between this one's attempts.") }),
    skills: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Skills to put in the prompt.'),
    handoff: HANDOFF,
    review: HANDOFF,
    stub: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { cmd: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('What "run --stub" runs in place of the body.') }),
    cmd: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("A Python stub in the task's scripts/."),
    'allowed-tools': (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("In Claude Code's names."),
    plan: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('The agent plans first.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), ANY_MAPPING),
    planning: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Another name for plan.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), ANY_MAPPING),
    materials: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("Files beside the task's own, to copy for each attempt."),
    mode: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'task', 'leaf', 'spawner', 'converger', 'gateway'),
    converge: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Repeats the body in waves.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), LOOP),
    spawn: SPAWN,
    spawns: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Children to spawn.', CHILD),
    seed: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('The agent spawns the children.', { mode: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('cli') }),
    baton: BATON_KEYS,
});
const INLINE_KEYS = Object.keys(shared);
const TASK_ENTRY = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)("Its keys replace those of the task's file.", {
    path: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('A folder under tasks/.'),
    id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for path.'),
    name: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Another name for path.'),
    file: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("The task's file, from the playbook's folder."),
    depends_on: dependsOn,
    ...shared,
});
const STALL = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    maxConsecutive: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Waves without progress that fail a loop. Default 2.', 0),
    backoffMs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The pause after one.', 0),
});
const RUN = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    maxTaskAttempts: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Runs of a body before its task fails. Default 3.'),
    maxDuration: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0)('After this long in bodies and checks, the run pauses.'),
    workers: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Tasks at once. Above 1, siblings are not chained.'),
    stall: STALL,
});
const INPUT = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { description: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), required: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)(''), default: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), type: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('') });
const HOOK = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', {
    id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    on: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('task:start, task:complete or task:fail.'),
    fn: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { shell: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), builtin: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'git-commit', 'pr-create'), config: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('') }),
    tags: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    taskIds: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''),
    filter: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { tags: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(''), taskIds: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('') }),
    blocking: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('Its failure fails the task.'),
});
const PLAYBOOK = (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('A playbook.yml.', {
    name: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''),
    description: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its first sentence titles the pull request.'),
    tasks: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Which tasks run, and in what order. By default, all.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), TASK_ENTRY)),
    run: RUN,
    goals: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Their checks must pass on the final tree.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)('', { id: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), description: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''), checks, depends_on: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('') })),
    checks: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Run on the final tree.', CHECK),
    inputs: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('Given with --var.', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('', (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('Its description.'), INPUT)),
    key: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('The input that tells runs apart.'),
    hooks: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('', HOOK),
    variables: (0,_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('Default vars for every task.'),
});


/***/ }),

/***/ 35759:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14664);
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58926);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12618);



/** Each suggestion costs a pass over all names, so only the first unknown references get one. */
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
            problem: `"${reference}" could be any of ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(tasks.map(({ id }) => id))}.`,
            hint: 'Use the full id.',
            isAmbiguous: true,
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
        const guess = (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(reference, names.map((key) => key.replace(/^(?:id|alias|short):/, '')), '');
        return { problem, hint: guess || `The tasks are: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)([...this.#tasks.keys()], 10)}.` };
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
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(index, key.normalize('NFC'), task);
    }
    return index;
}


/***/ }),

/***/ 59395:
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97589);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34718);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97867);
/* harmony import */ var _read_task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89844);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95867);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87266);








const TASK_FILE = 'TASK.md';
const PARAMS_FILE = 'PARAMS.yml';
const FITS = { string: /(?:)/, number: /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i, boolean: /^(?:true|false)$/ };
/** The file that a spawn's `template` stands for: a name under templates/, or a path from the project root. */
function templateFile({ dir }, reference) {
    const isPath = /\/|\.md$|^\.converge/.test(reference);
    const written = (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb)(isPath ? reference : `${dir}/templates/${reference}`);
    return written.endsWith('.md') ? written : `${written}/${TASK_FILE}`;
}
function parseTemplate(text, file, paramsText) {
    const findings = new _diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .Findings */ .Fv();
    const source = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .readMarkdown */ .k)(text, file, findings);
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
/** The vars of a spawned child. If its template declares vars, the child gets only the declared ones. */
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

/***/ 13985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UP: () => (/* binding */ untestableOutputs),
/* harmony export */   nd: () => (/* binding */ isTestable),
/* harmony export */   zm: () => (/* binding */ describeUntestable)
/* harmony export */ });
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58926);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97867);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95867);



/** The project's folder, a folder above it, or a folder that the playbook itself is kept in. */
const ALWAYS_THERE = /^(?:\/|\.|\.\.(?:\/\.\.)*|\{\{projectDir\}\}|\.git|\.converge(?:\/playbooks)?(?:\/\*+)*)$/;
/** `*`, `**` and the like, which any file satisfies. */
const ANY_FILE = /^(?:\*{2,}\/)*\*+(?:\.\*)?$/;
/** Whether an output can be found wanting. An output that cannot says nothing about whether its task is done. */
function isTestable({ path, deleted }) {
    return !(0,_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPlaceholder */ .Kc)(path) && (deleted || !holdsInAnyProject(path));
}
/** The outputs that will not be testable even when the vars in `toCome` have been given values. */
function untestableOutputs(outputs, toCome = []) {
    const later = Object.fromEntries(toCome.map((name) => [name, name]));
    const isToCome = (name) => (0,_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUp */ .TE)(later, name) !== undefined;
    return outputs.filter((output) => !isTestable(output) && !((0,_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPlaceholder */ .Kc)(output.path) && (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholdersIn */ .Qf)(output.path).every(isToCome)));
}
/** Why an output is not testable, and the way out. `vars` are the names that have, or will get, a value. */
function describeUntestable({ path }, vars) {
    if (holdsInAnyProject(path)) {
        return {
            message: `The output ${path} is there in any project, so it proves nothing.`,
            hint: 'Name a file that the task writes, or add a check.',
        };
    }
    const known = [...vars, 'taskId', 'projectDir'];
    const name = (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_1__/* .placeholdersIn */ .Qf)(path).find((each) => !known.includes(each)) ?? '';
    return {
        message: `The output ${path} holds a placeholder with no value, so it is not tested.`,
        hint: (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(name, known, 'Give that var a value.'),
    };
}
function holdsInAnyProject(path) {
    return ALWAYS_THERE.test(path) || ANY_FILE.test(path);
}


/***/ }),

/***/ 80728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ POLICY_FILE),
/* harmony export */   O: () => (/* binding */ parsePolicy)
/* harmony export */ });
/* harmony import */ var _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97589);
/* harmony import */ var _playbook_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87266);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76701);



const POLICY_FILE = '.github/baton.yml';
/** Reads the policy file's bytes, or with no file, gives the defaults. Throws `InvalidPlaybook` if the file has errors. */
function parsePolicy(bytes = Buffer.alloc(0)) {
    const findings = new _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .Findings */ .Fv();
    const parsed = (0,_playbook_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .readYamlBytes */ .J)(bytes, POLICY_FILE, findings)?.parse(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .POLICY */ .P);
    if (!parsed || findings.hasErrors)
        throw new _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidPlaybook */ .hD(findings.all);
    const { version: _, ...policy } = parsed;
    return { policy, warnings: findings.all };
}


/***/ }),

/***/ 76701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ POLICY),
/* harmony export */   R: () => (/* binding */ STORED_POLICY)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32716);
/* harmony import */ var _playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22340);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);



// The policy's only description: its reader, its type, its form in the journal and schemas/policy.json all come from
// here. Keys are camelCase here and kebab-case in the file. Give a new key a default, or make it optional, so that
// journals from before the key still open.
const NEWEST_VERSION = 1;
const EVERY_WORKFLOW = ['*'];
const AUTOFIX = section('', {
    workflows: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Names or files.').optional(),
    checks: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)("In place of the failed steps' commands.").default([]),
    attempts: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('For each pull request. Default 3.').default(3),
    bots: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Bots whose pull requests are fixed, such as dependabot[bot].').default([]),
    protect: globs('In place of the tests and their configuration.').optional(),
});
const HOLDOUT = section('', {
    repository: repositoryName(),
    workflows: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('The workflows that count as CI.').default(EVERY_WORKFLOW),
});
const KNOWLEDGE = section('', {
    mostBytes: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The most that lessons may take up. Default 32.')
        .transform((kib) => kib * 1024)
        .pipe(zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig())
        .default(32 * 1024),
    notes: globs("Folders of the project's own notes.").default(['docs/context', 'docs/discoveries']),
}, { mostBytes: 'max-kib' });
const POLICY = section("Baton's policy for a repository: .github/baton.yml.", {
    version: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('')
        .refine((version) => version <= NEWEST_VERSION, {
        params: {
            message: `is too new: this Baton reads version ${NEWEST_VERSION} of the policy.`,
            hint: 'Upgrade Baton.',
        },
    })
        .meta({ const: NEWEST_VERSION })
        .optional(),
    environment: section('The CI job whose set-up each work job repeats.', {
        workflow: requiredText('Its file or name.', 'Write a workflow, such as ci.yml.'),
        job: requiredText('Its id or name.', "Write the id of one of the workflow's jobs."),
        matrix: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('Values that choose a leg. By default, the first on Linux.', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('')).default({}),
    }).optional(),
    setup: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Commands that prepare each job.').default([]),
    carry: paths('Globs of ignored files that travel between jobs.').default([]),
    protect: globs('Globs that agents may not change.').default([]),
    tasks: sectionWithDefaults('', {
        always: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Whether an agent's task that has never run gets its agent, even if its checks hold.").default(false),
    }),
    // Not every CLI reports a cost, so tokens and time are capped as well.
    budget: sectionWithDefaults('When a part is used up, the run pauses.', {
        usd: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .amount */ .vj)('As agents report it. Default 50.').default(50),
        tokens: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .amount */ .vj)('Default 100,000,000.').default(100_000_000),
        minutes: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .amount */ .vj)('In bodies and checks. Default 1,440.').default(1_440),
    }),
    agents: sectionWithDefaults('', {
        versions: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .byName */ .nG)('CLI versions, by backend.', cliVersion()).default({}),
        trustCheckout: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Whether the checkout's hooks and MCP servers may run.").default(false),
    }),
    driver: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('Who starts runs and reports.', 'workflow', 'app').default('workflow'),
    triggers: sectionWithDefaults('', {
        branches: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Where a push starts a run.').default(['**']),
        directories: paths('For the app: the folders that hold .converge.').default(['.']),
        workflow: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)((0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('For the app: the workflow to dispatch.'), (file) => file.replace(/.*\//, '')).default('baton.yml'),
    }),
    notify: sectionWithDefaults('', {
        on: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('The endings that are announced.', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'passed', 'failed', 'paused', 'cancelled')).default([
            'passed',
            'failed',
            'paused',
        ]),
        format: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)('', 'auto', 'slack', 'json').default('auto'),
    }),
    specs: sectionWithDefaults('', {
        paths: globs('Where a pushed spec starts a run.').default(['docs/specs', 'docs/features/*/specs', 'docs/bugfixes']),
        checks: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)('Commands that every spec must pass.').default([]),
    }),
    /** `workflows` is absent if the file does not mention autofix, and empty if the file turns autofix off. */
    autofix: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Fix failed CI.', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('')
        .transform((on) => ({ workflows: on ? EVERY_WORKFLOW : [] }))
        .pipe(AUTOFIX), (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)(AUTOFIX, (autofix) => ({ workflows: EVERY_WORKFLOW, ...autofix }))).default(() => AUTOFIX.parse({})),
    holdout: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('A private repository of scenarios.', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)('owner/name')
        .transform((repository) => ({ repository }))
        .pipe(HOLDOUT), HOLDOUT).optional(),
    knowledge: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('Learn lessons from failed attempts.', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('')
        .transform((on) => (on ? {} : undefined))
        .pipe(KNOWLEDGE.optional()), KNOWLEDGE).optional(),
    limits: sectionWithDefaults('', {
        tasks: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('In one run.').default(20_000),
        spawnDepth: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('').default(32),
        rounds: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('').default(200),
        resultMib: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The size of one uploaded result.').default(500),
        jobMinutes: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('No task starts in the last tenth.').default(360),
        lostJobs: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('Lost jobs before a task fails.').default(3),
        outageRetries: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)("For a model's rate limits and outages.").default(6),
        backoffMs: (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd)('The first pause.').default(5_000),
    }),
});
/** The policy as the journal holds it. */
const STORED_POLICY = (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .valueSchema */ .h0)(POLICY);
/** `fileKeys` has the keys whose name in the file is not simply their kebab-case. */
function section(description, shape, fileKeys = {}) {
    const keys = Object.entries(shape).map(([name, schema]) => ({
        name,
        schema,
        inFile: fileKeys[name] ?? kebabCase(name),
    }));
    const value = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc(Object.fromEntries(keys.map(({ name, schema }) => [name, (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .valueSchema */ .h0)(schema)])));
    return (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)(description, Object.fromEntries(keys.map(({ inFile, schema }) => [inFile, schema])))
        .transform((read) => Object.fromEntries(keys.flatMap(({ name, inFile }) => (inFile in read ? [[name, read[inFile]]] : []))))
        .pipe(value);
}
function sectionWithDefaults(description, shape) {
    const schema = section(description, shape);
    return schema.default(() => schema.parse({}));
}
function paths(description) {
    return (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)((0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(description), (written) => written.map(_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb));
}
/** A leading slash means the repository's top, as in .gitignore. */
function globs(description) {
    return (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .convert */ .C6)((0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(description), (written) => written.map((glob) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb)(glob.replace(/^\//, ''))));
}
function cliVersion() {
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((written) => written ?? '', (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(''))
        .refine((version) => /^\w[\w.+-]*$/.test(version), {
        params: { message: 'is not a version.', hint: 'Write one such as 2.1.0.' },
    });
}
function requiredText(description, hint) {
    const trimmed = (written, context) => (typeof written === 'string' ? written.trim() : written) || (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .report */ .z8)(context, { message: 'is missing.', hint });
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY(trimmed, (0,_playbook_yaml_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)(description));
}
function repositoryName() {
    const hint = 'Write it as owner/name.';
    return requiredText('owner/name', hint).refine((name) => /^\w[\w-]*\/[\w.-]+$/.test(name), {
        params: { message: 'is not a repository.', hint: `${hint} For a folder, use "baton holdout <folder>".` },
    });
}
function kebabCase(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}


/***/ }),

/***/ 14664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Cx: () => (/* binding */ closure),
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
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
/** The first value for each key, in their order. */
function uniqueBy(values, keyOf) {
    return [...groupBy(values, keyOf).values()].flatMap((same) => same.slice(0, 1));
}
/** Every node that can be reached from `start`, including `start` itself. */
function closure(start, next) {
    const reached = new Set(start);
    // Iterating a Set also visits what is added on the way.
    for (const node of reached) {
        for (const other of next(node))
            reached.add(other);
    }
    return reached;
}


/***/ })

};
