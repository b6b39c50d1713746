import type { ParcelStatus } from '../carrier.ts';
import type { TrackedPackage } from './ups-replies.ts';

type Status = NonNullable<TrackedPackage['currentStatus']>;

// UPS's OpenAPI files do not say how a return shows. These are from its tables of codes, whose wording varies by language.
const RETURN_STATUSES = [33, 34, 35, 36, 67, 81, 118];
const RETURN_EXCEPTIONS = '24 27 65 90 3N 4S 6C 7H 8H A1 CF CS DL H8 I1 KP O0 O4 PP RV TU UA UF XU YJ YK'.split(' ');
const RETURNED = /\breturn(ed|ing)? to (the )?(sender|shipper)\b/i;
const ONLY_A_WARNING = /\b(if|unless|before|otherwise|avoid)\b/i;

function isReturn({ type, code = '', statusCode, description = '' }: Status): boolean {
  // A current status has no type, and its `code` is a status code.
  if (RETURN_STATUSES.includes(Number(type ? statusCode : (statusCode ?? code)))) return true;
  if (type === 'RS' || (type === 'X' && RETURN_EXCEPTIONS.includes(code))) return true;
  return RETURNED.test(description) && !ONLY_A_WARNING.test(description);
}

/** The whole history is read: a parcel that has come back to the sender ends as "delivered" too. */
function isComingBack({ currentStatus, activity = [] }: TrackedPackage): boolean {
  return [currentStatus, ...activity.map(({ status }) => status)].some((status) => status && isReturn(status));
}

/** Type `D` alone is not enough: UPS also gives it to a parcel that is on the van. */
function hasArrived({ currentStatus, activity, deliveryDate }: TrackedPackage): boolean {
  const latest = [currentStatus, activity?.[0]?.status];
  return (
    deliveryDate?.some(({ type }) => type === 'DEL') ||
    latest.some((status) => [status?.code, status?.statusCode].includes('011')) ||
    latest.some((status) => status?.type === 'D' && status.code === 'FS')
  );
}

export function statusOf(packages: TrackedPackage[]): ParcelStatus {
  if (packages.some(isComingBack)) return 'returned';
  return packages.length > 0 && packages.every(hasArrived) ? 'delivered' : 'on_the_way';
}
