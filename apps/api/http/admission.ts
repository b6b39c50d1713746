import { overloaded } from '#engine';
import type { Pool } from 'pg';
import type { Route } from './route.ts';

/**
 * Requests in progress for one route: under a second's work. Each route has its own count, so that streams or a slow
 * gate cannot shut out the other routes.
 */
const MOST_IN_PROGRESS = 2000;
const MOST_WAITING_PER_CONNECTION = 50;

/** Refuses requests that this process could not serve soon, before any work is spent on them. */
export class Admission {
  private readonly inProgress = new Map<Route, number>();

  constructor(private readonly pool: Pool) {}

  /** Counts the request even when it throws, so always call `leave` afterwards. */
  enter(route: Route): void {
    if (this.count(route, 1) > MOST_IN_PROGRESS) throw overloaded('Too many requests are in hand.');
  }

  leave(route: Route): void {
    this.count(route, -1);
  }

  /**
   * Refuses a request when too many queries wait for a connection, because pg's own queue has no limit. Background work
   * is not checked, so leases are still renewed during an overload.
   */
  checkPool({ isProbe }: Route): void {
    if (isProbe || this.pool.waitingCount < this.pool.options.max * MOST_WAITING_PER_CONNECTION) return;
    throw overloaded('Too many requests are waiting for the database.');
  }

  private count(route: Route, change: number): number {
    const count = (this.inProgress.get(route) ?? 0) + change;
    this.inProgress.set(route, count);
    return count;
  }
}
