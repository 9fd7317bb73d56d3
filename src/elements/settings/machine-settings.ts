import { emptyMarks, writeDiagram } from '../../game/diagram.js';
import { opener, settingsOf } from '../../machine/game-settings.js';
import type { GameMachine } from '../../machine/chart.js';
import type { Changes } from '../../machine/read-settings.js';
import type { Context } from '../../machine/types.js';
import type { UseMachine } from '../../machine/use-machine.js';
import type { EventQueue } from '../events/event-queue.js';
import type { PageSettings } from '../table/feature.js';
import type { Table } from '../table/table.js';
import { plan, type Plan } from './resolve-setting-changes.js';

/** The settings, with nothing for those that a position is left to decide. */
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

/** Most settings belong to the machine. This takes them there, and shows its changes in their attributes. */
export class MachineSettings {
  /** The machine's settings as the attributes have them. */
  #mirrored: Record<string, unknown>;

  constructor(
    private readonly machine: UseMachine<GameMachine>,
    private readonly events: EventQueue,
    private readonly table: () => Pick<Table, 'features'> & {
      settings: { reflect(name: string, value: unknown): void };
    },
  ) {
    this.#mirrored = { ...settingsOf(machine.snapshot.context) };
  }

  /** Every setting as it will be after `changes`. */
  preview(own: PageSettings, changes?: Changes): object {
    const now = this.machine.snapshot.context;
    const next = changes && this.#plan(own, changes);
    const { game } = next?.match ?? next?.context ?? now;
    const context = next?.context ?? now;
    const { first } = context.setup;
    return {
      ...settingsOf(context),
      first: first === 'alternate' ? first : opener(context, game.position),
      inARow: game.inARow,
      moves: [...game.moves],
    };
  }

  apply(own: PageSettings, changes: Changes): void {
    const now = this.machine.snapshot.context;
    const { context, match, restored, errors } = this.#plan(own, changes);
    errors.forEach((error) => this.events.addError(error));
    restored?.use();

    // An event that changed nothing would still make the computer start its thinking again.
    const [setup, before] = [context, now].map(chosenSettings);
    this.#mirrored = { ...settingsOf(context) };
    if (Object.entries(setup).some(([name, value]) => value !== before[name]))
      this.machine.send({ type: 'configure', setup });
    if (match) this.machine.send({ type: 'load', match });
  }

  /** An event that is sent straight to the actor may change a setting too. */
  follow(context: Context): void {
    for (const [name, value] of Object.entries(settingsOf(context))) {
      if (value !== this.#mirrored[name]) this.table().settings.reflect(name, value);
      this.#mirrored[name] = value;
    }
  }

  #plan(own: PageSettings, changes: Changes): Plan {
    const restorer = this.table().features.find((feature) => feature.restore);
    return plan(this.machine.snapshot.context, changes, (game, isNewGame) =>
      restorer?.restore?.(game, isNewGame, own),
    );
  }
}
