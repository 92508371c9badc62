import type { EngineFeatures } from '../engine/features.js';
/** Attaches the features to the engine. */
export declare const ENGINE_FEATURES: EngineFeatures;
