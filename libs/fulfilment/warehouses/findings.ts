import { MAIN_WAREHOUSE } from '#orders';
import type { Errors } from '#validation';
import { booksPickups, type Carriers } from '../carriers/carriers.ts';
import { nextPickup } from '../pickup-calendar.ts';
import type { WarehouseSettings } from '../warehouse.ts';
import { checkAddress, checkFields, warehouseErrors } from './checks.ts';

export interface WarehouseFinding {
  name: string;
  status: 'ok' | 'off' | 'failed';
  detail: string;
}

const PATIENCE_MS = 20_000;

/** Whether parcels can leave the warehouse, and what to mend. Its carrier is tried with a call that changes nothing. */
export async function testWarehouse(warehouse: WarehouseSettings, carriers: Carriers): Promise<WarehouseFinding[]> {
  const { name, address, external, time_zone, default_box } = warehouse;
  const findings: WarehouseFinding[] = [];
  const add = (name: string, status: WarehouseFinding['status'], detail: string): void =>
    void findings.push({ name, status, detail });
  const advice = name === MAIN_WAREHOUSE ? ' Mend it in the WAREHOUSE_ variables, and restart.' : '';
  function addChecked(subject: string, check: (errors: Errors) => void, fine?: string): void {
    const errors = warehouseErrors();
    check(errors);
    if (!errors.isEmpty()) add(subject, 'failed', `${errors.fullMessages().join('. ')}.${advice}`);
    else if (fine) add(subject, 'ok', fine);
  }

  if (!warehouse.enabled) add('Warehouse', 'off', 'It is turned off, so it gets no new goods.');
  if (external) {
    add('Supplier', 'ok', 'Its goods get no pick list, label or pickup here, so it needs no carrier.');
    return findings;
  }

  const carrier = carriers.defaultOf(warehouse);
  addChecked(
    'Address',
    (errors) => (checkAddress(address, errors), carrier?.checkWarehouse?.(warehouse, errors)),
    'Labels can show it as their sender.',
  );
  addChecked('Settings', (errors) => checkFields(warehouse, carriers.names, errors));

  if (time_zone) {
    const { date, close_at } = nextPickup(warehouse, new Date());
    add('Hours', 'ok', `A parcel that is packaged now leaves on ${date} by ${close_at}, ${time_zone} time.`);
  } else if (carrier && booksPickups(carrier) && name !== MAIN_WAREHOUSE) {
    add('Hours', 'failed', 'It has no time zone, so no pickup can be booked. Give it one.');
  } else add('Hours', 'off', `It has no time zone, so its days are counted in UTC.${advice || ' Give it one.'}`);

  if (default_box) add('Boxes', 'ok', `A parcel that names no box or size goes in ${default_box}.`);
  else add('Boxes', 'off', 'It has no default box, so a parcel may go without the size that USPS requires. Set one.');

  if (!carrier) return findings;
  const subject = `Carrier ${carrier.name}`;
  if (carrier === carriers.own && name !== MAIN_WAREHOUSE && !warehouse.carrier) {
    const detail =
      'It is your own, so make sure that it takes the sender from `shipment.warehouse`. If it does not, its labels ' +
      'need attention until this warehouse names a carrier.';
    add(`Sender of ${carrier.name}`, 'off', detail);
  }
  try {
    await carrier.probe?.(AbortSignal.timeout(PATIENCE_MS));
    if (carrier.probe) add(subject, 'ok', 'It takes the credentials.');
    else if (carrier === carriers.own) add(subject, 'off', 'It has no `probe`, so it was not tried.');
    else add(subject, 'off', 'Labels are the built-in ones, which buy no postage.');
  } catch (error) {
    add(subject, 'failed', (error as Error).message);
  }
  return findings;
}
