import * as en from '../elements/locales/en.js';

export const ANALYSIS_ENGLISH = { ...en.replay, ...en.analysis };

export type AllAnalysisMessages = Readonly<typeof ANALYSIS_ENGLISH>;

/** The messages as a page gives them. None is required, so a later release may add some. */
export type AnalysisMessages = Partial<AllAnalysisMessages>;
