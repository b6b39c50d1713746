import { type Errors, Validator } from '#validation';
import { compactTrackingNumber } from '../shipments/labels.ts';
import { mod10, weightedSum } from './check-digit.ts';

/** The pattern captures the serial and then its check digit, where the format has one. */
type Format = readonly [pattern: RegExp, checkDigit?: (serial: string) => number];

const fromRight = (serial: string): string => [...serial].reverse().join('');
const gs1 = (serial: string): number => mod10(fromRight(serial), [3, 1]);
const ups = (serial: string): number => mod10(serial, [1, 2]);
const fedex = (serial: string): number => (weightedSum(fromRight(serial), [1, 3, 7]) % 11) % 10;

/** The Universal Postal Union's S10 number, which international post carries. */
const s10: Format = [
  /^[A-Z]{2}(\d{8})(\d)[A-Z]{2}$/,
  (serial) => {
    const digit = 11 - (weightedSum(serial, [8, 6, 4, 2, 3, 5, 9, 7]) % 11);
    return digit === 11 ? 5 : digit % 10;
  },
];

/** A USPS barcode, after an optional 420 and ZIP code. UPS, FedEx and DHL issue them for parcels that USPS delivers. */
const uspsBarcodes: Format[] = ['', '420\\d{5}', '420\\d{9}'].map((routing) => [
  new RegExp(`^${routing}(9[1-5](?:\\d{19}|\\d{23}|\\d{27}))(\\d)$`),
  gs1,
]);

const carriers: Record<string, { name: string; link: string; formats: Format[] }> = {
  ups: {
    name: 'UPS',
    link: 'https://www.ups.com/track?tracknum=',
    formats: [[/^1Z([A-Z\d]{15})(\d)$/, ups], [/^[AHJKTV](\d{9})(\d)$/, ups], ...uspsBarcodes],
  },
  fedex: {
    name: 'FedEx',
    link: 'https://www.fedex.com/fedextrack/?trknbr=',
    formats: [
      [/^(\d{11})(\d)$/, fedex],
      [/^3\d{15}(\d{11})(\d)\d{4}$/, fedex],
      [/^\d{20}(\d{13})(\d)$/, fedex],
      [/^(?:96\d{5})?(\d{14})(\d)$/, gs1],
      [/^\d{2}(\d{15})(\d)$/, gs1],
      [/^(\d{19})(\d)$/, (serial) => gs1(`92${serial}`)],
      ...uspsBarcodes,
    ],
  },
  dhl: {
    name: 'DHL',
    link: 'https://www.dhl.com/global-en/home/tracking.html?tracking-id=',
    formats: [
      [/^(\d{9,10})(\d)$/, (serial) => Number(serial) % 7],
      [/^(\d{11})(\d)$/, (serial) => mod10(serial, [4, 9])],
      [/^(00\d{17})(\d)$/, gs1],
      [/^(?:J[A-Z]{1,3}\d{9,24}|3S[A-Z\d]{9,13}|\d{14})$/],
      [/^(?:GM|LX|RX|UV|CN|SG|TH|IN|HK|MY)(?=.*\d)[A-Z\d]{10,39}$/],
      s10,
      ...uspsBarcodes,
    ],
  },
  usps: {
    name: 'USPS',
    link: 'https://tools.usps.com/go/TrackConfirmAction?tLabels=',
    formats: [[/^(\d{19})(\d)$/, gs1], [/^(\d{19})(\d)$/, (serial) => gs1(`91${serial}`)], s10, ...uspsBarcodes],
  },
};

function findCarrier(name: string | null | undefined): (typeof carriers)[string] | undefined {
  const key = name?.trim().toLowerCase() ?? '';
  return Object.hasOwn(carriers, key) ? carriers[key] : undefined;
}

/** As a person writes it: `FedEx` for `fedex`. */
export function carrierName(carrier: string): string {
  return findCarrier(carrier)?.name ?? carrier;
}

function fits(number: string, [pattern, checkDigit]: Format): boolean {
  const match = pattern.exec(number);
  return match !== null && (!checkDigit || checkDigit(match[1] ?? '') === Number(match[2]));
}

/**
 * The page where a known carrier (`ups`, `fedex`, `dhl`, `usps`) shows a parcel, or `null` for any other.
 *
 * @example trackingLink('ups', '1Z999AA10123456784') // 'https://www.ups.com/track?tracknum=1Z999AA10123456784'
 */
export function trackingLink(carrier: string | null, number: string): string | null {
  const link = findCarrier(carrier)?.link;
  return link ? link + encodeURIComponent(compactTrackingNumber(number)) : null;
}

interface Tracked {
  data: { tracking_number?: string; carrier?: string };
}

/** A tracking number that names a known carrier has one of its formats and the right check digit. */
export class TrackingNumberValidator extends Validator<Tracked> {
  validate({ data }: Tracked, errors: Errors): void {
    const carrier = findCarrier(data.carrier);
    if (!carrier || !data.tracking_number) return;

    const number = compactTrackingNumber(data.tracking_number);
    if (carrier.formats.some((format) => fits(number, format))) return;
    const hasShape = carrier.formats.some(([pattern]) => pattern.test(number));
    this.reject(errors, 'tracking_number', hasShape ? 'wrong_check_digit' : 'unknown_tracking_format', {
      carrier: carrier.name,
    });
  }
}
