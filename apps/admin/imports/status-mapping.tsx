import type { ImportPreview } from '#client';
import { type ReactNode, useId } from 'react';
import { humanize } from '../format/words.ts';
import type { Reading } from './settings.ts';

interface Props {
  table: ImportPreview;
  /** An order was rejected for its status. */
  isAsking: boolean;
  reading: Reading;
  onChange: (reading: Reading) => void;
}

/** Each of the file's statuses, beside the state that it means. */
export function StatusMapping({
  table: { statuses = [], states = [] },
  isAsking,
  reading,
  onChange,
}: Props): ReactNode {
  const id = useId();
  const chosen = new Map(Object.entries(reading.statuses ?? {}));

  function choose(status: string, state: string): void {
    const all = [...new Map(chosen).set(status, state)].filter(([, one]) => one !== '');
    onChange({ ...reading, statuses: Object.fromEntries(all) });
  }

  if (statuses.length === 0) return null;
  return (
    <details open={isAsking || chosen.size > 0 || undefined}>
      <summary>What the statuses mean</summary>
      <ul className="mapping">
        {statuses.map((status, index) => (
          <li key={status} className="field">
            <label htmlFor={`${id}-${index}`}>{status}</label>
            <select
              id={`${id}-${index}`}
              value={chosen.get(status) ?? ''}
              onChange={({ target }) => choose(status, target.value)}
            >
              <option value="">By its word</option>
              {states.map((state) => (
                <option key={state} value={state}>
                  {humanize(state)}
                </option>
              ))}
            </select>
          </li>
        ))}
      </ul>
    </details>
  );
}
