import type { CarrierRate, JsonObject } from '#client';
import { useQuery } from '@tanstack/react-query';
import { humanize, plural } from '../../format/words.ts';
import type { Field } from '../../forms/field.ts';
import { useSession } from '../../session/session.ts';
import { type Action, numberOf } from '../action.ts';

export const isCarrierChoice = (field: Field): boolean =>
  field.name === 'ship_with' && field.kind === 'group' && field.fields.some(({ name }) => name === 'carrier');

/** A field for the step's `ship_with`: one list of carriers, services and rates. Empty if there is no choice. */
export function useCarrierChoice(action: Action): Field[] {
  const { client } = useSession();
  const { order } = action;
  const isAsked = action.fields.some(isCarrierChoice) && order.requires_shipping;
  const { data: carriers = [] } = useQuery({
    queryKey: ['carriers'],
    queryFn: ({ signal }) => client.carriers().all({ signal }),
    enabled: isAsked,
    staleTime: Infinity,
  });
  const rates = useQuery({
    queryKey: ['rates', order.id, order.version, numberOf(action)],
    queryFn: ({ signal }) => client.orders.rates(order.id, { shipment: numberOf(action) }).all({ signal }),
    enabled: isAsked && carriers.some(({ has_rates }) => has_rates),
    staleTime: Infinity,
    retry: false,
  });

  const choices = carriers.flatMap(({ name: carrier, services }) => [
    choice(carrier),
    ...services.map((service) => choice(carrier, service)),
    ...(rates.data ?? []).flatMap((rate) =>
      rate.carrier === carrier ? choice(carrier, rate.service, priceOf(rate)) : [],
    ),
  ]);
  if (!isAsked || choices.length < 2) return [];
  const usual = order.shipping_method ? `As for “${order.shipping_method}”` : 'The usual carrier';
  const hint = rates.error?.message ?? (rates.data && 'Prices are for one parcel of the goods’ listed weight.');
  return [{ name: 'ship_with', label: 'Ship with', kind: 'choice', choices, fallback: usual, hint }];
}

/** What was typed, with that list's value as the command takes it. */
export function withCarrierChoice({ fields }: Action, typed: JsonObject): JsonObject {
  const { ship_with } = typed;
  const isChosen = fields.some(isCarrierChoice) && typeof ship_with === 'string';
  return isChosen ? { ...typed, ship_with: JSON.parse(ship_with) as JsonObject } : typed;
}

function choice(carrier: string, service?: string, price = ''): { value: string; label: string } {
  const label = `${humanize(carrier)}${service ? `: ${service}` : ''}${price}`;
  return { value: JSON.stringify({ carrier, service }), label };
}

function priceOf({ price, currency, days }: CarrierRate): string {
  return `, ${price} ${currency}${days ? `, ${plural(days, 'day')}` : ''}`;
}
