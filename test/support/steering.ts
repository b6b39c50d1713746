import { type HookContext, PermanentFailure } from '#engine';
import type { TestWaybill } from './waybill.ts';

type Interference = (run: () => unknown, context: HookContext) => unknown;

/** Stands between a worker and its real hooks: it notes each attempt, and holds or fails those that a test names. */
export class Steering {
  private readonly seen: (HookContext & { hook: string; at: number })[] = [];
  private readonly interferences = new Map<string, Interference>();

  attach({ services }: TestWaybill) {
    for (const [name, hook] of services.engine.hookSet) {
      const { run } = hook;
      hook.run = (context) => {
        this.seen.push({ ...context, hook: name, at: performance.now() });
        const interfere = this.interferences.get(`${context.order.id} ${name}`);
        return interfere ? interfere(() => run(context), context) : run(context);
      };
    }
    return this;
  }

  /** In the sequence in which they started. */
  attempts = ({ id }, name?: string) =>
    this.seen.filter(({ order, hook }) => order.id === id && hook === (name ?? hook));

  ran = (order) => this.attempts(order).map(({ hook }) => hook);

  /** Runs `interfere` in place of this order's hook, until `mend`. */
  replace = ({ id }, hook: string, interfere: Interference) => void this.interferences.set(`${id} ${hook}`, interfere);
  mend = ({ id }, hook: string) => void this.interferences.delete(`${id} ${hook}`);
  fail = (order, hook: string, error: unknown = new Error('The service is down.')) =>
    this.replace(order, hook, () => Promise.reject(error));
  kill = (order, hook: string) => this.fail(order, hook, new PermanentFailure('The service said no.'));

  /** The next attempt starts, and then waits for `release` to do its work, or for `fail`. */
  hold(order, hook: string) {
    let release!: () => void;
    let fail!: (error: Error) => void;
    const released = new Promise<void>((resolve, reject) => ([release, fail] = [resolve, reject]));
    const started = new Promise<HookContext>((resolve) => {
      this.replace(order, hook, (run, context) => {
        this.mend(order, hook);
        resolve(context);
        return released.then(run);
      });
    });
    return { started, release, fail };
  }
}

/** Steers the hooks of a file's `useWaybill`. */
export function useSteering(waybill: TestWaybill) {
  const steering = new Steering();
  beforeAll(() => void steering.attach(waybill));
  return steering;
}
