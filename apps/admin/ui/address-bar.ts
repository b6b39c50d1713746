import { useSearchParams } from 'wouter';

type Filters<Name extends string> = Partial<Record<Name, string>>;

/** Filters that live in the URL, so that a view can be reloaded or shared. Changing one returns to the first page. */
export function useFilters<Name extends string>(
  ...names: Name[]
): [Filters<Name>, (changes: Filters<Name>, options?: { replace: boolean }) => void] {
  const [params, setParams] = useSearchParams();
  const filters = Object.fromEntries(names.map((name) => [name, params.get(name) || undefined])) as Filters<Name>;

  function change(changes: Filters<Name>, options?: { replace: boolean }): void {
    const next = new URLSearchParams(location.search);
    next.delete('after');
    for (const [name, value] of Object.entries<string | undefined>(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, options);
  }

  return [filters, change];
}
