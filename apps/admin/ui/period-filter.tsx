import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';

type Ends = Partial<Record<'from' | 'to', string>>;

interface Props extends Ends {
  /** What has the date, such as "Placed". */
  label: string;
  /** Each end can have a time of day too. */
  times?: boolean;
  onChange: (change: Ends) => void;
}

/** Two days, or days with times, as `periodOf` takes them. */
export function PeriodFilter({ label, times, from, to, onChange }: Props): ReactNode {
  return (
    <span className="period">
      <span className="muted">{label}</span>
      <End label={`${label} from`} times={times} value={from} onChange={(from) => onChange({ from })} />
      <span className="muted">to</span>
      <End label={`${label} to`} times={times} value={to} onChange={(to) => onChange({ to })} />
    </span>
  );
}

interface EndProps extends Pick<Props, 'label' | 'times'> {
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

function End({ label, times, value, onChange }: EndProps): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState(partsOf(value));
  if (typed.value !== value) setTyped(partsOf(value));

  // A browser reports a half-typed date as empty, often without a change event. So this also runs on each key and on
  // blur.
  function read({ currentTarget }: SyntheticEvent<HTMLElement>): void {
    const [day, time] = currentTarget.querySelectorAll('input');
    const isWhole = !!day?.validity.valid && !!day.value;
    const next = isWhole ? [day.value, time?.value].filter(Boolean).join('T') : undefined;
    const lacksDay = !isWhole && (!day?.validity.valid || !!time?.value || !!time?.validity.badInput);
    const mistake = lacksDay
      ? 'This date is not complete, so it is not applied.'
      : time?.validity.badInput
        ? 'This time is not complete, so the whole day counts.'
        : undefined;
    setTyped({ value: next, day: day?.value ?? '', time: time?.value ?? '', mistake });
    if (next !== value) onChange(next);
  }

  const shared = { 'aria-invalid': !!typed.mistake, 'aria-describedby': id, onChange: () => undefined };
  return (
    <span className="end" onChange={read} onKeyUp={read} onBlur={read}>
      {/* `min` keeps 0002, 0020 and 0202 from counting as years while 2026 is being typed. */}
      <input type="date" aria-label={label} min="1000-01-01" max="9999-12-31" value={typed.day} {...shared} />
      {times && <input type="time" aria-label={`${label}, time of day`} value={typed.time} {...shared} />}
      <span id={id} className="mistake" aria-live="polite">
        {typed.mistake}
      </span>
    </span>
  );
}

function partsOf(value: string | undefined): { value?: string; day: string; time: string; mistake?: string } {
  const [day = '', time = ''] = value?.split('T') ?? [];
  return { value, day, time };
}
