import { connect } from '../common/connection.js';
import { mount } from '../common/mount.js';
import { Remote } from './Remote.js';

document.title = 'Lectern remote';
connect('remote');
mount(<Remote />);
