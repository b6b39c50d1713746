export type Role = 'viewer' | 'operator' | 'admin';

export interface Caller {
  name: string;
  role: Role;
}

export interface ApiKey extends Caller {
  id: string;
  created_at: string;
  revoked_at: string | null;
}
