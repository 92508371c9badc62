import type { Score } from '../../playbook/model.js';
import type { ScorePoint } from '../score-points.js';
import { type Html } from './template.js';
/** Horizontal positions are percentages, so that the plot fits any width and its text stays one size. */
export declare function scorePlot(all: ScorePoint[], aim: Score | undefined): Html;
