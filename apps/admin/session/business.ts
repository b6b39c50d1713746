import type { Shop, Warehouse } from '#client';
import { useQuery } from '@tanstack/react-query';
import { useSession } from './session.ts';

// These two hooks return an empty list until it has loaded.

export function useShops(): Shop[] {
  const { client } = useSession();
  return useQuery({ queryKey: ['shops'], queryFn: ({ signal }) => client.shops.list().all({ signal }) }).data ?? [];
}

export function useWarehouses(): Warehouse[] {
  const { client } = useSession();
  return (
    useQuery({ queryKey: ['warehouses'], queryFn: ({ signal }) => client.warehouses.list().all({ signal }) }).data ?? []
  );
}

/** The settings that are turned on, as a form's choices. */
export function choicesOf(settings: { name: string; enabled: boolean }[]): { value: string; label: string }[] {
  return settings.flatMap(({ name, enabled }) => (enabled ? { value: name, label: name } : []));
}
