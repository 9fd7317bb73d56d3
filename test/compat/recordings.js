// What `record.js` took from each release.
import { readFileSync } from 'node:fs';
import { RELEASES } from './releases.js';

export const recordingOf = (release) =>
  JSON.parse(readFileSync(`test/compat/recordings/${release}.json`, 'utf8'));

/** Each release that has recorded one kind of thing, with what it recorded. */
export const recorded = (kind) =>
  RELEASES.map((release) => [release, recordingOf(release)[kind]]).filter(([, data]) => data);
