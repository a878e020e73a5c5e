/** The notebooks kept in one browser. The stores are passed in, so that this knows nothing of the page. */
import * as v from 'valibot';

/** Roomy and asynchronous: IndexedDB. */
export interface Database {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
  del(key: string): Promise<void>;
  values(): Promise<unknown[]>;
}

/** Small and synchronous, so that it can be written while the page closes: localStorage. */
export type Journal = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

const recordSchema = v.object({
  id: v.string(),
  title: v.string(),
  /** When it was saved, in milliseconds since 1970. */
  saved: v.number(),
  /** A copy of a lesson, or a new notebook, that was never edited. It is not worth keeping once it is closed. */
  untouched: v.boolean(),
  file: v.unknown(),
});

export type ShelfRecord = v.InferOutput<typeof recordSchema>;

const JOURNAL_PREFIX = 'quadrille:unsaved:';

export class Shelf {
  constructor(
    private readonly database: Database,
    private readonly journal: Journal | undefined,
  ) {}

  /** Newest first. */
  async list(): Promise<ShelfRecord[]> {
    const records = await this.database.values();
    return records.filter((record) => v.is(recordSchema, record)).sort((a, b) => b.saved - a.saved);
  }

  async get(id: string): Promise<ShelfRecord | undefined> {
    const record = await this.database.get(id);
    return v.is(recordSchema, record) ? record : undefined;
  }

  async put(record: ShelfRecord): Promise<void> {
    await this.database.set(record.id, record);
    const noted = this.noted(JOURNAL_PREFIX + record.id);
    if (noted && noted.saved <= record.saved) this.journal?.removeItem(JOURNAL_PREFIX + record.id);
  }

  async remove(id: string): Promise<void> {
    this.journal?.removeItem(JOURNAL_PREFIX + id);
    await this.database.del(id);
  }

  /** Keeps a record at once, for `recover`: a closing page may not live to see `put` through. False if it cannot. */
  note(record: ShelfRecord): boolean {
    try {
      this.journal?.setItem(JOURNAL_PREFIX + record.id, JSON.stringify(record));
      return this.journal !== undefined;
    } catch {
      return false;
    }
  }

  /** The noted records that are newer than the database's, or that it cannot be asked about. */
  async recover(): Promise<ShelfRecord[]> {
    const keys = Array.from({ length: this.journal?.length ?? 0 }, (_, index) => this.journal?.key(index) ?? '');
    const recovered: ShelfRecord[] = [];
    for (const key of keys.filter((key) => key.startsWith(JOURNAL_PREFIX))) {
      const noted = this.noted(key);
      const stored = noted && (await this.get(noted.id).catch(() => undefined));
      if (noted && (!stored || stored.saved <= noted.saved)) recovered.push(noted);
      else this.journal?.removeItem(key);
    }
    return recovered;
  }

  private noted(key: string): ShelfRecord | undefined {
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), recordSchema), this.journal?.getItem(key));
    return parsed.success ? parsed.output : undefined;
  }
}
