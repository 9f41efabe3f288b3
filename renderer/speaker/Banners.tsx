// What the speaker should know or decide. None of it stands in the way of the keys.
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { clockText } from '../../shared/show/timer.js';
import { chapterName } from '../common/chapter-name.js';
import { send, useMirror } from '../common/connection.js';
import { placeText } from './overlays/Problems.js';
import { useView } from './view.js';

type BannerProps = PropsWithChildren<{ tone: 'offer' | 'trouble'; text: ReactNode }>;

function Banner({ tone, text, children }: BannerProps): ReactNode {
  return (
    <div className="banner" data-tone={tone} role={tone === 'trouble' ? 'alert' : 'status'}>
      <p>{text}</p>
      {children}
    </div>
  );
}

function ResumeOffer(): ReactNode {
  const offer = useView(({ resumable }) => resumable);
  const outline = useView((view) => view.outline);
  if (!offer) return null;
  const name = chapterName(outline[offer.chapter - 1]);
  return (
    <Banner
      tone="offer"
      text={`This talk stood at “${name}” (chapter ${offer.chapter}) after ${clockText(offer.elapsed)}.`}
    >
      <button className="button primary" onClick={() => send({ type: 'resume', accepted: true })}>
        Resume <kbd>Enter</kbd>
      </button>
      <button className="button" onClick={() => send({ type: 'resume', accepted: false })}>
        Start afresh
      </button>
    </Banner>
  );
}

function NetworkImages(): ReactNode {
  const blocked = useView(({ networkBlocked }) => networkBlocked);
  const file = useView((view) => view.file);
  const [declinedFor, setDeclinedFor] = useState<string | null>();
  if (!blocked || declinedFor === file) return null;
  return (
    <Banner tone="offer" text="This deck has images on the network. They stay unloaded until you allow them.">
      <button className="button primary" onClick={() => send({ type: 'allowRemote' })}>
        Allow for this deck
      </button>
      <button className="button" onClick={() => setDeclinedFor(file)}>
        Not now
      </button>
    </Banner>
  );
}

export function Banners(): ReactNode {
  const offline = useMirror(({ line }) => line === 'offline');
  const failure = useView((view) => view.failure);
  const hasDeck = useView(({ slide }) => slide !== null);
  const notices = useView((view) => view.notices);
  const news = useView((view) => view.news);
  const messages = news ? [...notices, news] : notices;
  const consequence = hasDeck ? 'The room still sees the last good version.' : (failure?.hint ?? '');
  return (
    <div className="banners">
      {offline && <Banner tone="trouble" text="The connection to Lectern is lost. Trying again…" />}
      {failure && <Banner tone="trouble" text={`${placeText(failure.at)}: ${failure.message}. ${consequence}`} />}
      {messages.length > 0 && (
        <Banner tone={notices.length > 0 ? 'trouble' : 'offer'} text={messages.join('\n')}>
          <button className="button" onClick={() => send({ type: 'dismissNotices' })}>
            Dismiss
          </button>
        </Banner>
      )}
      <ResumeOffer />
      <NetworkImages />
    </div>
  );
}
