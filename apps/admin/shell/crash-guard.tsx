import { Component, type ReactNode } from 'react';
import { Failure } from '../ui/loaded.tsx';

/** Keeps a page that cannot be drawn from taking the navigation with it. */
export class CrashGuard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Failure error={error} retry={() => location.reload()} /> : this.props.children;
  }
}
