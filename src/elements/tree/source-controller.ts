import type { LitElement, ReactiveController } from 'lit';
import type { RecordOptions } from '../../game/records/record.js';
import type { RecordSource } from '../record/load-record.js';
import { TagText } from '../record/tag-text.js';

type Host = LitElement & Omit<RecordSource, 'options'> & Omit<RecordOptions, 'first'>;

/** Says when a tag's text or its settings make another record. */
export class SourceController implements ReactiveController {
  /** Whether `move` has been set since the last update. Lit cannot tell, since the getter is limited to the old record. */
  isMoveSet = false;

  readonly #host: Host;
  readonly #text: TagText;
  #last: readonly unknown[] = [];

  constructor(host: Host) {
    this.#host = host;
    this.#text = new TagText(host);
    host.addController(this);
  }

  /** The tag calls this when it is put on a page. */
  observeText(): void {
    this.#text.observe();
  }

  hostUpdate(): void {
    this.isMoveSet = false;
  }

  /** The source, if it or any of `others` has changed since the last call. */
  takeChange(...others: unknown[]): RecordSource | undefined {
    const { record: given, src, size, inARow, rule } = this.#host;
    const record = given ?? (src ? null : this.#text.text || null);
    const values = [record, src, size, inARow, rule, ...others];
    if (this.#last.length > 0 && values.every((value, at) => Object.is(value, this.#last[at])))
      return undefined;
    this.#last = values;
    return {
      record,
      src,
      options: { size: size || null, inARow: inARow || null, rule: rule || null },
    };
  }
}
