import { limits, type Line } from '#orders';
import { BadValue, optionsOf } from '#shops';
import { parseJson } from '../files/json-values.ts';
import type { OrderCells } from './order-cells.ts';

/** A comma ends a value only where a name follows, since an engraving may have commas of its own. */
const BEFORE_NAME = /[,;\n](?=[^,;:\n]{1,60}:(?!\d\d\b ?[ap]m|\/\/))/i;
const NAMED = /^([^:\n]{1,60}):(.*)$/s;

/** A line's options from JSON, from `Color:Blue,Size:M`, in brackets or not, or from a bare `Large/Blue`. */
export function parseOptions(text: string): Record<string, string> {
  if (/^\{("|\}$)/.test(text)) return parseJsonObject(text) as Record<string, string>;
  const options = new Map<string, string>();
  const parts = text.replace(/^\[(.*)\]$/s, '$1').split(BEFORE_NAME, limits.options + 1);
  if (parts.length > limits.options) throw new BadValue(`has more than ${limits.options} options`);
  for (const part of parts) {
    const [, written = '', value = part] = NAMED.exec(part) ?? [];
    const name = written.trim() || 'Variant';
    const earlier = options.has(name) ? `${options.get(name)}, ` : '';
    if (value.trim() !== '') options.set(name, earlier + value.trim());
  }
  return Object.fromEntries(options);
}

export function parseJsonObject(text: string): object {
  const { value } = parseJson(text);
  if (!text.startsWith('{') || !value) throw new BadValue('is not a JSON object');
  return value;
}

/** A line's options: those in `own`, which by default are the field `options`, and those of every option column. */
export function readLineOptions(row: OrderCells, own = row.parsed('options', parseOptions)): Line['options'] {
  const more = row.header.options.flatMap(({ column, name }): [string, string][] => {
    if (name === undefined) {
      return Object.entries(row.column(column, (cell) => parseOptions(row.textOf(cell) ?? '')) ?? {});
    }
    const [label, value] = [name, column].map((at) =>
      typeof at === 'string' ? at : row.column(at, (cell) => row.textOf(cell)),
    );
    return value === undefined ? [] : [[label ?? 'Variant', value]];
  });
  const added = more.filter(([name, value]) => own?.[name] !== value);
  return added.length === 0 ? own : optionsOf([...Object.entries(own ?? {}), ...added]);
}
