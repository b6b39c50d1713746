// This file uses no library of numbering plans, because an update of its tables would change the stored index.

const FEWEST_DIGITS = 6;
const MOST_DIGITS = 17;
const NUMBER = /(?:\(?\+\s*)?[\d(][\d\s().\-‐-―/]*/g;
const ABROAD = /^(?:00|011(?=\d{10}))/;
/** Splits off the calling code. No code begins another, and no new short codes are given out (ITU-T E.164). */
const AFTER_CALLING_CODE = /^([17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})0*(\d*)/;

export interface Phone {
  /** The digits, without what is dialled before them to reach another area or country. Some can be read two ways. */
  forms: string[];
  /** The digits after the calling code, if they may begin with one. */
  national?: string;
  /** The number was written with `+`, `00` or `011`, so it certainly begins with a calling code. */
  international: boolean;
}

/** The numbers in a field, which may hold several, and words such as "ext. 12". */
export function phonesIn(text: string): Phone[] {
  return (text.normalize('NFKC').match(NUMBER) ?? [])
    .flatMap((number) => (digitsOf(number).length > MOST_DIGITS ? number.split('/') : number))
    .flatMap((number) => readPhone(number) ?? []);
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');

function readPhone(text: string): Phone | undefined {
  const written = digitsOf(text);
  const international = text.includes('+') || ABROAD.test(written);
  const digits = written.replace(ABROAD, '').replace(/^0+/, '');
  if (digits.length < FEWEST_DIGITS || digits.length > MOST_DIGITS) return undefined;
  // Zeros after the calling code are dropped: in +49 (0)30, the zero is only for callers at home.
  const [, code, rest] = AFTER_CALLING_CODE.exec(digits) ?? [];
  if (international) return { forms: [`${code}${rest}`], national: rest, international };
  // Russia and its neighbours dial 8 before the area, and Hungary 06.
  const [, afterTrunk] = /^(?:8(?=\d{10}$)|06(?=\d{8,9}$))(\d+)/.exec(written) ?? [];
  const national = written.startsWith('0') ? undefined : rest;
  return { forms: afterTrunk ? [digits, afterTrunk] : [digits], national, international };
}
