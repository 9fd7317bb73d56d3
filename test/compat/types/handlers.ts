// Every method that can be called with nothing is a handler too, whatever it is handed.
import 'tic-tac-toe-element';
import 'tic-tac-toe-element/live';

type Callable<Tag> = {
  [Name in Exclude<keyof Tag, keyof LitElement>]: Tag[Name] extends () => unknown ? Name : never;
}[Exclude<keyof Tag, keyof LitElement>];
type LitElement = import('lit').LitElement;

const board = document.createElement('tic-tac-toe');
const live = document.createElement('tic-tac-toe-live');
const button = document.createElement('button');

button.onclick = live.reset.bind(live);
button.addEventListener('click', board.reset.bind(board));

declare const local: Callable<typeof board>;
declare const remote: Callable<typeof live>;
export const handlers: ((event: MouseEvent) => unknown)[] = [board[local], live[remote]];
export const others: ((value: { nativeEvent: Event } | number) => unknown)[] = [
  board[local],
  live[remote],
];

// @ts-expect-error An option is still checked.
void live.reset({ size: true });
// @ts-expect-error And so is a side.
void live.sit('y');
