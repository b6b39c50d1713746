import { PermanentFailure } from '../hook.ts';
import type { FulfilmentSettings } from '../settings.ts';
import { BuiltInCarrier } from './built-in-carrier.ts';
import type { Carrier } from './carrier.ts';
import { UpsCarrier } from './ups/ups-carrier.ts';

/** The carrier that makes new labels, and the others whose labels may still be about after the settings changed. */
export class Carriers {
  readonly current: Carrier;
  private readonly builtIn: Carrier;

  constructor({ warehouse, units, ups }: FulfilmentSettings) {
    this.builtIn = new BuiltInCarrier(warehouse, units);
    this.current = ups ? new UpsCarrier(ups, warehouse, units) : this.builtIn;
  }

  named(name: string): Carrier {
    const carrier = [this.current, this.builtIn].find((each) => each.name === name.trim().toLowerCase());
    if (carrier) return carrier;
    throw new PermanentFailure(`The carrier "${name}" is not set up here. Set it up and retry, or skip this hook.`);
  }
}
