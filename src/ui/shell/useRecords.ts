import { useEffect, useState } from 'react';
import type { ShelfRecord } from '../../notebook/shelf';
import { saver, useSaving } from '../state/saving';

export const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** The user's notebooks, newest first, as any tab changes them. Nothing until they are first read. */
export function useRecords(): ShelfRecord[] | undefined {
  const [records, setRecords] = useState<ShelfRecord[]>();
  useEffect(() => {
    let [active, reading, outdated] = [true, false, false];
    // A playing slider changes the shelf faster than it can be listed.
    async function read(): Promise<void> {
      outdated = true;
      if (reading) return;
      reading = true;
      while (active && outdated) {
        outdated = false;
        setRecords(await saver.list());
      }
      reading = false;
    }
    void read();
    const stop = useSaving.subscribe(() => void read());
    return () => {
      active = false;
      stop();
    };
  }, []);
  return records;
}
