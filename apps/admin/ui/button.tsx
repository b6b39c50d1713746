import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  variant?: 'primary' | 'danger' | 'quiet';
  small?: boolean;
  icon?: LucideIcon;
  /** Ignores presses, but unlike `disabled` keeps the keyboard's focus. */
  busy?: boolean;
}

export function Button({ variant, small, icon: Icon, busy, onClick, children, ...rest }: Props): ReactNode {
  function press(event: MouseEvent<HTMLButtonElement>): void {
    // Ignore the second click of a double click, which may land on a button that the first click has just put there.
    if (busy || event.detail > 1) event.preventDefault();
    else onClick?.(event);
  }

  const className = ['button', variant, small && 'small'].filter(Boolean).join(' ');
  return (
    <button type="button" className={className} aria-busy={busy} onClick={press} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton(props: { icon: LucideIcon; label: string; onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      className="button quiet icon"
      aria-label={props.label}
      title={props.label}
      onClick={props.onClick}
    >
      <props.icon />
    </button>
  );
}
