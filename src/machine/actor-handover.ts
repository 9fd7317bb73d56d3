import {
  createActor,
  isMachineSnapshot,
  type Actor,
  type ActorOptions,
  type AnyActorLogic,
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
 * XState persists a snapshot for storage, and so walks the whole context, which never ends if an
 * element is in there. This one stays in memory, so the context is left out and put back as it is.
 */
export function prepareHandover(snapshot: AnySnapshot): Handover {
  return { persisted: persist({ ...snapshot, context: {} }), snapshot };
}

/**
 * XState refuses to persist a child whose logic is inline, since storage could not hold it. This copy
 * stays in memory, so it can.
 */
function persist(snapshot: AnySnapshot): Snapshot<unknown> {
  const machine = snapshot.machine as AnyStateMachine;
  const children = Object.entries(snapshot.children).map(([id, value]) => {
    const child = value as Actor<AnyActorLogic>;
    const state: unknown = child.getSnapshot();
    const { src, systemId } = child;
    const syncSnapshot = machine.events.includes(`xstate.snapshot.${id}`);
    const own = isMachineSnapshot(state) ? persist(state) : child.getPersistedSnapshot();
    return [id, { src, systemId, syncSnapshot, snapshot: own }] as const;
  });
  const alone = machine.getPersistedSnapshot({ ...snapshot, children: {} } as AnyMachineSnapshot);
  return Object.assign(alone, { children: Object.fromEntries(children) });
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
