import { Interrupted } from './attempt.ts';

/** The part of a lease in which a request may begin. The rest is the time that the request has to arrive. */
const USABLE_PART = 0.8;

/**
 * Aborts a hook's attempt. Its signal's `throwIfAborted` also looks at the clock: a process that was frozen past its
 * lease handles the replies that waited for it before any timer fires, and would repeat what another worker did meanwhile.
 */
export class LeaseController extends AbortController {
  /** `renewedAt` is the time before the database was asked for the lease. */
  constructor(
    leaseMs: number,
    public renewedAt: number,
  ) {
    super();
    const { signal } = this;
    signal.throwIfAborted = (): void => {
      if (Date.now() > this.renewedAt + leaseMs * USABLE_PART)
        this.abort(new Interrupted('The lease was not renewed in time.'));
      if (signal.aborted) throw signal.reason;
    };
  }
}
