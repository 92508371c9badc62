import { z } from 'zod';
export declare const CHECK: import("./yaml-schema.js").Mapping<{
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    timeoutMs: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    type: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
}>;
export declare const RUBRIC: import("./yaml-schema.js").Mapping<{
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    type: z.ZodLiteral<"ai">;
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    rubric: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    check: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    threshold: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
}>;
export declare const AGENT: import("./yaml-schema.js").Mapping<{
    provider: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    model: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    timeoutMs: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    allowedTools: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
}>;
export declare const SCORE: import("./yaml-schema.js").Mapping<{
    cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    command: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    direction: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    target: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    waves: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    plateau: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    candidates: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
}>;
export declare const VERIFY: import("./yaml-schema.js").Mapping<{
    criteria: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    ai: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    agent: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
}>;
export declare const BATON_KEYS: import("./yaml-schema.js").Mapping<{
    always: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
    keep: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
    final: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
    timeout: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    protect: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    verify: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    score: import("./yaml-schema.js").Mapping<{
        cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        command: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        direction: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        target: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        waves: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        plateau: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        candidates: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    }>;
}>;
export declare const HANDOFF: import("./yaml-schema.js").Mapping<{
    artifact: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    format: z.ZodType<"md" | "html", unknown, z.core.$ZodTypeInternals<"md" | "html", unknown>>;
    generate: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
}>;
export declare const LOOP: import("./yaml-schema.js").Mapping<{
    prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    max_waves: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    halt_when: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    wave_check: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
}>;
export declare const SPAWN: import("./yaml-schema.js").Mapping<{
    template: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    min_children: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    max_children: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    apply: z.ZodType<"auto" | "manual", unknown, z.core.$ZodTypeInternals<"auto" | "manual", unknown>>;
}>;
export declare const CHILD: import("./yaml-schema.js").Mapping<{
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    template: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    vars: z.ZodType<Record<string, unknown>, unknown, z.core.$ZodTypeInternals<Record<string, unknown>, unknown>>;
    depends_on: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    inherit_vars: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
}>;
export declare const TASK: import("./yaml-schema.js").Mapping<{
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    name: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    passthrough: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
    checks: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    tests: z.ZodType<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown>>;
    depends_on: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    dependencies: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    'on-fail': import("./yaml-schema.js").Mapping<{
        reset: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    }>;
    skills: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    handoff: import("./yaml-schema.js").Mapping<{
        artifact: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        format: z.ZodType<"md" | "html", unknown, z.core.$ZodTypeInternals<"md" | "html", unknown>>;
        generate: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    }>;
    review: import("./yaml-schema.js").Mapping<{
        artifact: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        format: z.ZodType<"md" | "html", unknown, z.core.$ZodTypeInternals<"md" | "html", unknown>>;
        generate: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    }>;
    stub: import("./yaml-schema.js").Mapping<{
        cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    }>;
    cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    'allowed-tools': z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    plan: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    planning: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    materials: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    mode: z.ZodType<"task" | "converger" | "gateway" | "leaf" | "spawner", unknown, z.core.$ZodTypeInternals<"task" | "converger" | "gateway" | "leaf" | "spawner", unknown>>;
    converge: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    spawn: import("./yaml-schema.js").Mapping<{
        template: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        min_children: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        max_children: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        apply: z.ZodType<"auto" | "manual", unknown, z.core.$ZodTypeInternals<"auto" | "manual", unknown>>;
    }>;
    spawns: z.ZodType<{
        [x: string]: unknown;
        id: string;
        template: string;
        vars: Record<string, unknown>;
        depends_on: string[];
        inherit_vars: boolean;
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        template: string;
        vars: Record<string, unknown>;
        depends_on: string[];
        inherit_vars: boolean;
    }[], unknown>>;
    seed: import("./yaml-schema.js").Mapping<{
        mode: z.ZodLiteral<"cli">;
    }>;
    baton: import("./yaml-schema.js").Mapping<{
        always: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
        keep: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
        final: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
        timeout: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        protect: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
        verify: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
        score: import("./yaml-schema.js").Mapping<{
            cmd: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
            command: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
            direction: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
            target: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
            waves: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
            plateau: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
            candidates: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        }>;
    }>;
    title: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    inputs: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    outputs: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    skill: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    agent: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    ai: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    vars: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    tags: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
}>;
export declare const INLINE_KEYS: string[];
export declare const TASK_ENTRY: import("./yaml-schema.js").Mapping<{
    title: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    prompt: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    inputs: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    outputs: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    checks: z.ZodType<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown>>;
    skill: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    agent: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    ai: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    vars: z.ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>;
    tags: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    path: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    name: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    file: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    depends_on: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
}>;
export declare const STALL: import("./yaml-schema.js").Mapping<{
    maxConsecutive: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    backoffMs: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
}>;
export declare const RUN: import("./yaml-schema.js").Mapping<{
    maxTaskAttempts: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    maxDuration: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    workers: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    stall: import("./yaml-schema.js").Mapping<{
        maxConsecutive: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        backoffMs: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
    }>;
}>;
export declare const INPUT: import("./yaml-schema.js").Mapping<{
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    required: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
    default: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    type: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
}>;
export declare const HOOK: import("./yaml-schema.js").Mapping<{
    id: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    on: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    fn: import("./yaml-schema.js").Mapping<{
        shell: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
        builtin: z.ZodType<"git-commit" | "pr-create", unknown, z.core.$ZodTypeInternals<"git-commit" | "pr-create", unknown>>;
        config: z.ZodType<Record<string, unknown>, unknown, z.core.$ZodTypeInternals<Record<string, unknown>, unknown>>;
    }>;
    tags: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    taskIds: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    filter: import("./yaml-schema.js").Mapping<{
        tags: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
        taskIds: z.ZodType<string[], unknown, z.core.$ZodTypeInternals<string[], unknown>>;
    }>;
    blocking: z.ZodType<boolean, unknown, z.core.$ZodTypeInternals<boolean, unknown>>;
}>;
export declare const PLAYBOOK: import("./yaml-schema.js").Mapping<{
    name: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    description: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    tasks: z.ZodType<unknown[], unknown, z.core.$ZodTypeInternals<unknown[], unknown>>;
    run: import("./yaml-schema.js").Mapping<{
        maxTaskAttempts: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        maxDuration: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        workers: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        stall: import("./yaml-schema.js").Mapping<{
            maxConsecutive: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
            backoffMs: z.ZodType<number, unknown, z.core.$ZodTypeInternals<number, unknown>>;
        }>;
    }>;
    goals: z.ZodType<{
        [x: string]: unknown;
        id: string;
        description: string;
        checks: {
            [x: string]: unknown;
            id: string;
            cmd: string;
            description: string;
            timeoutMs: number;
            type: string;
        }[];
        depends_on: string[];
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        description: string;
        checks: {
            [x: string]: unknown;
            id: string;
            cmd: string;
            description: string;
            timeoutMs: number;
            type: string;
        }[];
        depends_on: string[];
    }[], unknown>>;
    checks: z.ZodType<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        cmd: string;
        description: string;
        timeoutMs: number;
        type: string;
    }[], unknown>>;
    inputs: z.ZodType<Record<string, unknown>, unknown, z.core.$ZodTypeInternals<Record<string, unknown>, unknown>>;
    key: z.ZodType<string, unknown, z.core.$ZodTypeInternals<string, unknown>>;
    hooks: z.ZodType<{
        [x: string]: unknown;
        id: string;
        on: string;
        fn: {
            [x: string]: unknown;
            shell: string;
            builtin: "git-commit" | "pr-create";
            config: Record<string, unknown>;
        };
        tags: string[];
        taskIds: string[];
        filter: {
            [x: string]: unknown;
            tags: string[];
            taskIds: string[];
        };
        blocking: boolean;
    }[], unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        id: string;
        on: string;
        fn: {
            [x: string]: unknown;
            shell: string;
            builtin: "git-commit" | "pr-create";
            config: Record<string, unknown>;
        };
        tags: string[];
        taskIds: string[];
        filter: {
            [x: string]: unknown;
            tags: string[];
            taskIds: string[];
        };
        blocking: boolean;
    }[], unknown>>;
    variables: z.ZodType<Record<string, unknown>, unknown, z.core.$ZodTypeInternals<Record<string, unknown>, unknown>>;
}>;
