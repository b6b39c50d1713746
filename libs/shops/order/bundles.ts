import { isFilled, type PluginFields } from './plugin-fields.ts';

/** How plugins link a part to its bundle: a field of the part's line equals a field of the bundle's line. */
const LINKS = [
  // Product Bundles, and YITH's.
  ['bundled_by', 'id'],
  ['_bundled_by', '_bundle_cart_key'],
  ['_bundled_by', '_cart_key'],
  // Composite Products.
  ['composite_parent', 'id'],
  ['_composite_parent', '_composite_cart_key'],
  // Mix and Match.
  ['mnm_child_of', 'id'],
  ['_mnm_container', '_mnm_cart_key'],
  // WPC's bundles and composites.
  ['_woosb_parent_id', 'product_id'],
  ['_wooco_parent_id', 'product_id'],
  ['wooco_parent_id', 'product_id'],
] as const;

const PACKED = ['_bundled_item_needs_shipping', '_composited_item_needs_shipping', '_mnm_item_needs_shipping'];

/**
 * The positions of the lines that must not be picked, because another line covers their goods. If parts are packed
 * inside their bundle, those parts are left out. If none are, the bundle's own line is left out.
 */
export function linesInBundles(lines: PluginFields[]): Set<number> {
  const parts = new Map<number, Set<number>>();
  for (const [ofPart, ofBundle] of LINKS) {
    const bundles = new Map<string, number>();
    const keyOf = (value: PluginFields[string]): string => JSON.stringify(value).replaceAll('"', '');
    // Two bundles of one product have the same id. A part belongs to the nearest one above it, or else to the first.
    for (const [at, line] of [...lines.entries()].reverse())
      if (isFilled(line[ofBundle])) bundles.set(keyOf(line[ofBundle]), at);
    for (const [at, line] of lines.entries()) {
      const bundle = isFilled(line[ofPart]) ? bundles.get(keyOf(line[ofPart])) : undefined;
      if (bundle !== undefined && bundle !== at) parts.set(bundle, (parts.get(bundle) ?? new Set<number>()).add(at));
      if (isFilled(line[ofBundle])) bundles.set(keyOf(line[ofBundle]), at);
    }
  }
  return new Set(
    [...parts].flatMap(([bundle, its]) => {
      const packed = [...its].filter((at) => PACKED.some((name) => lines[at]?.[name] === 'no'));
      return packed.length > 0 ? packed : bundle;
    }),
  );
}
