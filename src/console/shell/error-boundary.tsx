import { Component, type ReactNode } from 'react';
import { messageOf } from '../api/http';
import { Button } from '../ui/button';
import { Empty } from '../ui/states';

interface State {
  problem?: string;
}

/** Keeps the navigation alive when a page fails, as when its code is gone after an upgrade. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    const reload = <Button onClick={() => location.reload()}>Reload</Button>;
    return (
      <Empty icon="alert" title="This page has failed" action={reload}>
        {this.state.problem}
      </Empty>
    );
  }
}
