import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { createGame, writeTree, type GameTree } from 'tic-tac-toe-element/game';
import { showAddress } from '../browser/history.js';
import { LARGEST_FOR_TAB } from '../browser/storage.js';
import { LARGEST_FILE } from '../files/open-file.js';
import { addressOfAnalysis } from '../links/link.js';
import { optionsOf, randomId } from '../play/series.js';
import { rememberForTab, storeAnalysis, type Analysis } from './stored-analyses.js';
import { mainLineOf } from './tree-lines.js';

/** A large tree takes too long to write at each letter of a comment, so it waits for a pause of this many milliseconds. */
const PAUSE = 2000;

/** Stores an analysis when it is opened and after each edit. */
export class AnalysisKeeper implements ReactiveController {
  /** Whether the last write failed. */
  isUnsaved = false;
  /** Whether the tree has grown past what can be read again. The last version that can be read stays stored. */
  isTooLarge = false;

  readonly #host: ReactiveControllerHost & Element;
  #analysis: Analysis;
  #unwritten?: GameTree;
  #timer?: ReturnType<typeof setTimeout>;
  #writes = Promise.resolve();

  constructor(host: ReactiveControllerHost & Element, analysis: Analysis) {
    this.#host = host;
    this.#analysis = analysis;
    this.#store(analysis.date);
    host.addController(this);
  }

  get id(): string {
    return this.#analysis.id;
  }

  hostConnected(): void {
    document.addEventListener('visibilitychange', this.#write);
  }

  hostDisconnected(): void {
    document.removeEventListener('visibilitychange', this.#write);
    this.#write();
  }

  keep(tree: GameTree): void {
    this.#unwritten = tree;
    clearTimeout(this.#timer);
    if (this.#analysis.record.length <= LARGEST_FOR_TAB) this.#write();
    else this.#timer = setTimeout(this.#write, PAUSE);
  }

  readonly #write = (): void => {
    const tree = this.#unwritten;
    if (!tree) return;
    this.#unwritten = undefined;
    const record = writeTree(tree);
    this.isTooLarge = record.length > LARGEST_FILE;
    if (this.isTooLarge) return this.#host.requestUpdate();
    const { id, date } = this.#analysis;
    this.#analysis = {
      id,
      date: Math.max(Date.now(), date + 1),
      isEdited: true,
      options: optionsOf(createGame({ ...tree.game, moves: mainLineOf(tree.root) })),
      names: tree.names,
      record,
    };
    this.#store(date);
  };

  /** If another tab has edited it too, this tab's version is stored as a copy, so that neither is lost. */
  #store(since: number): void {
    const version = this.#analysis;
    rememberForTab(version);
    const write = async (): Promise<void> => {
      if (await storeAnalysis({ ...version, id: this.id }, since)) return;
      this.#analysis = { ...this.#analysis, id: randomId() };
      rememberForTab(this.#analysis);
      if (this.#host.isConnected) showAddress(addressOfAnalysis(this.id));
      await storeAnalysis({ ...version, id: this.id });
    };
    const finish = (isUnsaved: boolean) => (): void => {
      this.isUnsaved = isUnsaved;
      this.#host.requestUpdate();
    };
    this.#writes = this.#writes.then(write).then(finish(false), finish(true));
  }
}
