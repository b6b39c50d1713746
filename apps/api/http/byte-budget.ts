/**
 * Limits the memory that slow clients can tie up. When the budget runs out, the client that has been waited for longest
 * is dropped. Refusing the newest instead would let a few stalled connections shut everyone out.
 */
export class ByteBudget {
  /** Oldest first. */
  private readonly shares = new Map<object, { bytes: number; drop?: () => void }>();
  private total = 0;

  constructor(private readonly mostBytes: number) {}

  /**
   * Sets how many bytes `holder` uses, and returns whether they fit. A sole holder always fits. A holder that is
   * waiting for its client passes `drop`, which must free the memory when a newer holder needs it.
   */
  hold(holder: object, bytes: number, drop?: () => void): boolean {
    this.total += bytes - (this.shares.get(holder)?.bytes ?? 0);
    this.shares.set(holder, { bytes, drop });
    const fits = (): boolean => this.total <= this.mostBytes || this.shares.size === 1;
    for (const [other, share] of this.shares) {
      if (fits() || (other === holder && drop)) break;
      if (!share.drop) continue;
      this.release(other);
      share.drop();
    }
    if (fits()) return true;
    this.release(holder);
    return false;
  }

  release(holder: object): void {
    this.total -= this.shares.get(holder)?.bytes ?? 0;
    this.shares.delete(holder);
  }
}
