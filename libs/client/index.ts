export { type Client, type ClientOf, createClient } from './client.ts';
export type { ClientOptions, CommandOptions, ReadOptions, WriteOptions } from './connection.ts';
export { ConnectionError, ProblemError, ValidationFailedError } from './failures.ts';
export type { FeedEntry, FollowOptions } from './follow.ts';
export type { ImportOptions } from './import-file.ts';
export type { Listing, PageOptions } from './listing.ts';
export type { CommandOf } from './typed-orders.ts';
export type * from './wire.ts';
