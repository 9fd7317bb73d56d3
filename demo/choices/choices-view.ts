import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CLOCKS, FRIEND, OPTIONS, RULED_SIZE, type Choices } from './choices.js';
import { lastRule, lastStep } from './last-choices.js';
import type { Look } from './looks.js';
import type { Preferences } from './preferences.js';
import { ruleMeaning, ruleName } from './rule-messages.js';
import { opponentAt, STEP_OF, stepName, stepOf } from './steps.js';

export type ChoiceEvent =
  | { type: 'choose'; change: Partial<Choices> }
  | { type: 'prefer'; change: Partial<Preferences> }
  /** With `mayReuse`, a room that still waits for its first friend will do. */
  | { type: 'invite'; role: 'player' | 'host'; mayReuse?: boolean };

interface ChoicesView {
  readonly choices: Choices;
  readonly look: Look;
  readonly isOnlineOffered: boolean;
  readonly isInRoom: boolean;
  /** A watcher cannot change the room's board. */
  readonly isWatching: boolean;
  readonly send: (event: ChoiceEvent) => void;
}

/**
 * The choices of opponent, strength, board and who starts. Those that do not apply to this opponent are
 * left out.
 */
export function choicesView(view: ChoicesView): TemplateResult {
  const { choices, look, isOnlineOffered, isInRoom, isWatching, send } = view;
  const step = isInRoom ? null : stepOf(choices);
  const who = isInRoom ? 'online' : step === null ? 'friend' : 'computer';
  const choose = (change: Partial<Choices>): void => send({ type: 'choose', change });

  const opponent = radios('opponent', who, (value) => {
    if (value === 'online') send({ type: 'invite', role: 'player', mayReuse: true });
    else choose(value === 'friend' ? FRIEND : opponentAt(lastStep()));
  });
  const size = radios('size', choices.size, (size) =>
    choose({ size, rule: size === RULED_SIZE ? lastRule() : 'free' }),
  );
  const rule = radios('rule', choices.rule, (rule) => choose({ size: RULED_SIZE, rule }));
  const first = radios('first', choices.first, (first) => choose({ first }));
  // With stones, whoever starts is Black, so two people cannot be told apart by colour here.
  const x = look === 'stones' ? msg('Player 1') : 'X';
  const o = look === 'stones' ? msg('Player 2') : 'O';

  return html`
    <fieldset>
      <legend>${msg('Play against')}</legend>
      <div class="segments">
        <label>${opponent('computer')}${msg('Computer')}</label>
        <label>${opponent('friend')}${msg('Someone here')}</label>
        <label id="online-choice" ?hidden=${!isOnlineOffered}
          >${opponent('online')}${msg('Someone online')}</label
        >
      </div>
      ${step === null ? nothing : slider(step, (step) => choose(opponentAt(step)))}
    </fieldset>
    <fieldset ?disabled=${isWatching}>
      <legend>${msg('Game')}</legend>
      <div class="segments">
        <label>${size('3')}<bdi dir="ltr">3×3</bdi> <small>${msg('classic')}</small></label>
        <label>${size('4')}<bdi dir="ltr">4×4</bdi> <small>${msg('4 in a row')}</small></label>
        <label>${size('5')}<bdi dir="ltr">5×5</bdi> <small>${msg('4 in a row')}</small></label>
        <label>${size('15')}<bdi dir="ltr">15×15</bdi> <small>${msg('5 in a row')}</small></label>
      </div>
    </fieldset>
    ${
      choices.size === RULED_SIZE
        ? html`<fieldset ?disabled=${isWatching}>
            <legend>${msg('Rule')}</legend>
            <div class="segments rules">
              ${OPTIONS.rule.map(
                (name) =>
                  html`<label
                    >${rule(name)}${ruleName(name)} <small>${ruleMeaning(name)}</small></label
                  >`,
              )}
            </div>
          </fieldset>`
        : nothing
    }
    ${choices.size === RULED_SIZE ? lookChoice(look, (look) => send({ type: 'prefer', change: { look } })) : nothing}
    ${isInRoom ? clockChoice(choices.clock ?? null, isWatching, (clock) => choose({ clock })) : nothing}
    <fieldset ?hidden=${isInRoom}>
      <legend>${msg('Who starts')}</legend>
      <div class="segments">
        <label>${first('x')}${step === null ? x : msg('You')}</label>
        <label>${first('o')}${step === null ? o : msg('Computer')}</label>
        <label>${first('alternate')}${msg('Take turns')}</label>
      </div>
    </fieldset>
  `;
}

/** The look is each visitor's own, so a watcher has the choice too. */
function lookChoice(chosen: Look, onPick: (look: Look) => void): TemplateResult {
  const button = (look: Look, label: string): TemplateResult =>
    html`<button value=${look} aria-pressed=${look === chosen} @click=${() => onPick(look)}>
      ${label}
    </button>`;
  return html`<fieldset id="looks">
    <legend>${msg('Look')}</legend>
    <div class="segments">
      ${button('stones', msg('Stones'))} ${button('marks', msg('X and O'))}
    </div>
  </fieldset>`;
}

/** Each press is an offer to the friend, so these are buttons: an arrow key on a radio would make one too. */
function clockChoice(
  chosen: string | null,
  isDisabled: boolean,
  onPick: (clock: string | null) => void,
): TemplateResult {
  const labelOf = (clock: string | null): TemplateResult | string => {
    const [minutes, seconds] = clock?.split('+') ?? [];
    if (!minutes) return msg('None');
    return html`${msg(str`${minutes} min`)}
    ${seconds ? html`<small>${msg(str`+${seconds} s a move`)}</small>` : nothing}`;
  };
  return html`<fieldset id="clocks" ?disabled=${isDisabled}>
    <legend>${msg('Clock')}</legend>
    <div class="segments">
      ${[null, ...CLOCKS].map(
        (clock) =>
          html`<button
            value=${clock ?? ''}
            aria-pressed=${clock === chosen}
            @click=${() => onPick(clock)}
          >
            ${labelOf(clock)}
          </button>`,
      )}
    </div>
  </fieldset>`;
}

/**
 * Makes the radio buttons of one group. `live` resets a button if the machine did not accept the
 * choice.
 */
function radios<Value extends string>(
  name: string,
  chosen: Value,
  onPick: (value: Value) => void,
): (value: Value) => TemplateResult {
  return (value) =>
    html`<input
      type="radio"
      name=${name}
      value=${value}
      .checked=${live(value === chosen)}
      @change=${() => onPick(value)}
    />`;
}

function slider(step: number, onPick: (step: number) => void): TemplateResult {
  const pick = ({ target }: Event): void => onPick((target as HTMLInputElement).valueAsNumber);
  return html`
    <div id="strength">
      <label for="step">${msg('Strength')}</label>
      <input
        id="step"
        type="range"
        name="strength"
        min=${STEP_OF.easy}
        max=${STEP_OF.hard}
        aria-valuetext=${stepName(step)}
        .value=${live(String(step))}
        @input=${pick}
        @change=${pick}
      />
      <b aria-hidden="true" .textContent=${stepName(step)}></b>
    </div>
  `;
}
