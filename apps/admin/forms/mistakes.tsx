import { createContext, type ReactNode, use } from 'react';

/** The messages to show, by path. */
export const FieldMessages = createContext<ReadonlyMap<string, readonly string[]>>(new Map());

/** Tells the form that a list lost a row, so that the messages of later rows move up with them. */
export const RowRemoval = createContext<((list: string, index: number) => void) | undefined>(undefined);

export function Mistakes({ label, path }: { label: string; path: string }): ReactNode {
  return use(FieldMessages)
    .get(path)
    ?.map((message) => (
      <p key={message} className="mistake">
        {label} {message}
      </p>
    ));
}
