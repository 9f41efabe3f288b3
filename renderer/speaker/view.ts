import type { SpeakerView } from '../../shared/show/views.js';
import { viewAs } from '../common/connection.js';

export const { useView, currentView } = viewAs<SpeakerView>();
