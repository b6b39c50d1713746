export interface NewWebhookEndpoint {
  url: string;
  description?: string | null;
  /** Such as `order.paid` or `order.*`. None means all. */
  event_types?: string[];
  /** A disabled endpoint misses nothing: it catches up when it is enabled. */
  enabled?: boolean;
}

export interface WebhookEndpoint extends Required<NewWebhookEndpoint> {
  id: string;
  /** Why Waybill disabled it. */
  disabled_reason: string | null;
  created_at: string;
}

export interface WebhookDelivery {
  id: string;
  endpoint_id: string;
  order_id: string;
  seq: number;
  event_id: string;
  event_type: string;
  status: 'pending' | 'succeeded' | 'dead';
  attempts: { at: string; status: number | null; error: string | null }[];
  due_at: string | null;
  created_at: string;
}
