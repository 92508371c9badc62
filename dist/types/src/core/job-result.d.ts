import { z } from 'zod';
import { type EventOf, type Job } from './journal/events.js';
export declare const RESULT_FILE = "result.json";
export type Round = Pick<EventOf<'round-opened'>, 'round' | 'nonce'>;
/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
export declare const entry: z.ZodObject<{
    events: z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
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
    }, z.core.$strip>], "type">>;
    turn: z.ZodOptional<z.ZodObject<{
        lane: z.ZodInt;
        snapshot: z.ZodObject<{
            files: z.ZodString;
            carried: z.ZodString;
        }, z.core.$strip>;
        leftBehind: z.ZodArray<z.ZodString>;
        byChecks: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    unfinished: z.ZodOptional<z.ZodObject<{
        lane: z.ZodInt;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare const jobEnd: z.ZodObject<{
    how: z.ZodEnum<{
        misconfigured: "misconfigured";
        finished: "finished";
        interrupted: "interrupted";
    }>;
    message: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
/** A job uploads its entries in parts, as it goes. Parts may overlap, so that trying an upload again is harmless. */
export declare const resultPart: z.ZodObject<{
    format: z.ZodLiteral<1>;
    round: z.ZodInt;
    nonce: z.ZodString;
    job: z.ZodString;
    from: z.ZodInt;
    entries: z.ZodArray<z.ZodObject<{
        events: z.ZodArray<z.ZodDiscriminatedUnion<[z.ZodObject<{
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
        }, z.core.$strip>], "type">>;
        turn: z.ZodOptional<z.ZodObject<{
            lane: z.ZodInt;
            snapshot: z.ZodObject<{
                files: z.ZodString;
                carried: z.ZodString;
            }, z.core.$strip>;
            leftBehind: z.ZodArray<z.ZodString>;
            byChecks: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>>;
        unfinished: z.ZodOptional<z.ZodObject<{
            lane: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    end: z.ZodOptional<z.ZodObject<{
        how: z.ZodEnum<{
            misconfigured: "misconfigured";
            finished: "finished";
            interrupted: "interrupted";
        }>;
        message: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type ResultEntry = z.infer<typeof entry>;
export type JobEnd = z.infer<typeof jobEnd>;
export type ResultPart = z.infer<typeof resultPart>;
/** A part's name goes on with `<attempt>-<part>`. No job of an earlier round can know the nonce. */
export declare function resultPrefix({ nonce }: Round, job: Job['name']): string;
/** Whether a turn's work goes into the run's tree. Otherwise it stays in the journal, as a patch. */
export declare function isKept({ events }: Pick<ResultEntry, 'events'>): boolean;
/** Drops each unfinished turn that a later entry replaces, and trims the others to what they may report. */
export declare function latestEntries(entries: ResultEntry[]): ResultEntry[];
/** What a job left: its entries up to the first that is refused or missing. */
export interface JobResult {
    job: Job;
    entries: ResultEntry[];
    end?: JobEnd;
    refusal?: string;
}
export {};
