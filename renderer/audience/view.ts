import type { AudienceView } from '../../shared/show/views.js';
import { viewAs } from '../common/connection.js';

export const { useView, currentView } = viewAs<AudienceView>();
