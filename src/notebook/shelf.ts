/** The notebooks kept in one browser. The stores are passed in, so that this knows nothing of the page. */
import * as v from 'valibot';
import { copyTitle } from './document';
import { newId } from './ids';

export interface Change {
  put?: ShelfRecord;
  remove?: boolean;
}

/** Roomy and asynchronous: IndexedDB. */
export interface Database {
  get(key: string): Promise<unknown>;
  values(): Promise<unknown[]>;
  /** Reads `key` and makes the change in one transaction, so that no other tab comes between. */
  change(key: string, decide: (stored: unknown) => Change): Promise<void>;
}

/** Small and synchronous, so that it can be written while the page closes: localStorage. */
export type Journal = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

const recordSchema = v.object({
  id: v.string(),
  title: v.string(),
  /** When it was saved, in milliseconds since 1970. It grows with every save, and so names the version. */
  saved: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  /** A copy of a lesson, or a new notebook, that was never edited. It is not worth keeping once it is closed. */
  untouched: v.boolean(),
  /** What this is a copy of, until it is edited. A later copy of the same takes its place. */
  source: v.optional(v.string()),
  /** The page that wrote it. */
  writer: v.optional(v.string()),
  /** The version that it was edited from. */
  base: v.optional(v.number()),
  file: v.unknown(),
});

export type ShelfRecord = v.InferOutput<typeof recordSchema>;

const JOURNAL_PREFIX = 'quadrille:unsaved:';

const journalKey = ({ id, writer }: ShelfRecord): string => JOURNAL_PREFIX + (writer ? `${id}:${writer}` : id);

export function retitled(record: ShelfRecord, title: string): ShelfRecord {
  return { ...record, title, untouched: false, source: undefined, file: { ...(record.file as object), title } };
}

/** The same work as a notebook of its own. */
export function secondVersion(record: ShelfRecord): ShelfRecord {
  return { ...retitled(record, copyTitle(record.title, 'second version')), id: newId(), base: undefined };
}

/** What to keep of `record`, given what is stored under its id. */
function reconcile(record: ShelfRecord, stored: unknown): ShelfRecord {
  if (!v.is(recordSchema, stored) || stored.saved === record.base) return record;
  // A closing page notes its last state without knowing whether the write before it has landed.
  if (stored.writer === record.writer) return stored.saved > record.saved ? stored : record;
  return JSON.stringify(stored.file) === JSON.stringify(record.file) ? stored : secondVersion(record);
}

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

  /** Gives the record that holds the work now. If another page has changed the notebook since, that has a new id. */
  async put(record: ShelfRecord): Promise<ShelfRecord> {
    let kept = record;
    await this.database.change(record.id, (stored) => {
      kept = reconcile(record, stored);
      return kept === stored ? {} : { put: kept };
    });
    const noted = this.noted(journalKey(record));
    if (noted && noted.saved <= record.saved) this.unnote(record);
    return kept;
  }

  /** Gives the record as it was when it went. `allowed` is asked in the same transaction. */
  async remove(id: string, allowed: (record: ShelfRecord) => boolean = () => true): Promise<ShelfRecord | undefined> {
    let removed: ShelfRecord | undefined;
    await this.database.change(id, (stored) => {
      if (v.is(recordSchema, stored) && allowed(stored)) removed = stored;
      return { remove: removed !== undefined };
    });
    return removed;
  }

  /** Keeps a record at once, for `recover`: a closing page may not live to see `put` through. False if it cannot. */
  note(record: ShelfRecord): boolean {
    try {
      this.journal?.setItem(journalKey(record), JSON.stringify(record));
      return this.journal !== undefined;
    } catch {
      return false;
    }
  }

  unnote(record: ShelfRecord): void {
    this.journal?.removeItem(journalKey(record));
  }

  /** Writes the noted records to the database. `failed` are those that it would not take, which stay noted. */
  async recover(): Promise<{ moved: Map<string, string>; failed: ShelfRecord[] }> {
    const keys = Array.from({ length: this.journal?.length ?? 0 }, (_, index) => this.journal?.key(index) ?? '');
    const notes = keys.filter((key) => key.startsWith(JOURNAL_PREFIX)).flatMap((key) => this.noted(key) ?? []);
    const moved = new Map<string, string>();
    const failed: ShelfRecord[] = [];
    for (const noted of notes) {
      const kept = await this.put(noted).catch(() => void failed.push(noted));
      if (kept && kept.id !== noted.id) moved.set(noted.id, kept.id);
    }
    return { moved, failed };
  }

  private noted(key: string): ShelfRecord | undefined {
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), recordSchema), this.journal?.getItem(key));
    return parsed.success ? parsed.output : undefined;
  }
}
