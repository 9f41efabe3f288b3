import { desktop, send } from '../../common/connection.js';

/** A file that is dropped anywhere on the window is opened. */
export function openDroppedFiles(): void {
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    event.preventDefault();
    const dropped = event.dataTransfer?.files[0];
    const file = dropped && desktop?.pathOf(dropped);
    if (file) send({ type: 'openFile', file });
  });
}
