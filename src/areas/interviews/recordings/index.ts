import type { Feature } from '../../area';
import { Consents, RecordedCode, RecordingEvents, Recordings } from './entities';
import { reactions } from './reactions';
import { resolvers } from './resolvers';

export const recordings: Feature = {
  name: 'recordings',
  resolvers,
  entities: [Consents, Recordings, RecordedCode, RecordingEvents],
  reactions,
};
