import { CATALOGUE, type Family } from '../../numerics/measures/catalogue';

/** Lower case and without accents; every kind of dash is a space. */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Pd}/gu, ' ')
    .toLowerCase();

/** The families that have every word of `query` in their name, group, use or formula; those with it in the name first. */
export function searchCatalogue(query: string): Family[] {
  const words = plain(query).split(/\s+/);
  const hasAll = (...texts: string[]): boolean => words.every((word) => plain(texts.join(' ')).includes(word));
  return CATALOGUE.filter(({ id, title, group, use, weight }) => hasAll(id, title, group, use, weight)).sort(
    (a, b) => Number(hasAll(b.title)) - Number(hasAll(a.title)),
  );
}
