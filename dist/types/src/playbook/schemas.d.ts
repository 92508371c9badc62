/** The keys of every file that people write. The readers accept these keys and no others, and `schemas/` is made from them. */
export declare const CHECK: import("./schema-parts.js").Mapping<"cmd" | "description" | "type" | "id" | "timeoutMs">;
export declare const RUBRIC: import("./schema-parts.js").Mapping<"description" | "type" | "check" | "id" | "rubric" | "threshold">;
export declare const AGENT: import("./schema-parts.js").Mapping<"model" | "timeoutMs" | "provider" | "allowedTools">;
export declare const SCORE: import("./schema-parts.js").Mapping<"direction" | "target" | "cmd" | "waves" | "plateau" | "candidates" | "command">;
export declare const VERIFY: import("./schema-parts.js").Mapping<"agent" | "criteria" | "ai">;
export declare const OWN: import("./schema-parts.js").Mapping<"protect" | "score" | "always" | "final" | "timeout" | "verify">;
export declare const HANDOFF: import("./schema-parts.js").Mapping<"prompt" | "format" | "generate" | "artifact">;
export declare const LOOP: import("./schema-parts.js").Mapping<"cmd" | "prompt" | "max_waves" | "halt_when" | "wave_check">;
export declare const SPAWN: import("./schema-parts.js").Mapping<"template" | "min_children" | "max_children" | "apply">;
export declare const CHILD: import("./schema-parts.js").Mapping<"id" | "vars" | "template" | "depends_on" | "inherit_vars">;
export declare const TASK: import("./schema-parts.js").Mapping<"converge" | "cmd" | "agent" | "prompt" | "description" | "checks" | "name" | "title" | "id" | "outputs" | "vars" | "inputs" | "plan" | "review" | "stub" | "materials" | "skills" | "handoff" | "tags" | "ai" | "depends_on" | "passthrough" | "tests" | "dependencies" | "on-fail" | "allowed-tools" | "planning" | "mode" | "spawn" | "spawns" | "seed" | "baton" | "skill">;
export declare const INLINE_KEYS: string[];
export declare const ENTRY: import("./schema-parts.js").Mapping<"agent" | "prompt" | "file" | "description" | "checks" | "name" | "title" | "id" | "outputs" | "path" | "vars" | "inputs" | "tags" | "ai" | "depends_on" | "skill">;
export declare const STALL: import("./schema-parts.js").Mapping<"backoffMs" | "maxConsecutive">;
export declare const RUN: import("./schema-parts.js").Mapping<"maxTaskAttempts" | "maxDuration" | "workers" | "stall">;
export declare const INPUT: import("./schema-parts.js").Mapping<"description" | "type" | "default" | "required">;
export declare const HOOK: import("./schema-parts.js").Mapping<"filter" | "on" | "id" | "tags" | "fn" | "taskIds" | "blocking">;
export declare const PLAYBOOK: import("./schema-parts.js").Mapping<"description" | "key" | "tasks" | "checks" | "name" | "hooks" | "run" | "inputs" | "goals" | "variables">;
