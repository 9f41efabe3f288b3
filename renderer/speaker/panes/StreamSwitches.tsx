// Who sees each docstream.
import { EyeOff, Laptop, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '../../common/connection.js';
import { useView } from '../view.js';
import { Pane } from '../widgets/Pane.js';

const CHOICES = [
  { visibility: 'audience', label: 'Audience', Icon: Users },
  { visibility: 'speaker', label: 'Speaker only', Icon: Laptop },
  { visibility: 'hidden', label: 'Hidden', Icon: EyeOff },
] as const;

export function StreamSwitches(): ReactNode {
  const streams = useView((view) => view.streams);
  if (streams.length === 0) return null;
  return (
    <Pane label="Docstreams" className="switches">
      <div className="switches-list">
        {streams.map(({ name, visibility: current, isNotes }) => (
          <div key={name} className="switch" role="group" aria-label={name}>
            <span title={name}>{name}</span>
            {CHOICES.map(({ visibility, label, Icon }) => {
              const barred = isNotes && visibility === 'audience';
              return (
                <button
                  key={visibility}
                  className="button"
                  aria-label={label}
                  title={barred ? 'Notes are never shown to the room' : label}
                  aria-pressed={visibility === current}
                  disabled={barred}
                  onClick={() => send({ type: 'switchStream', name, visibility })}
                >
                  <Icon aria-hidden />
                </button>
              );
            })}
          </div>
        ))}
      </div>
    </Pane>
  );
}
