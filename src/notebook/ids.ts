/** Identifies a notebook, a cell or an item in a cell. Unlike `crypto.randomUUID`, it works on plain http too. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
