import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ACTIONS, type ActionName } from '../../../shared/show/actions.js';
import { spelled } from '../../common/key-names.js';
import { isAvailable, perform } from '../perform.js';
import { useView } from '../view.js';

interface ActionButtonProps {
  readonly action: ActionName;
  readonly icon: LucideIcon;
  /** Given for a button that switches something on and off. */
  readonly pressed?: boolean;
  readonly className?: string;
  /** Words beside the icon. */
  readonly children?: ReactNode;
}

/** A button for an action of the table. Its tooltip teaches the key. */
export function ActionButton({ action, icon: Icon, pressed, className = '', children }: ActionButtonProps): ReactNode {
  const chord = useView(({ bindings }) => bindings[action][0]);
  const { label } = ACTIONS[action];
  if (!isAvailable(action)) return null;
  return (
    <button
      className={`button ${className}`}
      title={chord ? `${label} (${spelled(chord)})` : label}
      aria-label={children ? undefined : label}
      aria-pressed={pressed}
      onClick={() => perform(action)}
    >
      <Icon aria-hidden />
      {children}
    </button>
  );
}
