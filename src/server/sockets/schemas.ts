import { z } from 'zod';
import { GameError } from '../../game/error.js';
import {
  LONGEST_NAME,
  ROOM_NAME,
  SECRET_LENGTHS,
  type Act,
  type Join,
} from '../../live/protocol.js';
import { board, clockSetting, offer } from '../rooms/room.js';

const id = z.string().regex(/^[\w-]{8,64}$/);
const name = z
  .string()
  .refine((text) => [...text].length <= LONGEST_NAME, `Longer than ${LONGEST_NAME} characters`)
  .nullable();

export const JOIN: z.ZodType<Join> = z.strictObject({
  room: z.string().regex(ROOM_NAME),
  secret: z.string().min(SECRET_LENGTHS.least).max(SECRET_LENGTHS.most),
  tab: id,
  name,
  size: z.union([z.number(), z.string().max(8)]),
  inARow: z.number().nullable(),
  rule: board.shape.rule.optional(),
  clock: clockSetting,
  watch: z.boolean().optional(),
  away: z.boolean().optional(),
  noCreate: z.boolean().optional(),
});

export const ACT: z.ZodType<Act> = z.strictObject({
  id,
  position: z.int().min(0),
  intention: z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('play'), square: z.string().max(8) }),
    z.strictObject({ type: z.literal(['undo', 'draw', 'abort', 'resign', 'stand']) }),
    z.strictObject({ type: z.literal('reset'), board: board.optional(), clock: clockSetting }),
    z.strictObject({
      type: z.literal(['accept', 'decline']),
      offer: offer.extend({ type: z.enum(['undo', 'reset', 'draw']) }).optional(),
      request: id.optional(),
    }),
    z.strictObject({
      type: z.literal('sit'),
      side: offer.shape.by.optional(),
      name: name.optional(),
    }),
    z.strictObject({ type: z.literal('rename'), name }),
  ]),
});

export const SYNC = z.strictObject({});

/** The refusal names the field, and never repeats its value, which may be a secret. */
export function parse<Message>(schema: z.ZodType<Message>, message: unknown): Message {
  const result = schema.safeParse(message);
  if (result.success) return result.data;
  const [{ path, code }] = result.error.issues;
  throw new GameError(
    'bad-setting',
    `The message is malformed: ${path.join('.') || 'its body'} (${code}).`,
  );
}
