import type { Feature } from '../../area';
import { locatorOf } from '../locators';
import { ApiKeys } from './entities';
import { loadApiKey } from './loaders';
import { apiKeyMachine } from './machine';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const apiKeys: Feature<Context> = {
  name: 'api-keys',
  resolvers,
  entities: [ApiKeys],
  locators: { apiKey: locatorOf(loadApiKey) },
  machine: apiKeyMachine,
};
