import { commandBodies } from './command-bodies.ts';

/** The client's method for each built-in command. */
export function commandMethods(): string {
  const methods = commandBodies.map(({ command, type, parameter, schema }) => {
    const { method, part, route, summary, description } = command;
    const number = part === 'shipment' ? 'shipment' : 'number';
    const ids = part ? { id: 'string', [number]: 'number' } : { id: 'string' };
    const body = `${parameter}${part && !schema.required?.length ? '?' : ''}: ${type}`;
    const parameters = [...Object.entries(ids).map((pair) => pair.join(': ')), body, 'options?: DryRunOptions'];
    const path = `path\`orders/\${id}${route.path.replace('{number}', `\${String(${number})}`)}\``;
    const verb = (route.method ?? 'post').toUpperCase();
    return {
      signature: `/** ${`${summary}. ${description ?? ''}`.trim()} */\n${method}(${parameters.join()}): Promise<Order>;`,
      code: `${method}: (${Object.keys(ids).join()}, ...rest) => connection.command('${verb}', ${path}, ...rest),`,
    };
  });
  return `
    import { type Connection, type DryRunOptions, path } from '../connection.ts';
    import type { ${['Order', ...commandBodies.map(({ type }) => type)].sort().join()} } from '../wire.ts';

    export interface OrderCommands {
      ${methods.map(({ signature }) => signature).join('\n')}
    }

    export function orderCommands(connection: Connection): OrderCommands {
      return {
        ${methods.map(({ code }) => code).join('\n')}
      };
    }`;
}
