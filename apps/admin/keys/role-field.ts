import type { Field } from '../forms/field.ts';

export const ROLE_FIELD: Field = {
  name: 'role',
  label: 'Role',
  kind: 'choice',
  required: true,
  choices: [
    { value: 'viewer', label: 'Viewer: reads' },
    { value: 'packer', label: 'Packer: packs and ships paid orders' },
    { value: 'operator', label: 'Operator: all work on orders' },
    { value: 'admin', label: 'Admin: also staff, keys, settings and erasure' },
  ],
};
