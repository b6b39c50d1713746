import type { Order } from '#client';
import type { ReactNode } from 'react';
import { humanize, orderName } from '../format/words.ts';
import { FormDialog } from '../forms/form.tsx';
import { dataOf, schemaFields } from '../forms/schema-fields.ts';
import { useRole, useSession, useWorkflow } from '../session/session.ts';
import { toast } from '../ui/toasts.tsx';
import { DialogButton } from './dialog-button.tsx';

/** A button for each of the team's own commands that the order's state allows, with a form made from its schema. */
export function OwnCommands({ order }: { order: Order }): ReactNode {
  const { client } = useSession();
  const isOperator = useRole('operator');
  return useWorkflow(order.workflow)?.own_commands?.map(({ name, from, data, packers }) => {
    if (!isOperator && !packers) return null;
    const [label, fields] = [humanize(name), schemaFields(data)];
    return (
      <DialogButton key={name} order={order} label={label} small={false} offered={from?.includes(order.state) ?? true}>
        {({ id, version }, close) => (
          <FormDialog
            title={label}
            summary={`For order ${orderName(order)}. Its state stays the same.`}
            fields={fields}
            verb={label}
            onClose={close}
            submit={async (typed, options) => {
              await client.orders.command(
                id,
                name,
                { data: dataOf(fields, typed), expected_version: version },
                options,
              );
              toast('success', `${label}: done`);
              close();
            }}
          />
        )}
      </DialogButton>
    );
  });
}
