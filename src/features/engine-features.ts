import type { EngineFeatures } from '../engine/features.js';
import { judgeFix } from './autofix/judge-fix.js';
import { describeReproduction, reproduce } from './autofix/reproduce.js';
import { compile, identifyRun, sourceOf } from './compile.js';
import { knowledgeFor, learn } from './lessons/learn.js';
import { saveLessons } from './lessons/lesson-store.js';
import { recipeAt } from './recipe/recipe-at.js';
import { completeSpecs, isSameSpec } from './specs/complete.js';

/** Attaches the features to the engine. */
export const ENGINE_FEATURES: EngineFeatures = {
  compile: (root, request, policy) => compile(root, request, policy, 'run'),
  identify: identifyRun,
  sourceOf,
  recipeAt,
  // The specs come last, because their provisional commit goes on top of all else.
  hooks: [
    { beforeAttempt: knowledgeFor, afterPass: learn, beforeEnd: saveLessons },
    { beforeTurn: reproduce, beforeAttempt: describeReproduction, beforeEnd: judgeFix },
    { beforeEnd: completeSpecs, asksTheSame: isSameSpec },
  ],
};
