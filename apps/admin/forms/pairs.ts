// A line's options as one line of text: "Size: M; Colour: red". A backslash keeps a sign from parting them.

const PAIR = /((?:\\.|[^\\:;])+):((?:\\.|[^;]|;(?!(?:\\.|[^\\:;])+:))*);?/gsy;

const escaped = (text: string, signs: RegExp): string => text.replace(signs, '\\$&').replaceAll('\n', '\\n');
const plain = (text: string): string =>
  text.trim().replace(/\\([\\;:n])/g, (_, sign: string) => (sign === 'n' ? '\n' : sign));

export function formatPairs(pairs: Record<string, string>): string {
  return Object.entries(pairs)
    .map(([name, value]) => `${escaped(name, /[\\;:]/g)}: ${escaped(value, /[\\;]/g)}`)
    .join('; ');
}

/** A semicolon that no name follows belongs to its value. Text that names nothing, or one name twice, gives nothing. */
export function parsePairs(text: string): Record<string, string> | undefined {
  const found = [...text.matchAll(PAIR)];
  const pairs = Object.fromEntries(found.map(([, name = '', value = '']) => [plain(name), plain(value)]));
  return found.length > 0 && Object.keys(pairs).length === found.length ? pairs : undefined;
}
