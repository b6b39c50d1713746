import type { OrderFilter } from '#client';
import type { ReactNode } from 'react';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { useSession } from '../session/session.ts';
import { saveFile } from '../ui/save-file.ts';

const FIELDS: Field[] = [
  {
    name: 'format',
    label: 'Format',
    kind: 'choice',
    required: true,
    choices: [
      { value: 'csv', label: 'CSV, for a spreadsheet' },
      { value: 'ndjson', label: 'NDJSON, in the API’s shape' },
    ],
  },
];

export function ExportDialog({ filter, onClose }: { filter: OrderFilter; onClose: () => void }): ReactNode {
  const { client } = useSession();
  return (
    <FormDialog
      title="Export orders"
      summary={
        Object.values(filter).some(Boolean) ? 'Every order that matches the filters, from all pages.' : 'Every order.'
      }
      fields={FIELDS}
      initial={{ format: 'csv' }}
      verb="Download"
      onClose={onClose}
      submit={async (choice) => {
        saveFile(await client.orders.export({ ...filter, ...choice }));
        onClose();
      }}
    />
  );
}
