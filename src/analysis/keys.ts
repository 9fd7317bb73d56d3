import { eventForKey } from '../elements/tree/keys.js';
import { moveIn } from '../elements/tree/reading.js';
import type { AnalysisContext, AnalysisEvent } from './context.js';

/** The replay's keys, and those that edit. `,` and `.` step too, since on the board the arrows move the focus. */
export function eventForAnalysisKey(
  event: KeyboardEvent,
  context: AnalysisContext,
): AnalysisEvent | undefined {
  const key = event.key.toLowerCase();
  if (context.draft) return key === 'escape' ? { type: 'cancel' } : undefined;
  if ((event.target as Element).matches('select, textarea') || event.altKey) return undefined;
  const hasCommand = event.ctrlKey || event.metaKey;
  if (hasCommand && key === 'z') return { type: event.shiftKey ? 'redo' : 'undo' };
  if (event.ctrlKey && key === 'y') return { type: 'redo' };
  if (!hasCommand && key === 'delete') return { type: 'delete' };
  if (!hasCommand && (key === ',' || key === '.'))
    return { type: 'go', move: Math.max(0, moveIn(context) + (key === '.' ? 1 : -1)) };
  return eventForKey(event, context);
}
