export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** In a request, `null` means the same as leaving the field out. In a merge patch, it removes the field. */
export type Optional<T> = { [K in keyof T]?: T[K] | null };

export interface Page<T> {
  data: T[];
  next_cursor: string | null;
}
