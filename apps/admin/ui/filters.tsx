import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { humanize } from '../format/words.ts';

interface FilterProps {
  label: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

const TYPING_PAUSE_MS = 250;

/** Reports its text once the typing pauses. */
export function TextFilter({
  label,
  value = '',
  onChange,
  ...rest
}: FilterProps & Omit<ComponentProps<'input'>, keyof FilterProps>): ReactNode {
  const [typed, setTyped] = useState<string>();
  const report = useEffectEvent((text: string) => {
    onChange(text || undefined);
    setTyped(undefined);
  });

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => report(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      {...rest}
    />
  );
}

interface ChoiceProps extends FilterProps {
  /** What choosing nothing is called. */
  any: string;
  choices: readonly string[];
  nameOf?: (choice: string) => string;
}

export function SelectFilter({ label, value = '', onChange, any, choices, nameOf = humanize }: ChoiceProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value || undefined)}>
      <option value="">{any}</option>
      {[...new Set([...choices, value])].filter(Boolean).map((choice) => (
        <option key={choice} value={choice}>
          {nameOf(choice)}
        </option>
      ))}
    </select>
  );
}

export function Segments({ label, value, onChange, choices, nameOf = humanize }: Omit<ChoiceProps, 'any'>): ReactNode {
  return (
    <div className="segments" role="group" aria-label={label}>
      {choices.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {nameOf(choice)}
        </button>
      ))}
    </div>
  );
}
