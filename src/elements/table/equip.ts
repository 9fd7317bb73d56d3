import type { CSSResult, LitElement } from 'lit';
import type { Setting } from '../../machine/read-settings.js';
import { readMessages } from '../locales/read-messages.js';
import { FLAG } from '../settings/shared-settings.js';
import { declareSettings, defineAccessors, type Declarations } from '../settings/properties.js';
import { ENGLISH } from '../locales/messages.js';
import type { Feature } from './feature.js';
import { tableOf, type Kit } from './table.js';

export type Features = readonly (typeof Feature)[];

interface Tag {
  readonly prototype: LitElement;
  properties: Declarations;
  styles: CSSResult[];
}

interface Own {
  /** The tag's settings that no machine needs, and the names of those that one does. */
  readonly settings: object;
  readonly machineSettings?: Record<string, object>;
  /** Its own defaults for settings of the features. */
  readonly defaults?: Record<string, unknown>;
  readonly texts?: object;
  readonly styles?: CSSResult;
}

/** Gives a tag's class the settings, texts, styles and methods of some features. Call it before `define`. */
export function equip(tag: Tag, features: Features, own: Own): Kit {
  const english = {
    ...(Object.assign(ENGLISH, ...features.map(({ texts }) => texts)) as typeof ENGLISH),
    ...own.texts,
  };
  const settings: Record<string, Setting<unknown>> = {
    ...own.settings,
    numbers: FLAG,
    noUndo: FLAG,
    messages: { initial: null, read: (value) => readMessages(value, english) },
  };
  for (const [name, setting] of features.flatMap((feature) => Object.entries(feature.settings))) {
    const initial = own.defaults?.[name];
    settings[name] = initial ? { ...setting, initial } : setting;
  }

  tag.properties = declareSettings({ ...own.machineSettings, ...settings });
  tag.styles = [tag.styles, features.map(({ styles }) => styles), own.styles ?? []].flat(
    2,
  ) as CSSResult[];
  defineAccessors(tag, (host) => tableOf(host).settings);
  for (const [index, { methods }] of features.entries()) {
    for (const name of methods) {
      function value(this: LitElement): unknown {
        return (tableOf(this).features[index] as unknown as Record<string, () => unknown>)[name]();
      }
      Object.defineProperty(tag.prototype, name, { value, writable: true, configurable: true });
    }
  }
  return { features, settings, english, properties: tag.properties };
}
