// Compiled by `npm run typecheck`. The console may not import the server's code, so its names are compared here.
import type { BuiltInHook } from '#orders';
import { HOOKS } from '../../apps/admin/hooks/names.ts';

void (HOOKS satisfies Record<string, BuiltInHook>);
