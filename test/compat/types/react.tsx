import { useRef, type JSX } from 'react';
import type { TicTacToe } from 'tic-tac-toe-element';
import 'tic-tac-toe-element/react';

export function Games(): JSX.Element[] {
  const board = useRef<TicTacToe>(null);
  return [
    <tic-tac-toe
      ref={board}
      key="one"
      size="7x6"
      inARow="4"
      level="hard"
      moves="a1"
      computer
      no-hint
    />,
    <tic-tac-toe className="plain" seed={1} onplayer-win={({ detail }) => detail.line.length} />,
    <tic-tac-toe-live room={undefined} noUndo onroom-change={({ detail }) => detail.watchers} />,
    <tic-tac-toe-board
      position="x../.../..."
      line={['a1']}
      interactive
      oncell-click={({ detail }) => detail.square}
    />,
    // @ts-expect-error A board has no rule.
    <tic-tac-toe-board rule="caro" />,
    // @ts-expect-error There is no such setting.
    <tic-tac-toe levle="hard" />,
    // @ts-expect-error There is no such level.
    <tic-tac-toe level="expert" />,
    // @ts-expect-error A live game has no computer.
    <tic-tac-toe-live computer="o" />,
    // @ts-expect-error This event has no player.
    <tic-tac-toe ongame-change={({ detail }) => detail.player} />,
  ];
}
