export interface NewWebhookEndpoint {
  url: string;
  description?: string | null;
  /** None means all. */
  event_types?: string[];
  enabled?: boolean;
}

export interface WebhookEndpoint extends Required<NewWebhookEndpoint> {
  id: string;
  created_at: string;
}

export interface WebhookDelivery {
  id: string;
  endpoint_id: string;
  order_id: string;
  event_id: string;
  event_type: string;
  status: 'pending' | 'succeeded' | 'dead';
  attempts: { at: string; status: number | null; error: string | null }[];
  due_at: string | null;
  created_at: string;
}
