export const DAY = 24 * 60 * 60 * 1000;

export interface StoreOptions {
  /** How long a room lasts after its last write, in milliseconds. */
  readonly idle: number;
  /** How long a visitor counts as present after their last sign of life. */
  readonly presence: number;
  readonly onError: (error: unknown) => void;
  /** Hears what other processes publish. */
  readonly onNews?: (text: string) => void;
  /** The store is back, and may have forgotten who is present. */
  readonly onReturn?: () => void;
}

/** Where rooms are kept. It knows nothing of what is in them. */
export interface Store {
  read(room: string): Promise<string | undefined>;
  /**
   * Writes the next version, if the room is still at `version`; 0 is a room that does not exist.
   * It resolves to whether it did, and not before the write is stored.
   */
  write(room: string, text: string, version: number): Promise<boolean>;
  /** Says that a visitor is in a room, or is still there. */
  arrive(room: string, visitor: string): Promise<void>;
  leave(room: string, visitor: string): Promise<void>;
  visitors(room: string): Promise<string[]>;
  /** Tells the other processes, if there can be any. It is not kept, and may be lost. */
  publish?(text: string): void;
  /** Resolves if something can be written now. */
  check(): Promise<void>;
  close(): Promise<void>;
}
