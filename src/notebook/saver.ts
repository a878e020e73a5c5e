/** One page's dealings with the shelf: what it has yet to write, and which version each of its notebooks comes from. */
import { newId } from './ids';
import { retitled, secondVersion, type Shelf, type ShelfRecord } from './shelf';

export type Draft = Omit<ShelfRecord, 'saved' | 'writer' | 'base'>;

export interface SaverListener {
  onWritten(id: string): void;
  /** Another page had changed the notebook `id`. This page's work on it goes on as `copy`. */
  onConflict(id: string, copy: ShelfRecord): void;
}

export class Saver {
  private readonly writer = newId();
  private readonly unsaved = new Map<string, ShelfRecord>();
  private readonly versions = new Map<string, number>();
  private clock = 0;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly shelf: Shelf,
    private readonly listener: SaverListener,
  ) {}

  /** Holds a draft for the next `flush`. */
  hold(draft: Draft): void {
    // Later than its base, even if the computer's clock was put back.
    this.clock = Math.max(Date.now(), this.clock + 1, (this.versions.get(draft.id) ?? 0) + 1);
    this.unsaved.set(draft.id, { ...draft, saved: this.clock, writer: this.writer });
  }

  /** Says that edits will start from this record. False if they do already, or if this page has edits of its own. */
  startFrom({ id, saved }: ShelfRecord): boolean {
    if (this.unsaved.has(id) || this.versions.get(id) === saved) return false;
    this.versions.set(id, saved);
    return true;
  }

  /** Writes what it can, and gives the first error. One notebook that is too large does not hold up the others. */
  flush(): Promise<unknown> {
    return this.inTurn(async () => {
      let failure: unknown;
      for (const id of [...this.unsaved.keys()]) await this.write(id).catch((error) => (failure ??= error ?? true));
      return failure;
    });
  }

  /** Newest first, those that are only held included. */
  async list(): Promise<ShelfRecord[]> {
    const held = new Map(this.unsaved);
    const stored = await this.shelf.list().catch(() => []);
    return [...held.values(), ...stored.filter(({ id }) => !held.has(id))].sort((a, b) => b.saved - a.saved);
  }

  async get(id: string): Promise<ShelfRecord | undefined> {
    return this.unsaved.get(id) ?? this.shelf.get(id).catch(() => undefined);
  }

  /** Gives what was removed. With `allowed`, nothing goes that it does not allow, here or on the shelf. */
  remove(id: string, allowed: (record: ShelfRecord) => boolean = () => true): Promise<ShelfRecord | undefined> {
    return this.inTurn(async () => {
      const held = this.unsaved.get(id);
      if (held && !allowed(held)) return undefined;
      this.unsaved.delete(id);
      if (held) this.shelf.unnote(held);
      const stored = await this.shelf.remove(id, allowed).catch(() => undefined);
      return held ?? stored;
    });
  }

  /** For a page that may be about to close. False if edits would be lost with it. */
  noteAll(): boolean {
    const lost = [...this.unsaved.values()].filter((record) => !this.shelf.note(this.based(record)));
    return lost.every(({ untouched, source }) => untouched || source !== undefined);
  }

  /** Takes over what closed pages had noted. Gives the new id of each notebook that had to become a second version. */
  async recover(): Promise<Map<string, string>> {
    const { moved, failed } = await this.shelf.recover();
    for (const noted of failed) {
      const record = this.unsaved.has(noted.id) ? secondVersion(noted) : noted;
      if (record.base !== undefined) this.versions.set(record.id, record.base);
      this.hold(record);
      if (this.shelf.note(this.based(this.unsaved.get(record.id)!))) this.shelf.unnote(noted);
    }
    return moved;
  }

  private based(record: ShelfRecord): ShelfRecord {
    return { ...record, base: this.versions.get(record.id) };
  }

  private async write(id: string): Promise<void> {
    const record = this.unsaved.get(id)!;
    const kept = await this.shelf.put(this.based(record));
    this.versions.set(kept.id, kept.saved);
    const newest = this.unsaved.get(id)!;
    if (newest === record || kept.id !== id) this.unsaved.delete(id);
    if (kept.id !== id) {
      this.shelf.unnote(newest);
      const copy = newest.title === record.title ? retitled(newest, kept.title) : newest;
      if (newest !== record) this.hold({ ...copy, id: kept.id });
      this.listener.onConflict(id, { ...copy, id: kept.id });
    }
    this.listener.onWritten(kept.id);
  }

  private inTurn<T>(action: () => Promise<T>): Promise<T> {
    const done = this.turn.then(action);
    this.turn = done.catch(() => {});
    return done;
  }
}
