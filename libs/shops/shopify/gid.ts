/** GraphQL's global id for the order with this number: `gid://shopify/Order/450789469`. */
export const orderGid = (id: string): string => `gid://shopify/Order/${id}`;

/** The number at the end of any global id. */
export const numberIn = (gid: string): string => gid.slice(gid.lastIndexOf('/') + 1);
