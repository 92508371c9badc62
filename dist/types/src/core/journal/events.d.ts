import { z } from 'zod';
/** How a command ended. `output` is the head and tail of both streams. */
declare const exit: z.ZodObject<{
    code: z.ZodInt;
    timedOut: z.ZodBoolean;
    output: z.ZodString;
    ms: z.ZodInt;
}, z.core.$strip>;
declare const checkResult: z.ZodObject<{
    code: z.ZodInt;
    timedOut: z.ZodBoolean;
    output: z.ZodString;
    ms: z.ZodInt;
    id: z.ZodString;
    cmd: z.ZodString;
    flaky: z.ZodOptional<z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
    }, z.core.$strip>>;
}, z.core.$strip>;
/** The ignored paths that a body wrote, from the top of the repository, by whether they were there before it ran. */
declare const ignoredWrites: z.ZodObject<{
    created: z.ZodArray<z.ZodString>;
    changed: z.ZodArray<z.ZodString>;
    cleared: z.ZodOptional<z.ZodArray<z.ZodString>>;
    files: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
/** The files that failed checks need and a clone would lack, each with the agent's task that wrote it and why git leaves it out. */
declare const unpublished: z.ZodArray<z.ZodObject<{
    path: z.ZodString;
    task: z.ZodString;
    problem: z.ZodString;
}, z.core.$strip>>;
/** What was found when a task's outputs and checks were tested. */
declare const evidence: z.ZodObject<{
    outputs: z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        problem: z.ZodString;
    }, z.core.$strip>>;
    checks: z.ZodArray<z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
        id: z.ZodString;
        cmd: z.ZodString;
        flaky: z.ZodOptional<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        task: z.ZodString;
        problem: z.ZodString;
    }, z.core.$strip>>>;
}, z.core.$strip>;
export declare const finding: z.ZodObject<{
    check: z.ZodOptional<z.ZodString>;
    criterion: z.ZodString;
    verdict: z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "needs-person": "needs-person";
    }>;
    evidence: z.ZodString;
}, z.core.$strip>;
declare const lesson: z.ZodObject<{
    title: z.ZodString;
    wrong: z.ZodString;
    worked: z.ZodString;
    evidence: z.ZodString;
    task: z.ZodString;
    checks: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
declare const spawn: z.ZodObject<{
    id: z.ZodString;
    template: z.ZodString;
    source: z.ZodOptional<z.ZodObject<{
        text: z.ZodString;
        params: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    vars: z.ZodRecord<z.ZodString, z.ZodString>;
    inherited: z.ZodRecord<z.ZodString, z.ZodString>;
    wave: z.ZodInt;
    after: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
/** A working tree as two git trees: the files that are published, and the ignored files that are carried between jobs. */
export declare const snapshot: z.ZodObject<{
    files: z.ZodString;
    carried: z.ZodString;
}, z.core.$strip>;
declare const job: z.ZodObject<{
    name: z.ZodString;
    hooks: z.ZodArray<z.ZodEnum<{
        "project:start": "project:start";
        "project:complete": "project:complete";
        "project:fail": "project:fail";
    }>>;
    join: z.ZodArray<z.ZodString>;
    lanes: z.ZodArray<z.ZodArray<z.ZodString>>;
    gate: z.ZodBoolean;
    candidate: z.ZodOptional<z.ZodInt>;
}, z.core.$strip>;
export declare const budget: z.ZodObject<{
    usd: z.ZodNumber;
    tokens: z.ZodNumber;
    minutes: z.ZodNumber;
}, z.core.$strip>;
/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
declare const usage: z.ZodObject<{
    inputTokens: z.ZodOptional<z.ZodInt>;
    outputTokens: z.ZodOptional<z.ZodInt>;
    usd: z.ZodOptional<z.ZodNumber>;
}, z.core.$strip>;
/** A check that a task need not pass, because of how it failed before the task's first attempt. */
export declare const waiver: z.ZodObject<{
    check: z.ZodString;
    cause: z.ZodEnum<{
        failing: "failing";
        "on-base": "on-base";
        "cannot-run": "cannot-run";
    }>;
    detail: z.ZodString;
}, z.core.$strip>;
/** A failed CI run on a pull request, with all that is needed to compile a playbook for its fix. */
export declare const incident: z.ZodObject<{
    id: z.ZodString;
    pull: z.ZodInt;
    suffix: z.ZodOptional<z.ZodString>;
    workflow: z.ZodObject<{
        name: z.ZodString;
        file: z.ZodString;
        run: z.ZodInt;
    }, z.core.$strip>;
    checks: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        cmd: z.ZodString;
        role: z.ZodOptional<z.ZodEnum<{
            needed: "needed";
            blocked: "blocked";
            other: "other";
        }>>;
    }, z.core.$strip>>;
    unchecked: z.ZodArray<z.ZodString>;
    otherCommands: z.ZodOptional<z.ZodArray<z.ZodString>>;
    missing: z.ZodOptional<z.ZodArray<z.ZodString>>;
    logs: z.ZodArray<z.ZodObject<{
        job: z.ZodString;
        excerpt: z.ZodString;
        file: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    merge: z.ZodOptional<z.ZodObject<{
        head: z.ZodString;
        base: z.ZodString;
    }, z.core.$strip>>;
    base: z.ZodOptional<z.ZodObject<{
        branch: z.ZodString;
        commit: z.ZodString;
        ci: z.ZodOptional<z.ZodEnum<{
            passed: "passed";
            failed: "failed";
        }>>;
    }, z.core.$strip>>;
    tried: z.ZodArray<z.ZodString>;
    attempts: z.ZodInt;
}, z.core.$strip>;
/** What `baton new` is asked for. */
declare const draft: z.ZodObject<{
    name: z.ZodString;
    goal: z.ZodString;
    guide: z.ZodString;
}, z.core.$strip>;
export declare const perJob: z.ZodEnum<{
    auto: "auto";
    task: "task";
    wave: "wave";
}>;
export declare const markStatus: z.ZodEnum<{
    done: "done";
    dropped: "dropped";
    blocked: "blocked";
    todo: "todo";
    doing: "doing";
    "awaiting-review": "awaiting-review";
}>;
declare const failureReason: z.ZodEnum<{
    join: "join";
    checks: "checks";
    gate: "gate";
    "cannot-run": "cannot-run";
    body: "body";
    loop: "loop";
    hook: "hook";
    "missing-input": "missing-input";
    rejected: "rejected";
    conflict: "conflict";
    lost: "lost";
    outage: "outage";
    secret: "secret";
    protected: "protected";
    verifier: "verifier";
    score: "score";
}>;
/** All that a work job may report. */
export declare const workEvent: z.ZodDiscriminatedUnion<[z.ZodObject<{
    type: z.ZodLiteral<"turn-started">;
    at: z.ZodInt;
    task: z.ZodString;
    fingerprint: z.ZodString;
    inputs: z.ZodOptional<z.ZodString>;
    worker: z.ZodString;
    slot: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"checked">;
    at: z.ZodInt;
    task: z.ZodString;
    evidence: z.ZodObject<{
        outputs: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>;
        checks: z.ZodArray<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
            id: z.ZodString;
            cmd: z.ZodString;
            flaky: z.ZodOptional<z.ZodObject<{
                code: z.ZodInt;
                timedOut: z.ZodBoolean;
                output: z.ZodString;
                ms: z.ZodInt;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            task: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"checks-waived">;
    at: z.ZodInt;
    task: z.ZodString;
    waivers: z.ZodArray<z.ZodObject<{
        check: z.ZodString;
        cause: z.ZodEnum<{
            failing: "failing";
            "on-base": "on-base";
            "cannot-run": "cannot-run";
        }>;
        detail: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"attempt-started">;
    at: z.ZodInt;
    task: z.ZodString;
    agent: z.ZodOptional<z.ZodString>;
    prompt: z.ZodOptional<z.ZodString>;
    lessons: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"agent-called">;
    at: z.ZodInt;
    task: z.ZodString;
    role: z.ZodString;
    agent: z.ZodString;
    model: z.ZodOptional<z.ZodString>;
    usage: z.ZodOptional<z.ZodObject<{
        inputTokens: z.ZodOptional<z.ZodInt>;
        outputTokens: z.ZodOptional<z.ZodInt>;
        usd: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    trouble: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"planned">;
    at: z.ZodInt;
    task: z.ZodString;
    fingerprint: z.ZodString;
    plan: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"child-spawned">;
    at: z.ZodInt;
    task: z.ZodString;
    child: z.ZodObject<{
        id: z.ZodString;
        template: z.ZodString;
        source: z.ZodOptional<z.ZodObject<{
            text: z.ZodString;
            params: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        vars: z.ZodRecord<z.ZodString, z.ZodString>;
        inherited: z.ZodRecord<z.ZodString, z.ZodString>;
        wave: z.ZodInt;
        after: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"children-linked">;
    at: z.ZodInt;
    task: z.ZodString;
    linked: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        needs: z.ZodArray<z.ZodObject<{
            id: z.ZodString;
            reason: z.ZodEnum<{
                input: "input";
                declared: "declared";
                order: "order";
            }>;
            via: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    dropped: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"marked">;
    at: z.ZodInt;
    task: z.ZodString;
    target: z.ZodString;
    status: z.ZodEnum<{
        done: "done";
        dropped: "dropped";
        blocked: "blocked";
        todo: "todo";
        doing: "doing";
        "awaiting-review": "awaiting-review";
    }>;
    reasoning: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"attempt-ended">;
    at: z.ZodInt;
    task: z.ZodString;
    exit: z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
    }, z.core.$strip>;
    fault: z.ZodOptional<z.ZodString>;
    stalled: z.ZodOptional<z.ZodBoolean>;
    excused: z.ZodOptional<z.ZodEnum<{
        budget: "budget";
        outage: "outage";
    }>>;
    tainted: z.ZodOptional<z.ZodArray<z.ZodString>>;
    unpublishable: z.ZodOptional<z.ZodArray<z.ZodString>>;
    answer: z.ZodOptional<z.ZodString>;
    question: z.ZodOptional<z.ZodString>;
    patch: z.ZodOptional<z.ZodString>;
    delta: z.ZodOptional<z.ZodString>;
    ignored: z.ZodOptional<z.ZodObject<{
        created: z.ZodArray<z.ZodString>;
        changed: z.ZodArray<z.ZodString>;
        cleared: z.ZodOptional<z.ZodArray<z.ZodString>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    files: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"wave-judged">;
    at: z.ZodInt;
    task: z.ZodString;
    verdict: z.ZodEnum<{
        done: "done";
        continue: "continue";
        "give-up": "give-up";
    }>;
    reasoning: z.ZodString;
    agent: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"verified">;
    at: z.ZodInt;
    task: z.ZodString;
    findings: z.ZodArray<z.ZodObject<{
        check: z.ZodOptional<z.ZodString>;
        criterion: z.ZodString;
        verdict: z.ZodEnum<{
            pass: "pass";
            fail: "fail";
            "needs-person": "needs-person";
        }>;
        evidence: z.ZodString;
    }, z.core.$strip>>;
    problem: z.ZodOptional<z.ZodString>;
    digest: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"scored">;
    at: z.ZodInt;
    task: z.ZodString;
    wave: z.ZodOptional<z.ZodInt>;
    value: z.ZodOptional<z.ZodNumber>;
    problem: z.ZodOptional<z.ZodString>;
    kept: z.ZodBoolean;
    files: z.ZodArray<z.ZodString>;
    said: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"lesson-drawn">;
    at: z.ZodInt;
    task: z.ZodString;
    lesson: z.ZodObject<{
        title: z.ZodString;
        wrong: z.ZodString;
        worked: z.ZodString;
        evidence: z.ZodString;
        task: z.ZodString;
        checks: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-waiting">;
    at: z.ZodInt;
    task: z.ZodString;
    for: z.ZodEnum<{
        budget: "budget";
        wave: "wave";
        reset: "reset";
        question: "question";
        children: "children";
        review: "review";
    }>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-passed">;
    at: z.ZodInt;
    task: z.ZodString;
    inputs: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-failed">;
    at: z.ZodInt;
    task: z.ZodString;
    reason: z.ZodEnum<{
        join: "join";
        checks: "checks";
        gate: "gate";
        "cannot-run": "cannot-run";
        body: "body";
        loop: "loop";
        hook: "hook";
        "missing-input": "missing-input";
        rejected: "rejected";
        conflict: "conflict";
        lost: "lost";
        outage: "outage";
        secret: "secret";
        protected: "protected";
        verifier: "verifier";
        score: "score";
    }>;
    message: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"noted">;
    at: z.ZodInt;
    task: z.ZodOptional<z.ZodString>;
    note: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"hook-ran">;
    at: z.ZodInt;
    task: z.ZodOptional<z.ZodString>;
    hook: z.ZodString;
    exit: z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"rechecked">;
    at: z.ZodInt;
    task: z.ZodString;
    occasion: z.ZodEnum<{
        join: "join";
        gate: "gate";
        lane: "lane";
    }>;
    evidence: z.ZodObject<{
        outputs: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>;
        checks: z.ZodArray<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
            id: z.ZodString;
            cmd: z.ZodString;
            flaky: z.ZodOptional<z.ZodObject<{
                code: z.ZodInt;
                timedOut: z.ZodBoolean;
                output: z.ZodString;
                ms: z.ZodInt;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            task: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"verdict-outdated">;
    at: z.ZodInt;
    task: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"gate-ran">;
    at: z.ZodInt;
    fingerprint: z.ZodString;
    checks: z.ZodArray<z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
        id: z.ZodString;
        cmd: z.ZodString;
        flaky: z.ZodOptional<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        task: z.ZodString;
        problem: z.ZodString;
    }, z.core.$strip>>>;
}, z.core.$strip>], "type">;
export declare const journalEvent: z.ZodDiscriminatedUnion<[z.ZodObject<{
    type: z.ZodLiteral<"turn-started">;
    at: z.ZodInt;
    task: z.ZodString;
    fingerprint: z.ZodString;
    inputs: z.ZodOptional<z.ZodString>;
    worker: z.ZodString;
    slot: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"checked">;
    at: z.ZodInt;
    task: z.ZodString;
    evidence: z.ZodObject<{
        outputs: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>;
        checks: z.ZodArray<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
            id: z.ZodString;
            cmd: z.ZodString;
            flaky: z.ZodOptional<z.ZodObject<{
                code: z.ZodInt;
                timedOut: z.ZodBoolean;
                output: z.ZodString;
                ms: z.ZodInt;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            task: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"checks-waived">;
    at: z.ZodInt;
    task: z.ZodString;
    waivers: z.ZodArray<z.ZodObject<{
        check: z.ZodString;
        cause: z.ZodEnum<{
            failing: "failing";
            "on-base": "on-base";
            "cannot-run": "cannot-run";
        }>;
        detail: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"attempt-started">;
    at: z.ZodInt;
    task: z.ZodString;
    agent: z.ZodOptional<z.ZodString>;
    prompt: z.ZodOptional<z.ZodString>;
    lessons: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"agent-called">;
    at: z.ZodInt;
    task: z.ZodString;
    role: z.ZodString;
    agent: z.ZodString;
    model: z.ZodOptional<z.ZodString>;
    usage: z.ZodOptional<z.ZodObject<{
        inputTokens: z.ZodOptional<z.ZodInt>;
        outputTokens: z.ZodOptional<z.ZodInt>;
        usd: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    trouble: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"planned">;
    at: z.ZodInt;
    task: z.ZodString;
    fingerprint: z.ZodString;
    plan: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"child-spawned">;
    at: z.ZodInt;
    task: z.ZodString;
    child: z.ZodObject<{
        id: z.ZodString;
        template: z.ZodString;
        source: z.ZodOptional<z.ZodObject<{
            text: z.ZodString;
            params: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        vars: z.ZodRecord<z.ZodString, z.ZodString>;
        inherited: z.ZodRecord<z.ZodString, z.ZodString>;
        wave: z.ZodInt;
        after: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"children-linked">;
    at: z.ZodInt;
    task: z.ZodString;
    linked: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        needs: z.ZodArray<z.ZodObject<{
            id: z.ZodString;
            reason: z.ZodEnum<{
                input: "input";
                declared: "declared";
                order: "order";
            }>;
            via: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    dropped: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"marked">;
    at: z.ZodInt;
    task: z.ZodString;
    target: z.ZodString;
    status: z.ZodEnum<{
        done: "done";
        dropped: "dropped";
        blocked: "blocked";
        todo: "todo";
        doing: "doing";
        "awaiting-review": "awaiting-review";
    }>;
    reasoning: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"attempt-ended">;
    at: z.ZodInt;
    task: z.ZodString;
    exit: z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
    }, z.core.$strip>;
    fault: z.ZodOptional<z.ZodString>;
    stalled: z.ZodOptional<z.ZodBoolean>;
    excused: z.ZodOptional<z.ZodEnum<{
        budget: "budget";
        outage: "outage";
    }>>;
    tainted: z.ZodOptional<z.ZodArray<z.ZodString>>;
    unpublishable: z.ZodOptional<z.ZodArray<z.ZodString>>;
    answer: z.ZodOptional<z.ZodString>;
    question: z.ZodOptional<z.ZodString>;
    patch: z.ZodOptional<z.ZodString>;
    delta: z.ZodOptional<z.ZodString>;
    ignored: z.ZodOptional<z.ZodObject<{
        created: z.ZodArray<z.ZodString>;
        changed: z.ZodArray<z.ZodString>;
        cleared: z.ZodOptional<z.ZodArray<z.ZodString>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    files: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"wave-judged">;
    at: z.ZodInt;
    task: z.ZodString;
    verdict: z.ZodEnum<{
        done: "done";
        continue: "continue";
        "give-up": "give-up";
    }>;
    reasoning: z.ZodString;
    agent: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"verified">;
    at: z.ZodInt;
    task: z.ZodString;
    findings: z.ZodArray<z.ZodObject<{
        check: z.ZodOptional<z.ZodString>;
        criterion: z.ZodString;
        verdict: z.ZodEnum<{
            pass: "pass";
            fail: "fail";
            "needs-person": "needs-person";
        }>;
        evidence: z.ZodString;
    }, z.core.$strip>>;
    problem: z.ZodOptional<z.ZodString>;
    digest: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"scored">;
    at: z.ZodInt;
    task: z.ZodString;
    wave: z.ZodOptional<z.ZodInt>;
    value: z.ZodOptional<z.ZodNumber>;
    problem: z.ZodOptional<z.ZodString>;
    kept: z.ZodBoolean;
    files: z.ZodArray<z.ZodString>;
    said: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"lesson-drawn">;
    at: z.ZodInt;
    task: z.ZodString;
    lesson: z.ZodObject<{
        title: z.ZodString;
        wrong: z.ZodString;
        worked: z.ZodString;
        evidence: z.ZodString;
        task: z.ZodString;
        checks: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-waiting">;
    at: z.ZodInt;
    task: z.ZodString;
    for: z.ZodEnum<{
        budget: "budget";
        wave: "wave";
        reset: "reset";
        question: "question";
        children: "children";
        review: "review";
    }>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-passed">;
    at: z.ZodInt;
    task: z.ZodString;
    inputs: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-failed">;
    at: z.ZodInt;
    task: z.ZodString;
    reason: z.ZodEnum<{
        join: "join";
        checks: "checks";
        gate: "gate";
        "cannot-run": "cannot-run";
        body: "body";
        loop: "loop";
        hook: "hook";
        "missing-input": "missing-input";
        rejected: "rejected";
        conflict: "conflict";
        lost: "lost";
        outage: "outage";
        secret: "secret";
        protected: "protected";
        verifier: "verifier";
        score: "score";
    }>;
    message: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"noted">;
    at: z.ZodInt;
    task: z.ZodOptional<z.ZodString>;
    note: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"hook-ran">;
    at: z.ZodInt;
    task: z.ZodOptional<z.ZodString>;
    hook: z.ZodString;
    exit: z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"rechecked">;
    at: z.ZodInt;
    task: z.ZodString;
    occasion: z.ZodEnum<{
        join: "join";
        gate: "gate";
        lane: "lane";
    }>;
    evidence: z.ZodObject<{
        outputs: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>;
        checks: z.ZodArray<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
            id: z.ZodString;
            cmd: z.ZodString;
            flaky: z.ZodOptional<z.ZodObject<{
                code: z.ZodInt;
                timedOut: z.ZodBoolean;
                output: z.ZodString;
                ms: z.ZodInt;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            task: z.ZodString;
            problem: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"verdict-outdated">;
    at: z.ZodInt;
    task: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"gate-ran">;
    at: z.ZodInt;
    fingerprint: z.ZodString;
    checks: z.ZodArray<z.ZodObject<{
        code: z.ZodInt;
        timedOut: z.ZodBoolean;
        output: z.ZodString;
        ms: z.ZodInt;
        id: z.ZodString;
        cmd: z.ZodString;
        flaky: z.ZodOptional<z.ZodObject<{
            code: z.ZodInt;
            timedOut: z.ZodBoolean;
            output: z.ZodString;
            ms: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    unpublished: z.ZodOptional<z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        task: z.ZodString;
        problem: z.ZodString;
    }, z.core.$strip>>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"run-started">;
    at: z.ZodInt;
    playbook: z.ZodString;
    vars: z.ZodRecord<z.ZodString, z.ZodString>;
    select: z.ZodArray<z.ZodString>;
    stub: z.ZodBoolean;
    perJob: z.ZodOptional<z.ZodEnum<{
        auto: "auto";
        task: "task";
        wave: "wave";
    }>>;
    budget: z.ZodOptional<z.ZodObject<{
        usd: z.ZodNumber;
        tokens: z.ZodNumber;
        minutes: z.ZodNumber;
    }, z.core.$strip>>;
    incident: z.ZodOptional<z.ZodObject<{
        id: z.ZodString;
        pull: z.ZodInt;
        suffix: z.ZodOptional<z.ZodString>;
        workflow: z.ZodObject<{
            name: z.ZodString;
            file: z.ZodString;
            run: z.ZodInt;
        }, z.core.$strip>;
        checks: z.ZodArray<z.ZodObject<{
            id: z.ZodString;
            cmd: z.ZodString;
            role: z.ZodOptional<z.ZodEnum<{
                needed: "needed";
                blocked: "blocked";
                other: "other";
            }>>;
        }, z.core.$strip>>;
        unchecked: z.ZodArray<z.ZodString>;
        otherCommands: z.ZodOptional<z.ZodArray<z.ZodString>>;
        missing: z.ZodOptional<z.ZodArray<z.ZodString>>;
        logs: z.ZodArray<z.ZodObject<{
            job: z.ZodString;
            excerpt: z.ZodString;
            file: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        merge: z.ZodOptional<z.ZodObject<{
            head: z.ZodString;
            base: z.ZodString;
        }, z.core.$strip>>;
        base: z.ZodOptional<z.ZodObject<{
            branch: z.ZodString;
            commit: z.ZodString;
            ci: z.ZodOptional<z.ZodEnum<{
                passed: "passed";
                failed: "failed";
            }>>;
        }, z.core.$strip>>;
        tried: z.ZodArray<z.ZodString>;
        attempts: z.ZodInt;
    }, z.core.$strip>>;
    draft: z.ZodOptional<z.ZodObject<{
        name: z.ZodString;
        goal: z.ZodString;
        guide: z.ZodString;
    }, z.core.$strip>>;
    filesChanged: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"run-ended">;
    at: z.ZodInt;
    status: z.ZodEnum<{
        passed: "passed";
        failed: "failed";
        paused: "paused";
        cancelled: "cancelled";
    }>;
    reason: z.ZodString;
    misconfigured: z.ZodOptional<z.ZodBoolean>;
    tree: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-reopened">;
    at: z.ZodInt;
    task: z.ZodString;
    cause: z.ZodEnum<{
        join: "join";
        changed: "changed";
        gate: "gate";
        conflict: "conflict";
        retry: "retry";
        "output-missing": "output-missing";
        upstream: "upstream";
        revise: "revise";
        reset: "reset";
    }>;
    detail: z.ZodString;
    force: z.ZodBoolean;
    spent: z.ZodOptional<z.ZodInt>;
    wave: z.ZodOptional<z.ZodInt>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"reviewed">;
    at: z.ZodInt;
    task: z.ZodString;
    decision: z.ZodEnum<{
        revise: "revise";
        approve: "approve";
        reject: "reject";
    }>;
    feedback: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"change-requested">;
    at: z.ZodInt;
    task: z.ZodString;
    text: z.ZodString;
    by: z.ZodOptional<z.ZodString>;
    threads: z.ZodOptional<z.ZodArray<z.ZodInt>>;
    mustChange: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"review-heard">;
    at: z.ZodInt;
    digest: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"joined">;
    at: z.ZodInt;
    tasks: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        unseen: z.ZodArray<z.ZodString>;
        mayBeSuperseded: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"source-set">;
    at: z.ZodInt;
    commit: z.ZodString;
    project: z.ZodString;
    branch: z.ZodString;
    base: z.ZodOptional<z.ZodString>;
    isDefault: z.ZodBoolean;
    isPinned: z.ZodOptional<z.ZodBoolean>;
    tip: z.ZodOptional<z.ZodString>;
    policy: z.ZodType<import("../../policy/schema.js").Policy, unknown, z.core.$ZodTypeInternals<import("../../policy/schema.js").Policy, unknown>>;
    recipe: z.ZodOptional<z.ZodObject<{
        workflow: z.ZodString;
        job: z.ZodString;
        env: z.ZodRecord<z.ZodString, z.ZodString>;
        services: z.ZodArray<z.ZodObject<{
            name: z.ZodString;
            image: z.ZodString;
            env: z.ZodRecord<z.ZodString, z.ZodString>;
            ports: z.ZodArray<z.ZodString>;
            options: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        steps: z.ZodArray<z.ZodUnion<readonly [z.ZodObject<{
            uses: z.ZodString;
            with: z.ZodRecord<z.ZodString, z.ZodString>;
            mayFail: z.ZodOptional<z.ZodBoolean>;
            name: z.ZodString;
            env: z.ZodRecord<z.ZodString, z.ZodString>;
        }, z.core.$strip>, z.ZodObject<{
            run: z.ZodString;
            shell: z.ZodOptional<z.ZodString>;
            directory: z.ZodOptional<z.ZodString>;
            changes: z.ZodEnum<{
                machine: "machine";
                tree: "tree";
            }>;
            repeat: z.ZodOptional<z.ZodLiteral<true>>;
            name: z.ZodString;
            env: z.ZodRecord<z.ZodString, z.ZodString>;
        }, z.core.$strip>]>>;
        dropped: z.ZodArray<z.ZodObject<{
            step: z.ZodString;
            why: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"history-merged">;
    at: z.ZodInt;
    anchors: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"work-merged">;
    at: z.ZodInt;
    tasks: z.ZodArray<z.ZodString>;
    commits: z.ZodArray<z.ZodString>;
    pullHead: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"work-dropped">;
    at: z.ZodInt;
    tasks: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"task-renamed">;
    at: z.ZodInt;
    task: z.ZodString;
    from: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"recovered">;
    at: z.ZodInt;
    spent: z.ZodObject<{
        usd: z.ZodNumber;
        tokens: z.ZodNumber;
        minutes: z.ZodNumber;
    }, z.core.$strip>;
    agents: z.ZodBoolean;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"outscored">;
    at: z.ZodInt;
    task: z.ZodString;
    wave: z.ZodOptional<z.ZodInt>;
    value: z.ZodOptional<z.ZodNumber>;
    problem: z.ZodOptional<z.ZodString>;
    kept: z.ZodBoolean;
    files: z.ZodArray<z.ZodString>;
    said: z.ZodOptional<z.ZodString>;
    ms: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"attempt-interrupted">;
    at: z.ZodInt;
    task: z.ZodString;
    ignored: z.ZodOptional<z.ZodObject<{
        created: z.ZodArray<z.ZodString>;
        changed: z.ZodArray<z.ZodString>;
        cleared: z.ZodOptional<z.ZodArray<z.ZodString>>;
        files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"curated">;
    at: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"inputs-seen">;
    at: z.ZodInt;
    task: z.ZodString;
    inputs: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"page-attached">;
    at: z.ZodInt;
    url: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"jobs-located">;
    at: z.ZodInt;
    urls: z.ZodRecord<z.ZodString, z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"head-moved">;
    at: z.ZodInt;
    commit: z.ZodString;
    snapshot: z.ZodObject<{
        files: z.ZodString;
        carried: z.ZodString;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"result-made">;
    at: z.ZodInt;
    commit: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"result-copied">;
    at: z.ZodInt;
    commit: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"fix-judged">;
    at: z.ZodInt;
    review: z.ZodArray<z.ZodString>;
    needsBase: z.ZodBoolean;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"round-opened">;
    at: z.ZodInt;
    round: z.ZodInt;
    nonce: z.ZodString;
    origin: z.ZodString;
    agents: z.ZodBoolean;
    tracked: z.ZodBoolean;
    jobs: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        hooks: z.ZodArray<z.ZodEnum<{
            "project:start": "project:start";
            "project:complete": "project:complete";
            "project:fail": "project:fail";
        }>>;
        join: z.ZodArray<z.ZodString>;
        lanes: z.ZodArray<z.ZodArray<z.ZodString>>;
        gate: z.ZodBoolean;
        candidate: z.ZodOptional<z.ZodInt>;
    }, z.core.$strip>>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"round-closed">;
    at: z.ZodInt;
    round: z.ZodInt;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"work-received">;
    at: z.ZodInt;
    task: z.ZodString;
    merged: z.ZodBoolean;
    patch: z.ZodString;
    leftBehind: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"job-lost">;
    at: z.ZodInt;
    job: z.ZodString;
    task: z.ZodOptional<z.ZodString>;
    reason: z.ZodString;
}, z.core.$strip>], "type">;
export type JournalEvent = z.infer<typeof journalEvent>;
export type WorkEvent = z.infer<typeof workEvent>;
export type EventOf<Type extends JournalEvent['type']> = Extract<JournalEvent, {
    type: Type;
}>;
type WithoutTime<Event> = Event extends unknown ? Omit<Event, 'at'> : never;
/** An event that has not been recorded yet. */
export type NewEvent = WithoutTime<JournalEvent>;
export type Budget = z.infer<typeof budget>;
export type Usage = z.infer<typeof usage>;
export type Exit = z.infer<typeof exit>;
export type CheckResult = z.infer<typeof checkResult>;
export type IgnoredWrites = z.infer<typeof ignoredWrites>;
export type Evidence = z.infer<typeof evidence>;
export type Unpublished = z.infer<typeof unpublished>[number];
export type Finding = z.infer<typeof finding>;
export type Verification = EventOf<'verified'>;
export type Incident = z.infer<typeof incident>;
export type Waiver = z.infer<typeof waiver>;
export type Lesson = z.infer<typeof lesson>;
export type Draft = z.infer<typeof draft>;
export type Spawn = z.infer<typeof spawn>;
export type Trees = z.infer<typeof snapshot>;
export type Job = z.infer<typeof job>;
export type PerJob = z.infer<typeof perJob>;
export type MarkStatus = z.infer<typeof markStatus>;
export type FailureReason = z.infer<typeof failureReason>;
export type WaitReason = EventOf<'task-waiting'>['for'];
export type Ending = Omit<EventOf<'run-ended'>, 'type' | 'at'>;
export type RunStatus = Ending['status'] | 'running';
/** What a user asks of a run. */
export type RunRequest = Omit<EventOf<'run-started'>, 'type' | 'at' | 'filesChanged'>;
export {};
