import type { Feature } from '../../area';
import { Consents, RecordedCode, RecordingEvents, Recordings } from './entities';
import { reactions } from './reactions';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const recordings: Feature<Context> = {
  name: 'recordings',
  resolvers,
  entities: [Consents, Recordings, RecordedCode, RecordingEvents],
  reactions,
};
