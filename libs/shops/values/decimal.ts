export type DecimalMark = 'point' | 'comma';

/** An exact number: `digits` × 10 to the power of −`scale`. `sign` is the currency sign that stood beside it. */
export interface Decimal {
  digits: bigint;
  scale: number;
  sign: string;
}

/** Matches nearly every amount in a shop's export, which is then parsed on a fast path. */
const PLAIN = /^(\d{1,20})(?:\.(\d\d?))?$/;
const SPELLING =
  /^([-+(]?) ?([^\d\s.,()+-]{1,4}\.?)? ?(-?)([\d.,][\d.,' ]*?)(?:e([-+]?\d{1,2}))? ?([^\d\s.,()+-]{1,4}\.?)?([-)]?)$/i;
const GROUPS = "(?:\\d*|[1-9]\\d{0,2}(?<gap>[G' ])(?:\\d{2,3}\\k<gap>)*\\d{3})";
const SHAPES = {
  point: new RegExp(`^(${GROUPS.replaceAll('G', ',')})(?:\\.(\\d+))?$`),
  comma: new RegExp(`^(${GROUPS.replaceAll('G', '.')})(?:,(\\d+))?$`),
};

/** The decimal mark that a spelling proves: `either` for `1,234`, and nothing for `12` or for what is no number. */
export function markOf(text: string): DecimalMark | 'either' | undefined {
  if (PLAIN.test(text)) return text.includes('.') ? 'point' : undefined;
  const spelling = split(text);
  if (!spelling || !/[.,]/.test(spelling.body)) return undefined;
  if (spelling.exponent !== undefined) return spelling.body.includes(',') ? 'comma' : 'point';
  const [point, comma] = [SHAPES.point.test(spelling.body), SHAPES.comma.test(spelling.body)];
  if (point === comma) return point ? 'either' : undefined;
  return point ? 'point' : 'comma';
}

/** Reads a number as people write it. `mark` counts only where the spelling could be read both ways. */
export function parseDecimal(cell: string | number, mark: DecimalMark = 'point'): Decimal | undefined {
  // A workbook stores binary fractions, and shows 15 digits of them: 19.989999999999998 is its 19.99.
  if (typeof cell === 'number') return parseDecimal(cell.toPrecision(15), 'point');
  const plain = PLAIN.exec(cell);
  if (plain) return { digits: BigInt(`${plain[1]}${plain[2] ?? ''}`), scale: plain[2]?.length ?? 0, sign: '' };

  const spelling = split(cell);
  if (!spelling) return undefined;
  const proved = markOf(cell);
  const shape = SHAPES[proved === undefined || proved === 'either' ? mark : proved].exec(spelling.body);
  if (!shape) return undefined;
  const [, whole = '', , fraction = ''] = shape;
  const digits = BigInt(whole.replace(/\D/g, '') + fraction);
  const scale = fraction.length - Number(spelling.exponent ?? 0);
  return { digits: spelling.negative ? -digits : digits, scale, sign: spelling.sign };
}

/** The number in units of 10 to the power of −`places`, rounded half away from zero, and whether that was exact. */
export function inUnits({ digits, scale }: Decimal, places: number): { units: number; exact: boolean } {
  if (scale <= places) return { units: Number(digits * 10n ** BigInt(places - scale)), exact: true };
  const unit = 10n ** BigInt(scale - places);
  const half = (digits < 0n ? -unit : unit) / 2n;
  return { units: Number((digits + half) / unit), exact: digits % unit === 0n };
}

function split(text: string) {
  if (text.length > 64) return undefined;
  const tidy = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/(?<=[A-Z]) \$/, '$')
    .replaceAll('’', "'")
    .replace(/[.,][-–]$/, '')
    .trim();
  const [, open, before, minus, body, exponent, after, close] = SPELLING.exec(tidy) ?? [];
  if (body === undefined || (before && after) || (open === '(') !== (close === ')')) return undefined;
  const negations = [open === '-' || open === '(', minus === '-', close === '-'].filter(Boolean).length;
  return negations > 1 ? undefined : { body, exponent, negative: negations === 1, sign: before ?? after ?? '' };
}
