// Preloaded with --import, it sets this process's clock back by CLOCK_BEHIND_MS.
const behind = Number(process.env.CLOCK_BEHIND_MS);
const now = Date.now;

Date.now = () => now() - behind;
globalThis.Date = new Proxy(Date, {
  construct: (Real, args, target) => Reflect.construct(Real, args.length > 0 ? args : [Real.now()], target),
});
