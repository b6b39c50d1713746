import { EntitySchema } from '../typeorm.ts';

export interface ApiKeyEntity {
  id: string;
  name: string;
  role: 'viewer' | 'packer' | 'operator' | 'admin';
  digest: Buffer;
  created_at: Date;
  revoked_at: Date | null;
}

export const ApiKeys = new EntitySchema<ApiKeyEntity>({
  name: 'api_keys',
  columns: {
    id: { type: 'uuid', primary: true },
    name: { type: 'text' },
    role: { type: 'text' },
    digest: { type: 'bytea' },
    created_at: { type: 'timestamptz' },
    revoked_at: { type: 'timestamptz', nullable: true },
  },
});
