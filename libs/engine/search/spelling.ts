// How text becomes the words that are searched. A change here changes the index, and needs a migration that marks it stale.

const LONGEST_WORD = 40;
const WORD = /[\p{Ideographic}\u3040-\u30ff]|[^\P{L}\p{Ideographic}\u3040-\u30ff]+|\p{N}+/gu;
const IS_ASCII = /^[ -~]*$/;

/** Letters that stripping accents does not simplify, and how they are typed on a keyboard that lacks them. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const AS_TWO: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
/** Unicode counts these apostrophes as letters. */
const LETTER_APOSTROPHES = /[ʻʼ]/g;
const JOINT = /(?<=\p{L})['‘’`´ʻʼ-](?=\p{L})/gu;

const replaced = (text: string, by: Record<string, string>): string =>
  text.replace(/[^ -~]/g, (letter) => by[letter] ?? letter);

/** Lower case and without accents. Scripts that are written without spaces give a word for each character. */
export function wordsIn(text: string): string[] {
  const plain = IS_ASCII.test(text)
    ? text.toLowerCase()
    : replaced(text.normalize('NFKD').replace(/\p{M}/gu, '').normalize('NFC').toLowerCase(), PLAIN).replace(
        LETTER_APOSTROPHES,
        "'",
      );
  return (plain.match(WORD) ?? []).map((word) => cut(word, LONGEST_WORD));
}

/** The text's spellings in lower case: as it stands, with "O'Brien" as "obrien", and with "Müller" as "mueller". */
export function spellingsOf(text: string): string[] {
  const lower = text.toLowerCase();
  const spelt = IS_ASCII.test(text) ? lower : replaced(lower.normalize('NFC'), AS_TWO);
  return [...new Set([lower, lower.replace(JOINT, ''), spelt])];
}

export const cut = (text: string, length: number): string =>
  text.length > length ? [...text].slice(0, length).join('') : text;
