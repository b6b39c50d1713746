/** As long as a line's name may be. */
const LONGEST_WORDS = 1000;

/** A heading or status without its case, spaces and punctuation: `Partially Refunded` is `partiallyrefunded`. */
export function keyword(text: string): string {
  return text
    .slice(0, LONGEST_WORDS)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Someone else's text, short and without control characters, for use in a message. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return `"${shown.toWellFormed().replace(/\p{Cc}/gu, ' ')}"`;
}

/**
 * Trims the text and composes its accents (NFC). A long text with 30 accents in a row is only trimmed, because
 * normalizing such a run takes quadratic time.
 */
export function tidied(text: string): string {
  return text.length > LONGEST_WORDS && /\p{M}{30}/u.test(text) ? text.trim() : text.trim().normalize('NFC');
}
