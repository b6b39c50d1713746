export type Role = 'viewer' | 'operator' | 'admin';

export interface Caller extends NewApiKey {
  /** What events call this caller. */
  actor: string;
}

export interface NewApiKey {
  name: string;
  role: Role;
}

export interface ApiKey extends NewApiKey {
  id: string;
  created_at: string;
  revoked_at: string | null;
}
