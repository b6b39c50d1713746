import type { Term } from '#db';
import { keys } from './keys.ts';
import { phonesIn } from './phone.ts';
import { spellingsOf, wordsIn } from './spelling.ts';

/** The ways to understand what was typed. An order is found by a reading when it has all of its terms. */
export interface Readings {
  /** If any order has this term, the text is a code or a phone number, and only the `exact` readings are used. */
  names?: Term;
  exact: Term[][];
  loose: Term[][];
}

const MOST_WORDS = 20;
/** The fewest characters that are matched against the end of a reference. Fewer would find too many orders. */
const SHORTEST_END = 3;
const EMAIL = /^(?:mailto:)?<?([^\s@<>]+@([^\s@<>]*))>?$/;
const ONLY_A_PHONE = /^(?:tel:)?[\d\s+().\-‐-―/]+$/i;
/** A barcode of the US Postal Service has the ZIP code before the tracking number. */
const POSTAL_ROUTING = /^420\d{5}(?:\d{4})?\W?(?=9\d{21}$)/;

export function readSearch(typed: string): Readings {
  // A number that is copied from an address book comes between invisible marks of direction.
  const text = typed
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(POSTAL_ROUTING, '');
  const words = wordsIn(text);
  if (words.length === 0) return { exact: [], loose: [] };

  const end = /\d/.test(text) && words.join('').length >= SHORTEST_END ? [keys.reference(text)] : [];
  const [, address, domain = ''] = EMAIL.exec(text) ?? [];
  if (address) {
    // An address without a complete domain is still being typed, so it is matched as a beginning.
    const term = /\.[^.]{2,}$/.test(domain) ? { whole: [keys.email(address)] } : { beginnings: [keys.email(address)] };
    return { exact: [], loose: [[term], [{ whole: [keys.reference(text), keys.code(text)] }]] };
  }
  const phone = phoneTerm(text);
  const names = { whole: [keys.code(text), ...phone.whole], beginnings: phone.beginnings };
  const exact = [[{ whole: names.whole, beginnings: [...names.beginnings, ...end] }]];
  const spelt = new Map(
    spellingsOf(text)
      .map(wordsIn)
      .map((one) => [one.join(' '), one.slice(0, MOST_WORDS)]),
  );
  const loose = [...spelt.values()].map((one) => one.map(wordTerm));
  // The parts of a code of several words also match other orders, so look for the whole code first. One word needs no
  // such check.
  return { names: words.length > 1 ? names : undefined, exact, loose: [...loose, ...exact] };
}

function wordTerm(word: string): Term {
  const isNumber = /^\d+$/.test(word) && word.length >= SHORTEST_END;
  return { beginnings: isNumber ? [word, keys.reference(word)] : [word] };
}

/**
 * A number typed without its calling code finds every number that ends so. A number typed with the code also finds the
 * same number stored without it.
 */
function phoneTerm(text: string): Required<Term> {
  const [phone] = ONLY_A_PHONE.test(text.normalize('NFKC')) ? phonesIn(text) : [];
  if (!phone) return { whole: [], beginnings: [] };
  const forms = phone.forms.map(keys.phone);
  const national = phone.national ? [keys.phone(phone.national)] : [];
  return phone.international
    ? { whole: [...forms, ...national], beginnings: [] }
    : { whole: national, beginnings: forms };
}
