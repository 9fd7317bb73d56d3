import { emptyMarks, writeDiagram } from '../../game/diagram.js';
import type { Game } from '../../game/types.js';
import type { GameMachine } from '../../machine/chart.js';
import { firstPlayer, settingsOf } from '../../machine/game-settings.js';
import type { Changes } from '../../machine/read-settings.js';
import type { Context } from '../../machine/types.js';
import type { UseMachine } from '../../machine/use-machine.js';
import type { EventQueue } from '../events/event-queue.js';
import {
  resolveSettingChanges,
  type FoundMatch,
  type ResolvedChanges,
} from './resolve-setting-changes.js';
import type { SettingsTarget } from './settings-controller.js';

interface Values {
  readonly storageKey: string | null;
}

type FindSaved = (
  storageKey: string | null,
  game: Game,
  isNewGame: boolean,
) => FoundMatch | undefined;

/** Most settings belong to the machine. This turns changes to them into `configure` and `load` events. */
export class MachineSettings implements SettingsTarget<Values> {
  readonly #machine: UseMachine<GameMachine>;
  readonly #events: EventQueue;
  readonly #findSaved: FindSaved;
  /** The machine's settings as the attributes have them. */
  #reflected: Record<string, unknown>;

  constructor(machine: UseMachine<GameMachine>, events: EventQueue, findSaved: FindSaved) {
    this.#machine = machine;
    this.#events = events;
    this.#findSaved = findSaved;
    this.#reflected = { ...settingsOf(machine.snapshot.context) };
  }

  preview(values: Values, changes?: Changes): object {
    const resolved = changes && this.#resolve(values, changes);
    const { context } = resolved ?? this.#machine.snapshot;
    const { game } = resolved?.match ?? context;
    const { first } = context.setup;
    return {
      ...settingsOf(context),
      first: first === 'alternate' ? first : firstPlayer(context, game.position),
      inARow: game.inARow,
      moves: [...game.moves],
    };
  }

  apply(values: Values, changes: Changes): void {
    const before = chosenSettings(this.#machine.snapshot.context);
    const { context, match, saved, errors } = this.#resolve(values, changes);
    errors.forEach((error) => this.#events.addError(error));
    saved?.accept();

    const setup = chosenSettings(context);
    this.#reflected = { ...settingsOf(context) };
    // An event that changed nothing would still make the computer start its thinking again.
    if (Object.entries(setup).some(([name, value]) => value !== before[name]))
      this.#machine.send({ type: 'configure', setup });
    if (match) this.#machine.send({ type: 'load', match });
  }

  /** The settings that an event sent straight to the actor has changed since the last call. */
  takeChanges(context: Context): [string, unknown][] {
    const before = this.#reflected;
    this.#reflected = { ...settingsOf(context) };
    return Object.entries(this.#reflected).filter(([name, value]) => value !== before[name]);
  }

  #resolve({ storageKey }: Values, changes: Changes): ResolvedChanges {
    return resolveSettingChanges(this.#machine.snapshot.context, changes, (game, isNewGame) =>
      this.#findSaved(storageKey, game, isNewGame),
    );
  }
}

/** The settings, with `null` for those that a position is left to decide. */
function chosenSettings(context: Context): Record<string, unknown> {
  const { first, size, ...others } = settingsOf(context);
  const position =
    others.position ?? (context.isSizeChosen ? null : writeDiagram(emptyMarks(context.game)));
  return {
    ...others,
    position,
    size: context.isSizeChosen ? size : null,
    first: context.isFirstChosen ? first : null,
  };
}
