import { speechOf } from '../elements/tree/sentences.js';
import type { Edit } from './context.js';
import { keyOf } from './findings.js';
import type { AnalysisView } from './view.js';

/**
 * What a screen reader is told of a step or an edit. It changes only with one of those, and not with each
 * letter of a comment or each answer of the search.
 */
export class StepSpeech {
  #text = '';
  #key = '';
  #edit?: Edit;

  /** Says why a press placed no mark. */
  refuse(text: string): void {
    this.#text = text;
  }

  textFor(view: AnalysisView, hasStepped: boolean): string {
    const { snapshot, game, messages, naming, boardMessages } = view;
    const { lastEdit } = snapshot.context;
    const edits: Partial<Record<Edit['kind'], string>> = {
      delete: messages.deleted,
      promote: messages.promoted,
      undo: `${messages.undo}:`,
      redo: `${messages.redo}:`,
    };
    const edit = (lastEdit && lastEdit !== this.#edit && edits[lastEdit.kind]) || '';
    if (edit || keyOf(game) !== this.#key) {
      const step = edit || hasStepped ? speechOf(snapshot.context, naming, boardMessages) : '';
      this.#text = `${edit} ${step}`.trim();
    }
    this.#key = keyOf(game);
    this.#edit = lastEdit;
    return this.#text;
  }
}
