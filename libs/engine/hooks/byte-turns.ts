interface Turn {
  waited: boolean;
  end: () => void;
}

/** Limits the bytes of work that runs at once, first come first served. Work that is over the limit runs alone. */
export class ByteTurns {
  private taken = 0;
  private readonly waiting = new Set<{ weigh: () => number; begin: () => void }>();

  constructor(private readonly mostBytes: number) {}

  /**
   * Waits for room. `weigh` gives the work's bytes, and is called again when its turn comes. An abort grants the turn
   * at once, so that the caller can give the work up.
   */
  take(weigh: () => number, signal?: AbortSignal): Promise<Turn> {
    if (signal?.aborted || (this.waiting.size === 0 && this.fits(weigh())))
      return Promise.resolve(this.begin(weigh(), false));
    return new Promise((resolve) => {
      const begin = (): void => {
        if (this.waiting.delete(waiter)) resolve(this.begin(weigh(), true));
      };
      const waiter = { weigh, begin };
      this.waiting.add(waiter);
      signal?.addEventListener('abort', begin, { once: true });
    });
  }

  private fits(bytes: number): boolean {
    return this.taken === 0 || this.taken + bytes <= this.mostBytes;
  }

  private begin(bytes: number, waited: boolean): Turn {
    this.taken += bytes;
    const end = (): void => {
      this.taken -= bytes;
      for (const { weigh, begin } of this.waiting) {
        if (!this.fits(weigh())) break;
        begin();
      }
    };
    return { waited, end };
  }
}
