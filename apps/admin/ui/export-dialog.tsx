import type { ReactNode } from 'react';
import type { Field } from '../forms/field.ts';
import { FormDialog } from '../forms/form.tsx';
import { saveFile } from './save-file.ts';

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

interface Props {
  noun: 'order' | 'event';
  filter: object;
  fetch: (choice: { format?: 'csv' | 'ndjson' }) => Promise<File>;
  onClose: () => void;
}

export function ExportDialog({ noun, filter, fetch, onClose }: Props): ReactNode {
  const isFiltered = Object.values(filter).some((value) => value || value === false);
  return (
    <FormDialog
      title={`Export ${noun}s`}
      summary={`Every ${noun}${isFiltered ? ' that matches the filters, from all pages' : ''}.`}
      fields={FIELDS}
      initial={{ format: 'csv' }}
      verb="Download"
      onClose={onClose}
      submit={async (choice) => {
        saveFile(await fetch(choice));
        onClose();
      }}
    />
  );
}
