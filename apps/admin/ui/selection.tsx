import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearch } from 'wouter';
import { Button } from './button.tsx';
import type { Column } from './table.tsx';

interface Row {
  id: string;
  finished: boolean;
}

type Selection<T> = [T[], (rows: T[]) => void];

/** The selected rows. Changing the filters or the page clears them, so that no hidden row is acted on. */
export function useSelection<T>(): Selection<T> {
  const view = useSearch();
  const [selection, setSelection] = useState({ view, rows: [] as T[] });
  if (selection.view !== view) setSelection({ view, rows: [] });
  return [selection.rows, (rows) => setSelection({ view, rows })];
}

/** A column of checkboxes. The one in its head ticks all unfinished rows. The selection keeps the rows' sequence. */
export function selectionColumn<T extends Row>(
  noun: string,
  nameOf: (row: T) => string,
  rows: T[],
  [selected, select]: Selection<T>,
): Column<T> {
  const open = rows.filter(({ finished }) => !finished);
  const isSelected = (row: T): boolean => selected.some(({ id }) => id === row.id);
  const allSelected = open.length > 0 && open.every(isSelected);
  return {
    name: 'Selection',
    kind: 'narrow',
    head: (
      <input
        type="checkbox"
        aria-label={`Select all open ${noun}s on this page`}
        checked={allSelected}
        disabled={open.length === 0}
        onChange={() => select(allSelected ? [] : open)}
      />
    ),
    cell: (row) => (
      <label className="tick">
        <input
          type="checkbox"
          aria-label={`Select ${nameOf(row)}`}
          checked={isSelected(row)}
          onChange={() => select(rows.filter((one) => isSelected(one) !== (one.id === row.id)))}
        />
      </label>
    ),
  };
}

interface BarProps {
  noun: string;
  count: number;
  onPrint: () => void;
  onClear: () => void;
  children: ReactNode;
}

export function SelectionBar({ noun, count, onPrint, onClear, children }: BarProps): ReactNode {
  if (count === 0) return null;
  return (
    <div className="selection" role="group" aria-label={`Selected ${noun}s`}>
      <strong>{count} selected</strong>
      {children}
      <Button icon={Printer} onClick={onPrint}>
        Print
      </Button>
      <Button variant="quiet" onClick={onClear}>
        Clear
      </Button>
    </div>
  );
}
