import type { Party } from './ups-fields.ts';

/** UPS's languages, each with its country and the small letters that it has beyond Latin-1. */
const LANGUAGES: [code: string, country: string, letters: RegExp][] = [
  ['pol', 'PL', /[ąćęłńśźż]/gu],
  ['ces', 'CZ', /[čďěňřšťůž]/gu],
  ['slk', 'SK', /[čďĺľňŕšťž]/gu],
  ['hun', 'HU', /[őű]/gu],
  // A small İ is an i with a combining dot.
  ['tur', 'TR', /[ğış]|\u0307/gu],
  ['ron', 'RO', /[ășşțţ]/gu],
  ['lit', 'LT', /[ąčėęįšūųž]/gu],
  ['lav', 'LV', /[āčēģīķļņšūž]/gu],
  ['est', 'EE', /[šž]/gu],
  ['ell', 'GR', /\p{Script=Greek}/gu],
  ['rus', 'RU', /\p{Script=Cyrillic}/gu],
  ['bul', 'BG', /\p{Script=Cyrillic}/gu],
];

/**
 * A label has one character set, which is Latin-1 unless a language is named. The first party that has other letters
 * decides. The language that covers most of them wins, and in a tie the language of the party's country.
 */
export function characterSet(...parties: Party[]): string | undefined {
  for (const { name, company, street, city, country } of parties) {
    const text = [name, company, ...street, city].join(' ').toLowerCase();
    const [best] = LANGUAGES.map(([code, home, letters]) => ({ code, home, count: text.match(letters)?.length ?? 0 }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count || Number(b.home === country) - Number(a.home === country));
    if (best) return best.code;
  }
  return undefined;
}
