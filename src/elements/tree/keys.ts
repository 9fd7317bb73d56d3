import { stepForKey } from '../panel/move-list.js';
import {
  choicesIn,
  isOnMainLine,
  moveIn,
  pathIn,
  pathToMainLine,
  type Reading,
  type ReadingEvent,
} from './reading.js';

/**
 * What a key asks for: an arrow, Home or End steps, a digit takes that variation, and Escape goes back to
 * the main line. Keys that a field or a scrolling comment needs are left to it.
 */
export function eventForKey(event: KeyboardEvent, reading: Reading): ReadingEvent | undefined {
  const { key } = event;
  const target = event.target as Element;
  if (event.altKey || event.metaKey || target.matches('select, textarea, input')) return undefined;
  const canScroll = target.matches("[part='comment']") && target.scrollHeight > target.clientHeight;
  if (canScroll && (key === 'ArrowUp' || key === 'ArrowDown')) return undefined;

  const move = stepForKey(key, moveIn(reading), reading.line.length);
  if (move !== undefined) return { type: 'go', move: Math.max(0, move) };
  if (key === 'Escape' && !isOnMainLine(reading))
    return { type: 'follow', path: pathToMainLine(reading) };
  const choice = /^[1-9]$/.test(key) && !event.ctrlKey && choicesIn(reading).at(Number(key) - 1);
  return choice ? { type: 'follow', path: [...pathIn(reading), choice] } : undefined;
}
