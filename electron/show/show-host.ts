// Where all windows meet the show: it takes their commands, and tells each its own view.
import * as v from 'valibot';
import {
  appCommandSchema,
  deckCommandSchema,
  desktopCommandSchema,
  querySchema,
  type AppCommand,
  type DeckCommand,
  type DesktopCommand,
  type Message,
  type Notice,
  type Role,
} from '../../shared/show/protocol.js';
import { moveSchema } from '../../shared/show/commands.js';
import type { AudienceView } from '../../shared/show/views.js';
import { messageOf } from '../../shared/diagnostics.js';
import { baseName } from '../../shared/text/paths.js';
import { editorCommand } from '../system/editor.js';
import { startDetached } from '../system/programs.js';
import type { DeckRequest } from '../load/request.js';
import { answer } from './answers.js';
import { admitted, Client } from './client.js';
import { AppState } from './app-state.js';
import { OpenDeck } from './open-deck.js';
import type { LiveShow } from './live-show.js';
import { remoteView, roomScene, speakerView, unmeasured } from './views.js';

/** What differs between the app and browser mode. */
export interface Platform {
  share(link: 'remote' | 'follow', on: boolean): Promise<void>;
  desktop?(command: DesktopCommand): Promise<void> | void;
  /** Brings the console forward. Returns false if it must stay out of sight. */
  raiseConsole?(): boolean;
}

export interface Connection {
  /** Takes anything: it is checked here. */
  receive(data: unknown): void;
  close(): void;
}

const envelopeSchema = v.object({ id: v.number(), message: v.unknown() });
/** The room is told first. */
const ROLES: readonly Role[] = ['audience', 'speaker', 'remote', 'follower'];

export class ShowHost {
  readonly appState: AppState;
  deck: OpenDeck | undefined;
  private readonly clients = new Set<Client>();
  private due = false;
  private onDrawn: (() => void) | undefined;
  /** Resolves when a window has laid out its first slide. */
  readonly drawn = new Promise<void>((resolve) => (this.onDrawn = resolve));

  constructor(
    home: string,
    private readonly platform: Platform,
  ) {
    this.appState = new AppState(home, () => this.changed());
  }

  /** Resolves when the deck is on show, or has failed. */
  async open(request: DeckRequest): Promise<OpenDeck> {
    const { appState } = this;
    // Asking again for the deck on show must not cost the place.
    if (this.deck?.isOf(request)) return this.deck.amend(request);
    const deck = new OpenDeck(request, {
      home: appState.home,
      changed: () => this.changed(),
      canMeasure: () => this.measurer() !== undefined,
      warn: (message) => appState.warn(message),
      followsEdits: () => appState.view.preferences.followEdits,
    });
    // A talk that is running gives way only to a deck that can be shown.
    if (!this.deck?.live) this.adopt(deck);
    await deck.load();
    const shown = deck.live?.version.deck;
    if (shown) this.adopt(deck);
    else if (deck !== this.deck) {
      if (deck.failure) appState.warn(`${baseName(deck.file)} was not opened: ${deck.failure.message}.`);
      await deck.close();
    }
    if (shown && request.sources.length === 1 && request.sources[0]?.piped === undefined) {
      appState.remember({
        file: deck.file,
        notesStreams: request.notesStreams,
        title: shown.settings.title ?? (shown.heading(1).title || baseName(deck.file)),
      });
    }
    return deck;
  }

  connect(role: Role, send: (notice: Notice) => void): Connection {
    const client = new Client(role, send);
    this.clients.add(client);
    this.changed();
    return {
      receive: (data) => void this.serve(client, data),
      close: () => {
        this.clients.delete(client);
        // Only the console that holds the pointer could put it away.
        if (role === 'speaker') this.deck?.live?.apply({ type: 'point', pointer: null });
        this.changed();
      },
    };
  }

  /** Carries out a message that is known to be valid and allowed. */
  async run(message: Message): Promise<unknown> {
    if (v.is(appCommandSchema, message)) return this.runApp(message);
    if (v.is(desktopCommandSchema, message)) return this.platform.desktop?.(message);
    const { deck } = this;
    if (!deck?.live) throw new Error('No deck is open.');
    if (v.is(querySchema, message)) return answer(deck.live, message);
    if (v.is(deckCommandSchema, message)) return this.runOnDeck(message, deck, deck.live);
    if (!v.is(moveSchema, message)) return deck.live.apply(message);
    if (message.type === 'move2chapter') deck.live.version.deck.heading(message.chapter);
    return deck.live.move(message);
  }

  /** Resolves when all is saved. */
  async close(): Promise<void> {
    await Promise.all([this.deck?.close(), this.appState.settings.saved()]);
  }

  private adopt(deck: OpenDeck): void {
    if (deck !== this.deck) void this.deck?.close();
    this.deck = deck;
    this.changed();
  }

  private async serve(client: Client, data: unknown): Promise<void> {
    if (!v.is(envelopeSchema, data)) return;
    try {
      const answered = await this.run(admitted(client.role, data.message));
      client.send({ type: 'reply', id: data.id, answer: answered });
    } catch (error) {
      client.send({ type: 'reply', id: data.id, error: messageOf(error) });
    }
  }

  private async runApp(command: AppCommand): Promise<void> {
    switch (command.type) {
      case 'prefer':
        return this.appState.prefer(command.changes);
      case 'dismissNotices':
        return this.appState.update({ notices: [], news: null });
      case 'share':
        return this.platform
          .share(command.link, command.on)
          .catch((error: unknown) => this.appState.warn(messageOf(error)));
      case 'toConsole':
        if (this.platform.raiseConsole?.() === false) return;
        return this.newest('speaker')?.send({ type: 'action', action: command.action });
    }
  }

  private async runOnDeck(command: DeckCommand, deck: OpenDeck, live: LiveShow): Promise<void> {
    switch (command.type) {
      case 'measured':
        this.onDrawn?.();
        return live.measured(command.key, command.plan);
      case 'switchStream':
        return deck.switchStream(command.name, command.visibility);
      case 'resume':
        return deck.runStore?.answer(command.accepted);
      case 'allowRemote':
        return deck.allowNetwork();
      case 'editSource': {
        const { at } = deck.diagnostics[command.diagnostic ?? -1] ?? live.version.deck.heading(live.show.place.chapter);
        try {
          await startDetached(editorCommand(at ?? { file: deck.file, line: 1 }, this.appState.settings.value.editor));
        } catch (error) {
          this.appState.warn(`The editor did not start: ${messageOf(error)}`);
        }
      }
    }
  }

  private newest(role: Role): Client | undefined {
    return [...this.clients].findLast((client) => client.role === role);
  }

  private measurer(): Client | undefined {
    return this.newest('audience') ?? this.newest('speaker');
  }

  /** Changes that come together make one patch. */
  private changed(): void {
    if (this.due) return;
    this.due = true;
    queueMicrotask(() => {
      this.due = false;
      for (const role of ROLES)
        for (const client of this.clients) if (client.role === role) client.tell(this.viewFor(client));
    });
  }

  private viewFor(client: Client): object {
    const live = this.deck?.live;
    const ahead = client === this.measurer() ? unmeasured(live) : [];
    if (client.role === 'speaker') return speakerView(this.deck, this.appState.view, ahead);
    if (client.role === 'remote') return remoteView(live);
    const bindings = client.role === 'audience' ? this.appState.view.bindings : null;
    return { ...roomScene(live), bindings, ahead } satisfies AudienceView;
  }
}
