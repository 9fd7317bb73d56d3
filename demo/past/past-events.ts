import type { AnalysisEvent } from '../analysis/analyse-button.js';
import type { FileEvent } from '../files/open-file.js';
import type { Guest } from '../links/guest.js';
import type { Series } from '../play/series.js';

export type PastEvent =
  | { type: 'reviewPast'; guest: Guest }
  | { type: 'resumeSeries'; series: Series }
  | { type: 'leave' };

export type Send = (event: PastEvent | FileEvent | AnalysisEvent) => void;
