// Matches one pair in a line's options, such as "Size: M; Colour: red". A backslash escapes a colon or a semicolon.

const PAIR = /((?:\\.|[^\\:;])+):((?:\\.|[^;]|;(?!(?:\\.|[^\\:;])+:))*);?/gsy;

const escaped = (text: string, signs: RegExp): string => text.replace(signs, '\\$&').replaceAll('\n', '\\n');
const plain = (text: string): string =>
  text.trim().replace(/\\([\\;:n])/g, (_, sign: string) => (sign === 'n' ? '\n' : sign));

export function formatPairs(pairs: Record<string, string>): string {
  return Object.entries(pairs)
    .map(([name, value]) => `${escaped(name, /[\\;:]/g)}: ${escaped(value, /[\\;]/g)}`)
    .join('; ');
}

/** A semicolon that no name follows is part of the value. Undefined if there is no pair, or a name repeats. */
export function parsePairs(text: string): Record<string, string> | undefined {
  const found = [...text.matchAll(PAIR)];
  const pairs = Object.fromEntries(found.map(([, name = '', value = '']) => [plain(name), plain(value)]));
  return found.length > 0 && Object.keys(pairs).length === found.length ? pairs : undefined;
}
