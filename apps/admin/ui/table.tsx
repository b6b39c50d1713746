import { ChevronDown, ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { IconButton } from './button.tsx';

export interface Column<T> {
  name: string;
  /** Replaces the name on screen. `null` leaves it to screen readers. */
  head?: ReactNode;
  kind?: 'number' | 'narrow' | 'wide' | 'actions';
  cell: (row: T) => ReactNode;
}

export interface TableProps<T> {
  label: string;
  rows: T[];
  columns: (Column<T> | false)[];
  keyOf: (row: T, index: number) => string | number;
  /** A second line under a row, across all columns. */
  detail?: (row: T) => ReactNode;
}

export function Table<T>({ label, rows, keyOf, detail, ...props }: TableProps<T>): ReactNode {
  const columns = props.columns.filter((column) => column !== false);
  return (
    <div className="table" tabIndex={0} role="group" aria-label={label}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name, head = name, kind }) => (
              <th key={name} scope="col" className={kind}>
                {head ?? <span className="unseen">{name}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Fragment key={keyOf(row, index)}>
              <tr>
                {columns.map(({ name, kind, cell }) => (
                  <td key={name} className={kind}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
              <Detail span={columns.length}>{detail?.(row)}</Detail>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The column whose button opens one row's `detail` at a time. */
export function disclosure<T extends { id: string }>(
  what: string,
  opened: string | undefined,
  open: (id: string | undefined) => void,
): Column<T> {
  return {
    name: 'Details',
    head: null,
    kind: 'narrow',
    cell: ({ id }) =>
      id === opened ? (
        <IconButton icon={ChevronDown} label={`Hide ${what}`} onClick={() => open(undefined)} />
      ) : (
        <IconButton icon={ChevronRight} label={`Show ${what}`} onClick={() => open(id)} />
      ),
  };
}

function Detail({ span, children }: { span: number; children: ReactNode }): ReactNode {
  return (
    children && (
      <tr className="detail">
        <td colSpan={span}>{children}</td>
      </tr>
    )
  );
}
