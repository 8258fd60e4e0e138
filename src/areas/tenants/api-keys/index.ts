import type { Feature } from '../../area';
import { locatorOf } from '../locators';
import { ApiKeys } from './entities';
import { loadApiKey } from './loaders';
import { apiKeyMachine } from './machine';
import { resolvers } from './resolvers';

export const apiKeys: Feature = {
  name: 'api-keys',
  resolvers,
  entities: [ApiKeys],
  locators: { apiKey: locatorOf(loadApiKey) },
  machine: apiKeyMachine,
};
