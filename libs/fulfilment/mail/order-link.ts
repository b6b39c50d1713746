/** The order's page in the console. */
export function orderLink(publicUrl: string, orderId: string): string {
  return `${publicUrl}/admin/orders/${orderId}`;
}
