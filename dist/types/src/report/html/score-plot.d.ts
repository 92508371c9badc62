import type { Score } from '../../playbook/model.js';
import type { ScorePoint } from '../scores.js';
import { type Html } from './markup.js';
/** Across, it is drawn in percentages, so that it fits any width and its text stays one size. */
export declare function scorePlot(all: ScorePoint[], aim: Score | undefined): Html;
