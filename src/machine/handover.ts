import {
  createActor,
  type Actor,
  type ActorOptions,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type Snapshot,
} from 'xstate';

/** What every machine's snapshot has. XState types these parts as `any`. */
export type AnySnapshot = Omit<AnyMachineSnapshot, 'context' | 'children'> & {
  context: unknown;
  children: Record<string, unknown>;
};

/** All that a new actor needs to carry on where another stopped. */
export interface Handover {
  readonly persisted: Snapshot<unknown>;
  readonly snapshot: AnySnapshot;
}

/**
 * XState persists a snapshot for storage: it walks the whole context, which never ends if an
 * element is in there, and it refuses inline children. This one stays in memory, so the context is
 * left out and put back as it is.
 */
export function prepareHandover(snapshot: AnySnapshot): Handover {
  const machine = snapshot.machine as AnyStateMachine;
  const options = { __unsafeAllowInlineActors: true };
  return {
    persisted: machine.getPersistedSnapshot(
      { ...snapshot, context: {} } as AnyMachineSnapshot,
      options,
    ),
    snapshot,
  };
}

export function takeOver(
  { persisted, snapshot }: Handover,
  options?: ActorOptions<AnyStateMachine>,
): Actor<AnyStateMachine> {
  const machine = snapshot.machine as AnyStateMachine;
  const actor = createActor(machine, { ...options, snapshot: persisted });
  const restored = actor.getSnapshot() as AnySnapshot;
  const successors = new Map<unknown, unknown>(
    Object.keys(snapshot.children).map((id) => [snapshot.children[id], restored.children[id]]),
  );
  restored.context = successors.size > 0 ? swap(snapshot.context, successors) : snapshot.context;
  return actor;
}

/** Replaces values inside plain objects and arrays, and copies only those that it changes. */
function swap(value: unknown, replacements: Map<unknown, unknown>): unknown {
  if (replacements.has(value)) return replacements.get(value);
  if (!Array.isArray(value) && value?.constructor !== Object) return value;

  replacements.set(value, value); // Ends a cycle.
  const changed = Object.entries(value as object).flatMap(([key, item]) => {
    const next = swap(item, replacements);
    return Object.is(next, item) ? [] : [[key, next] as const];
  });
  if (changed.length === 0) return value;
  const copy = Array.isArray(value) ? [...(value as unknown[])] : { ...value };
  replacements.set(value, Object.assign(copy, Object.fromEntries(changed)));
  return copy;
}
