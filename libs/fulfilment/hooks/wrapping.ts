import { type HookContext, type HookDefinitions, type HookFunction, PermanentFailure } from '#engine';
import type { CarrierLabel } from '../carriers/carrier.ts';

/** Registered, since a configuration file may have loaded its own copy of this module. */
const REPLACED = Symbol.for('waybill.replacedHook');

type Replacing = HookContext & { [REPLACED]?: { name: string; run: HookFunction } };
type BuiltIn<Result = unknown> = (context: HookContext) => Promise<Result>;

function builtIn<Result>(name: string): BuiltIn<Result> {
  return async (context: Replacing) => {
    const replaced = (Object(context) as Replacing)[REPLACED];
    if (replaced?.name === name) return (await replaced.run(context)) as Result;
    throw new PermanentFailure(
      `builtInHooks.${name} needs the context of your own hook "${name}". Pass that whole, or as { ...context, order }.`,
    );
  };
}

/**
 * The hooks that come with Waybill. A hook of the same name can call one, and must return its result.
 *
 * ```ts
 * hooks: { send_tracking_code: (context) => (context.order.metadata.gift ? null : builtInHooks.send_tracking_code(context)) }
 * ```
 */
export const builtInHooks: Readonly<
  Record<'shipping_label' | 'make_return_label', BuiltIn<CarrierLabel>> &
    Record<'send_tracking_code' | 'mail_return_label' | 'flag' | 'void_label' | 'void_return_label', BuiltIn> &
    Record<'pick_list' | 'ups_pickup' | 'book_income', BuiltIn>
> = {
  pick_list: builtIn('pick_list'),
  shipping_label: builtIn('shipping_label'),
  ups_pickup: builtIn('ups_pickup'),
  send_tracking_code: builtIn('send_tracking_code'),
  book_income: builtIn('book_income'),
  flag: builtIn('flag'),
  void_label: builtIn('void_label'),
  make_return_label: builtIn('make_return_label'),
  mail_return_label: builtIn('mail_return_label'),
  void_return_label: builtIn('void_return_label'),
};

/** A team's hooks. The context of one that replaces a hook of ours carries that hook, with this instance's settings. */
export function replacing(ours: HookDefinitions, theirs: HookDefinitions = {}): HookDefinitions {
  const definitionOf = (hook?: HookDefinitions[string]) => (typeof hook === 'function' ? { run: hook } : hook);
  const hooks = Object.entries(theirs).map(([name, hook]) => {
    const [own, replaced] = [definitionOf(hook), { name, run: definitionOf(ours[name])?.run }];
    const { run } = own ?? {};
    if (!run || !replaced.run) return [name, hook];
    function withReplaced(this: unknown, context: HookContext): unknown {
      return run?.call(this, Object.assign(context, { [REPLACED]: replaced }));
    }
    return [name, { ...own, run: withReplaced }];
  });
  return Object.fromEntries(hooks) as HookDefinitions;
}
