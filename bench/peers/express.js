// The ceiling: Express with the orders in memory.
import { advanced, decide, newOrder } from './order.js';
import { serve } from './serve.js';

const orders = new Map();

serve({
  place(contents) {
    const order = newOrder(contents);
    orders.set(order.id, order);
    return order;
  },
  advance(id, command) {
    const order = advanced(orders.get(id), decide(orders.get(id), command).to);
    if (order.state === 'received') orders.delete(id);
    else orders.set(id, order);
    return order;
  },
});
