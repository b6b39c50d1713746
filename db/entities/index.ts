import { ApiKeys } from './api-key.ts';
import { LedgerEntries } from './ledger-entry.ts';
import { Orders } from './order.ts';
import { Workflows } from './workflow.ts';

export const entities = [ApiKeys, LedgerEntries, Orders, Workflows];
