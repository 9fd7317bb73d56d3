import { attempt, GameError } from '../../../game/error.js';
import { createGame, isSameBoard } from '../../../game/game.js';
import { sizeName } from '../../../game/size.js';
import type { Player, Rule, Rules } from '../../../game/types.js';
import type { Match, Score } from '../../../machine/match.js';
import { readMatch } from '../../../machine/read-match.js';

/** A rule makes it version 2 and a position 3, which a release that lacks them leaves alone. */
const versionFor = ({ rule, position }: Partial<Rules>): number => (position ? 3 : rule ? 2 : 1);

/** What is stored, as JSON. Every later release has to go on opening this; see docs/saving.md. */
interface Saved {
  version: number;
  size: string;
  inARow: number;
  first: Player;
  rule?: Rule;
  position?: string;
  moves: readonly string[];
  undone: readonly string[];
  score: Score;
  counts: boolean;
}

export function encode({ game, undone, score, counts }: Match): string {
  const { inARow, first, rule, position, moves } = game;
  const size = sizeName(game);
  const saved: Saved = {
    version: versionFor(game),
    size,
    inARow,
    first,
    rule,
    position,
    moves,
    undone,
    score,
    counts,
  };
  return JSON.stringify(saved);
}

/** The match that `text` holds for this board, or else the end of a sentence saying why not. */
export function decode(text: string, rules: Rules): Match | string {
  const saved = parse(text);
  if (typeof saved.version === 'number' && saved.version > versionFor(saved)) {
    return `is from a newer release (format ${saved.version})`;
  }
  if (!isComplete(saved)) return 'is damaged, or is not a saved game';

  const played = attempt(() => createGame(saved));
  const match = played instanceof GameError ? played : readMatch({ ...saved, game: played });
  if (match instanceof GameError) return `is damaged (${match.message})`;
  const { game, score, counts } = match;
  if (game.position !== rules.position) return 'is for another position';
  if (!isSameBoard(game, rules)) {
    return `is for another board (${sizeName(game)}, ${game.inARow} in a row${game.rule ? `, ${game.rule}` : ''})`;
  }

  const lacksItsPoint = counts && !game.currentPlayer && score[game.winner ?? 'tie'] === 0;
  if (lacksItsPoint) return 'is damaged (its score leaves out its last game)';
  return match;
}

function parse(text: string): Partial<Saved> {
  try {
    return Object(JSON.parse(text)) as Partial<Saved>;
  } catch {
    return {};
  }
}

/** Checks that each field is there. The rules of the game check what is in them. */
function isComplete(saved: Partial<Saved>): saved is Saved {
  const { version, size, inARow, first, moves, undone, score, counts } = saved;
  return (
    version === versionFor(saved) &&
    [size, inARow, first, score].every(Boolean) &&
    [moves, undone].every(Array.isArray) &&
    typeof counts === 'boolean'
  );
}
