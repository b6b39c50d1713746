import type { ImportPreview } from '#client';
import { type ReactNode, useId } from 'react';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { FIELD_GROUPS, fieldName } from './field-names.ts';
import { AN_OPTION, KEEP, LEAVE_OUT, type Reading } from './settings.ts';

/** No order can do without these. */
const ESSENTIAL = ['reference', 'line_name', 'quantity', 'unit_price', 'line_subtotal'];

interface Props {
  table: ImportPreview;
  /** The file was refused for a reason that this step can settle. */
  isAsking: boolean;
  reading: Reading;
  onChange: (reading: Reading) => void;
}

export function isUnsettled({ missing, columns }: ImportPreview): boolean {
  return missing.length > 0 || columns.some(({ doubt }) => doubt);
}

/** Each of the file's columns with a few of its values, beside the field that it is read as. */
export function ColumnMapping({ table, isAsking, reading, onChange }: Props): ReactNode {
  const { choices, absent } = reading;
  const chosen = Object.values(choices);
  const lacking = table.missing.filter((fields) => !fields.some((field) => [...chosen, ...absent].includes(field)));
  const optional = lacking.filter((fields) => !fields.some((field) => ESSENTIAL.includes(field))).flat();
  const unclear = table.columns.filter(({ heading, doubt }) => doubt && !Object.hasOwn(choices, heading));

  function choose(heading: string, field: string): void {
    // A field can have only one column, so any other column that had it loses it.
    const isShared = [LEAVE_OUT, KEEP, AN_OPTION].includes(field);
    const others = Object.entries(choices).filter(([other, had]) => other !== heading && (isShared || had !== field));
    onChange({ ...reading, choices: Object.fromEntries(field ? [...others, [heading, field]] : others) });
  }

  const without = (
    <Button small onClick={() => onChange({ ...reading, absent: [...absent, ...optional] })}>
      The file has none
    </Button>
  );
  return (
    <>
      {isAsking && (
        <Notice tone="warning" action={optional.length > 0 && without}>
          Say what this file’s columns hold, and check again.
          <ul className="messages">
            {lacking.map((fields) => (
              <li key={fields[0]}>Still needed: {fields.map(fieldName).join(', or ')}</li>
            ))}
            {unclear.length > 0 && <li>Unclear: {unclear.map(({ heading }) => heading).join(', ')}</li>}
          </ul>
        </Notice>
      )}
      <details open={isAsking || undefined}>
        <summary>What the columns hold</summary>
        <ul className="mapping">
          {table.columns.map((column, index) => (
            <Column
              key={index}
              column={column}
              guess={column.field !== null && !chosen.includes(column.field) ? column.field : undefined}
              choice={Object.hasOwn(choices, column.heading) ? choices[column.heading] : undefined}
              onChoose={(field) => choose(column.heading, field)}
            />
          ))}
        </ul>
      </details>
    </>
  );
}

interface ColumnProps {
  column: ImportPreview['columns'][number];
  guess?: string;
  choice?: string;
  onChoose: (field: string) => void;
}

/** A guess is shown as the blank choice, so that only a person's own choice settles an unclear column. */
function Column({ column: { heading, samples, doubt }, guess, choice = '', onChoose }: ColumnProps): ReactNode {
  const id = useId();
  const isUnclear = doubt !== null && choice === '';
  return (
    <li className="field">
      <div>
        <label htmlFor={id}>{heading}</label>
        <p className="hint">{samples.join(' · ') || 'Empty'}</p>
      </div>
      <select
        id={id}
        value={choice}
        aria-invalid={isUnclear}
        aria-describedby={`${id}-unclear`}
        data-unread={choice === '' && !guess}
        onChange={({ target }) => onChoose(target.value)}
      >
        <option value="">{guess ? `${fieldName(guess)} (by its heading)` : 'Not read'}</option>
        <option value={LEAVE_OUT}>Leave it out</option>
        <option value={KEEP}>Keep it with the order’s metadata</option>
        <option value={AN_OPTION}>Add it to the line’s options</option>
        {Object.entries(FIELD_GROUPS).map(([group, names]) => (
          <optgroup key={group} label={group}>
            {Object.entries(names).map(([field, name]) => (
              <option key={field} value={field}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <p id={`${id}-unclear`} className="mistake">
        {isUnclear && `It ${doubt}. Choose what it holds, or leave it out.`}
      </p>
    </li>
  );
}
