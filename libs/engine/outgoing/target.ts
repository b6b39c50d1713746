import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isPublicAddress } from './public-address.ts';

const LOOKUP_WAIT_MS = 2000;

export class PrivateTarget extends Error {
  constructor() {
    super('Refused: the address is private, loopback or link-local. WAYBILL_WEBHOOKS_ALLOW_PRIVATE=true allows that.');
  }
}

/** Finds the addresses that a URL may be reached at. */
export class Targets {
  /** Look-ups in progress, shared by host. Each takes one of Node's four threads, and a name server may hang. */
  private readonly lookups = new Map<string, Promise<LookupAddress[]>>();

  constructor(private readonly allowPrivate: boolean) {}

  /** Throws `PrivateTarget` when any of the host's addresses is not allowed. */
  async resolve(host: string): Promise<LookupAddress[]> {
    const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await this.lookUp(host);
    if (this.allowPrivate || addresses.every(({ address }) => isPublicAddress(address))) return addresses;
    throw new PrivateTarget();
  }

  /** Lets a form refuse a private address early. A name's address may change, so each connection is checked too. */
  async refuses(url: URL): Promise<boolean> {
    const found = this.resolve(hostOf(url)).catch((error: unknown) => error);
    return (await Promise.race([found, sleep(LOOKUP_WAIT_MS, undefined, { ref: false })])) instanceof PrivateTarget;
  }

  /** A socket's `lookup`. The socket connects to the addresses that were checked, even if the name then changes. */
  readonly lookup: LookupFunction = (host, { all }, done) => {
    this.resolve(host).then(
      (addresses) => (all ? done(null, addresses) : done(null, addresses[0]?.address ?? '', addresses[0]?.family)),
      (error: Error) => done(error, []),
    );
  };

  private lookUp(host: string): Promise<LookupAddress[]> {
    const found = this.lookups.get(host) ?? lookup(host, { all: true }).finally(() => this.lookups.delete(host));
    this.lookups.set(host, found);
    return found;
  }
}

/** Without the brackets of an IPv6 address. `URL` has already turned forms such as `0x7f.1` into plain ones. */
export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');
