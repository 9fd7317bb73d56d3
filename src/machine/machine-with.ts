import { baseMachine, type GameMachine } from './chart.js';

const machines: Record<string, GameMachine> = {};

/**
 * `baseMachine.provide`, for the package's own searches. The same ones give the same machine, so that
 * a tag with all its features runs the very `ticTacToeMachine` that a program can import.
 */
export function machineWith(actors: object): GameMachine {
  return (machines[Object.keys(actors).sort().join()] ??= baseMachine.provide({
    actors,
  }) as GameMachine);
}
