import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { send } from '../../common/connection.js';
import { currentView } from '../view.js';

interface SplitProps {
  /** The name under which its sizes are remembered. */
  readonly name: string;
  /** The percentage that the first pane has until the user drags it. */
  readonly share: number;
  readonly vertical?: boolean;
  readonly first: ReactNode;
  readonly second: ReactNode;
}

const savedPanes = (): Record<string, number> => currentView()?.preferences.panes ?? {};

/** Two panes with a handle between them. */
export function Split({ name, share, vertical, first, second }: SplitProps): ReactNode {
  const [firstId, secondId] = [`${name}-first`, `${name}-second`];
  const percent = savedPanes()[name] ?? share;
  return (
    <Group
      orientation={vertical ? 'vertical' : 'horizontal'}
      defaultLayout={{ [firstId]: percent, [secondId]: 100 - percent }}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        const panes = { ...savedPanes(), [name]: layout[firstId] ?? share };
        if (isUserInteraction) send({ type: 'prefer', changes: { panes } });
      }}
    >
      <Panel id={firstId} minSize="10%">
        {first}
      </Panel>
      <Separator className="split-handle" aria-label="Resize the panes" />
      <Panel id={secondId} minSize="15%">
        {second}
      </Panel>
    </Group>
  );
}
