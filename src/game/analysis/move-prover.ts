import { after } from '../computer/judges.js';
import { MINE, NO_SQUARE, type Position } from '../computer/position.js';
import { Attacks, Prover } from '../computer/prover.js';
import { WIN } from '../computer/shapes.js';
import type { Pausable } from '../computer/slices.js';
import { canAnyoneWin, forcedAnswers } from '../computer/tactics.js';
import { provedMove, type RatedMove } from './analysed-move.js';

const LONGEST_WIN = 40;
/** Where no answer is forced, a line follows the longest of this many defences. */
const DEFENCES_TRIED = 6;
/** The budget for each step of a line. The prover's table usually has the answer. */
const NODES_PER_STEP = 20_000;

/** The winner needs at most `moves`, with no other moves than `attacks`. */
interface Proof {
  readonly moves: number;
  readonly attacks: Attacks;
}

/** Turns a win or a loss that a selective search has seen into a proof, with its length and its line. */
export class MoveProver {
  readonly #position: Position;
  readonly #prover: Prover;

  constructor(position: Position) {
    this.#position = position;
    this.#prover = new Prover(position, LONGEST_WIN, 0);
  }

  /** Gives its memory up. Call it last. */
  release(): void {
    this.#prover.release();
  }

  /** The result of a move that ends the game, or after which nobody can make a line. */
  withoutSearch(square: number): RatedMove | undefined {
    const position = this.#position;
    if (position.threat(MINE, square) === WIN) return provedMove('win', 1, [square]);
    if (position.isFoul(MINE, square)) return provedMove('loss', 0, [square]);
    position.place(square);
    // In renju, Black may still lose by having only fouls left.
    const isTie = position.isFull || (!position.lineRules[0].hasFouls && !canAnyoneWin(position));
    position.undo();
    return isTie ? provedMove('tie', null, [square]) : undefined;
  }

  /** Proves that a move wins, if `nodes` are enough. */
  win(square: number, nodes: number): Pausable<RatedMove | undefined> {
    return after(this.#position, square, () => this.#winAfter(square, nodes));
  }

  /** Proves that a move loses, if `nodes` are enough. */
  loss(square: number, nodes: number): Pausable<RatedMove | undefined> {
    return after(this.#position, square, () => this.#lossAfter(square, nodes));
  }

  /** A move that wins in fewer than `limit` moves, if `nodes` are enough to find one. */
  *quickerWin(limit: number, nodes: number): Pausable<RatedMove | undefined> {
    const proof = yield* this.#shortest(nodes, (proof) => this.#wins(proof), limit);
    const line = proof ? yield* this.#attack(proof) : [];
    return proof && line.length > 0 ? provedMove('win', proof.moves, line) : undefined;
  }

  *#winAfter(square: number, nodes: number): Pausable<RatedMove | undefined> {
    const proof = yield* this.#shortest(nodes, ({ moves, attacks }) =>
      this.#prover.isLost(moves, attacks, square),
    );
    return proof && provedMove('win', proof.moves + 1, [square, ...(yield* this.#defend(proof))]);
  }

  *#lossAfter(square: number, nodes: number): Pausable<RatedMove | undefined> {
    const proof = yield* this.#shortest(nodes, (proof) => this.#wins(proof));
    return proof && provedMove('loss', proof.moves, [square, ...(yield* this.#attack(proof))]);
  }

  *#wins({ moves, attacks }: Proof): Pausable<boolean> {
    return (yield* this.#prover.win(moves, attacks)) !== NO_SQUARE;
  }

  /** Each kind of attack has an equal part of the budget that is left, and looks for a shorter win than the last. */
  *#shortest(
    nodes: number,
    holds: (proof: Proof) => Pausable<boolean>,
    limit = LONGEST_WIN,
  ): Pausable<Proof | undefined> {
    const kinds = Object.values(Attacks);
    let best: Proof | undefined;
    const end = this.#position.nodes + nodes;
    for (const [place, attacks] of kinds.entries()) {
      this.#prover.setBudget((end - this.#position.nodes) / (kinds.length - place));
      for (let moves = 1; moves < (best?.moves ?? limit) && !this.#prover.isSpent; moves++)
        if (yield* holds({ moves, attacks })) best = { moves, attacks };
    }
    return best;
  }

  /** The play to the end of a proved win, with the winner on move. */
  *#attack(proof: Proof): Pausable<number[]> {
    const position = this.#position;
    this.#prover.setBudget(NODES_PER_STEP);
    const square = yield* this.#prover.win(proof.moves, proof.attacks);
    if (square === NO_SQUARE) return [];
    if (position.threat(MINE, square) === WIN) return [square];
    const rest = { ...proof, moves: proof.moves - 1 };
    return [square, ...(yield* after(position, square, () => this.#defend(rest)))];
  }

  /** The same with the loser on move, who plays the defence that lasts longest. */
  *#defend({ moves: limit, attacks }: Proof): Pausable<number[]> {
    const position = this.#position;
    const forced = forcedAnswers(position);
    const squares = forced?.length ? forced : this.#prover.defences().slice(0, DEFENCES_TRIED);
    let [best] = squares;
    if (position.isFoul(MINE, best)) return [best];
    let moves = 1;
    for (const square of squares) {
      this.#prover.setBudget(NODES_PER_STEP);
      position.place(square);
      for (; moves < limit && !(yield* this.#wins({ moves, attacks })); moves++) best = square;
      position.undo();
    }
    return [best, ...(yield* after(position, best, () => this.#attack({ moves, attacks })))];
  }
}
