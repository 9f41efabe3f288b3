import { Component, type ReactNode } from 'react';

interface RecoverProps {
  /** When this changes, drawing is tried again. */
  readonly attempt: unknown;
  readonly children: ReactNode;
}

interface RecoverState {
  readonly attempt?: unknown;
  readonly failed: boolean;
}

/** Without this, one slide that cannot be drawn would leave its window empty for the rest of the talk. */
export class Recover extends Component<RecoverProps, RecoverState> {
  override state: RecoverState = { failed: false };

  static getDerivedStateFromError(): RecoverState {
    return { failed: true };
  }

  static getDerivedStateFromProps({ attempt }: RecoverProps, state: RecoverState): RecoverState | null {
    return attempt === state.attempt ? null : { attempt, failed: false };
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
