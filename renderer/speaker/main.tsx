import { connect } from '../common/connection.js';
import { listenToKeys } from '../common/keyboard.js';
import { mount } from '../common/mount.js';
import { takeTool, useConsole } from './console-state.js';
import { perform } from './perform.js';
import { offerScriptAccess } from './script-access.js';
import { Speaker } from './Speaker.js';
import { openDroppedFiles } from './start/drop.js';
import { currentView } from './view.js';

connect('speaker', perform);
offerScriptAccess();
openDroppedFiles();
listenToKeys({
  bindings: () => currentView()?.bindings,
  perform,
  isBrowsing: () =>
    !currentView()?.screens?.veil && ['search', 'overview'].includes(useConsole.getState().overlay ?? ''),
  onEscape: () => takeTool(null),
});
mount(<Speaker />);
