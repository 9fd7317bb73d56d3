// A program written against 12a9072. It has to go on compiling, so it is never edited.
import { html, LitElement, type TemplateResult } from 'lit';
import {
  TicTacToe,
  type CompleteMessages,
  type Confirm,
  type Engine,
  type Mistake,
} from 'tic-tac-toe-element';
import { TicTacToeBoard, type BoardMessages } from 'tic-tac-toe-element/board';
import { createGame, findDefence, findWin, type Game } from 'tic-tac-toe-element/game';
import {
  BOARD_PARTS,
  button,
  cardStyles,
  define,
  format,
  icon,
  ICONS,
  liveRegion,
  mark,
  portableRoot,
  PUZZLE_TRANSLATIONS,
  REPLAY_TRANSLATIONS,
  whenSettled,
  Words,
  type Listen,
} from 'tic-tac-toe-element/kit';
import { TicTacToeLive, type TimeLeft } from 'tic-tac-toe-element/live';
import { baseMachine, UseMachine, type SearchRequest } from 'tic-tac-toe-element/machine';
import { TicTacToePuzzle, type PuzzleMessages } from 'tic-tac-toe-element/puzzle';
import { TicTacToeReplay, type ReplayMessages } from 'tic-tac-toe-element/replay';
import { createActor, fromPromise } from 'xstate';

const engine: Engine = async (game, { signal }) =>
  (await findWin(game, { winIn: 2, signal })).square ??
  (await findDefence(game, { winIn: 2 })).square;

export const machine = baseMachine.provide({
  actors: {
    computerReply: fromPromise<string, SearchRequest>(async ({ input }) => input.game.moves[0]),
  },
  guards: { isFree: (_, square) => square !== 'b2' },
});
createActor(machine).send({ type: 'reply', square: 'a1' });

/** A setting may get its default from a class field. */
export class Local extends TicTacToe {
  size = 15;
  noHint = true;
  confirm: Confirm = 'always';
  engine = engine;

  hint(): Promise<string> {
    this.highlights = this.position;
    return super.hint();
  }

  review(): Promise<Mistake[]> {
    return super.review();
  }
}

export class Live extends TicTacToeLive {
  clock = '3+2';
  left = (): TimeLeft | null => this.timeLeft;
}

export class Diagram extends TicTacToeBoard {
  messages: Partial<BoardMessages> = { noMarks: 'Nothing yet.' };
}

export class Replay extends TicTacToeReplay {
  messages: Partial<ReplayMessages> = { start: 'Start' };
  shown = (): Game => this.game ?? createGame();
}

export class Puzzle extends TicTacToePuzzle {
  messages: Partial<PuzzleMessages> = { solved: 'Yes!' };
  isDone = (): boolean => this.state === 'solved';
}

export const hintOf = (texts: CompleteMessages): string => texts.hintedSquare + texts.goalCaro;
export const translated: string[] = [REPLAY_TRANSLATIONS.es.start, PUZZLE_TRANSLATIONS.ja.solved];

class Own extends LitElement {
  static styles = cardStyles;
  machine = new UseMachine(this, { machine });
  words = new Words(this, { hello: 'Hello, {name}' }, { es: { hello: 'Hola, {name}' } });
  declare listen: Listen<this, { done: Event }, AddEventListenerOptions>;

  get settled(): Promise<void> {
    return whenSettled(this, () => false);
  }

  createRenderRoot(): ShadowRoot {
    return portableRoot(this);
  }

  render(): TemplateResult {
    const { language, texts, board } = this.words.get({ hello: 'Hi' });
    return html`<p lang=${language}>${mark('x')}${icon(ICONS.play)}</p>
      <tic-tac-toe-board exportparts=${BOARD_PARTS} .messages=${board}></tic-tac-toe-board>
      ${button({ part: 'go', path: ICONS.next, label: 'Go', isBrief: true }, () => undefined)}
      ${liveRegion(format(texts.hello, { name: 'X' }))}`;
  }
}
define('own-tag', Own);
