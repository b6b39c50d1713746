import { cut, wordsIn } from './spelling.ts';

// Besides words, the index holds the keys below. Each kind of key begins with a sign that no word has.

const LONGEST_KEY = 255;

const compact = (text: string): string => cut(wordsIn(text).join(''), LONGEST_KEY);
const backwards = (text: string): string => [...text].reverse().join('');
const whole = (text: string): string => cut(text.trim().normalize('NFC').toLowerCase(), LONGEST_KEY);

/** The index finds beginnings, so what is looked for by its end is kept backwards. */
export const keys = {
  /** A payment's reference or a tracking number, whatever its spaces and dashes. */
  code: (text: string): string => `=${compact(text)}`,
  reference: (text: string): string => `<${backwards(compact(text))}`,
  phone: (digits: string): string => `+${backwards(digits)}`,
  email: (address: string): string => `@${whole(address)}`,
  shop: (name: string): string => `^${name}`,
  warehouse: (name: string): string => `~${name}`,
  carrier: (name: string): string => `!${whole(name)}`,
  tag: (tag: string): string => `#${whole(tag)}`,
  shippingMethod: (name: string): string => `>${whole(name)}`,
};
