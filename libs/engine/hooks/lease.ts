import { Interrupted } from './attempt.ts';

/** The share of a lease in which a request may begin. The rest leaves the request time to arrive. */
const USABLE_PART = 0.8;

/**
 * Aborts a hook's attempt. Its signal's `throwIfAborted` also checks the clock. A process that was frozen past its
 * lease handles waiting replies before any timer fires, and would otherwise repeat work that another worker has done.
 */
export class LeaseController extends AbortController {
  /** `renewedAt` is taken before the database is asked for the lease, so it errs on the early side. */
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
