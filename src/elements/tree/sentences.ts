import { playerOfMove } from '../../game/game.js';
import { resultOnBoard, type GameRecord } from '../../game/records/record.js';
import { squaresOf, type GameTree, type TreeNode } from '../../game/tree/tree.js';
import type { Game, Player } from '../../game/types.js';
import type * as en from '../locales/en.js';
import { format } from '../locales/format.js';
import { blackIn } from '../panel/card-look.js';
import { labelName } from '../picture/describe.js';
import { readHighlights } from '../picture/highlights.js';
import { sideNames, type Look } from '../picture/look.js';
import type { AllBoardMessages } from '../picture/picture.js';
import { choicesIn, gameIn, isOnMainLine, moveIn, nodeIn, type Reading } from './reading.js';

export type ReadingMessages = Readonly<typeof en.replay>;

/** What decides how the players are named. */
export interface Naming {
  readonly messages: ReadingMessages;
  readonly look: Look | null | undefined;
}

export function nameOf(
  { game, names }: GameRecord,
  player: Player,
  { messages, look }: Naming,
): string {
  return names[player] ?? sideNames(blackIn(game, look), messages)[player];
}

export function titleOf(record: GameRecord, naming: Naming): string {
  const x = nameOf(record, 'x', naming);
  const o = nameOf(record, 'o', naming);
  return format(naming.messages.against, { x, o });
}

export function resultOf(record: GameRecord, naming: Naming, result = record.result): string {
  const { tie, win } = naming.messages;
  if (!result) return '';
  return result === 'tie' ? tie : format(win, { name: nameOf(record, result, naming) });
}

export function isAtEndOfGame(reading: Reading): boolean {
  return moveIn(reading) === reading.line.length && isOnMainLine(reading);
}

/** What a screen reader is told of the move on show, and of all that the record says about it. */
export function speechOf(
  reading: Reading,
  naming: Naming,
  boardMessages: AllBoardMessages,
): string {
  const { tree, hidesFuture } = reading;
  const game = gameIn(reading);
  const node = nodeIn(reading);
  if (!tree || !game || !node) return '';
  const { messages } = naming;
  const choices = choicesIn(reading);
  const choice = hidesFuture
    ? format(messages.choiceCount, { count: choices.length })
    : format(messages.choices, { moves: squaresOf(choices).join(', ') });
  const rest = [
    !isOnMainLine(reading, game.moves.length) && messages.inVariation,
    node.comment?.trim(),
    ...marksIn(node, game, boardMessages),
    choices.length > 0 && choice,
  ].filter(Boolean);
  const step = stepText(reading, tree, game, naming);
  return [rest.length > 0 ? step.replace(/[.。]?$/, '.') : step, ...rest].join(' ');
}

function stepText(reading: Reading, tree: GameTree, game: Game, naming: Naming): string {
  const { messages } = naming;
  const move = game.moves.length;
  if (move === 0) return messages.start;
  const played = format(messages.played, {
    name: nameOf(tree, playerOfMove(game, move - 1), naming),
    square: game.moves[move - 1],
  });
  const place = reading.hidesFuture ? messages.positionSoFar : messages.position;
  const result = isAtEndOfGame(reading) ? tree.result : resultOnBoard(game);
  const count = reading.line.length;
  return `${played} ${format(place, { move, count })}. ${resultOf(tree, naming, result)}`.trim();
}

function marksIn(
  { labels = {}, highlights = '' }: TreeNode,
  game: Game,
  messages: AllBoardMessages,
): string[] {
  return [
    ...Object.entries(labels).map(([square, label]) =>
      format(messages.label, { square, text: labelName(label, messages) }),
    ),
    ...readHighlights(highlights, game).highlights.map(({ square, to }) =>
      to
        ? format(messages.arrow, { square, to })
        : format(messages.highlighted, { squares: square }),
    ),
  ];
}
