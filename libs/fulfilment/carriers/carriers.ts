import type { FulfilmentSettings } from '../settings.ts';
import { BuiltInCarrier } from './built-in-carrier.ts';
import type { Carrier } from './carrier.ts';
import { UpsCarrier } from './ups/ups-carrier.ts';

/** The carrier that makes new labels, and the others whose labels may still be about after the settings changed. */
export class Carriers {
  readonly current: Carrier;
  readonly all: readonly Carrier[];

  constructor({ warehouse, units, ups, carrier, trackingUrl }: FulfilmentSettings) {
    const builtIn = new BuiltInCarrier(warehouse, units, trackingUrl);
    const others = [carrier, ups && new UpsCarrier(ups, warehouse, units)].filter((each) => each !== undefined);
    this.all = [...others, builtIn];
    this.current = others[0] ?? builtIn;
  }

  named(name: string | null): Carrier | undefined {
    return this.all.find((carrier) => carrier.name === name?.trim().toLowerCase());
  }
}
