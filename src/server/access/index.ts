import type { IResolvers } from '@graphql-tools/utils';
import type { GraphQLSchema } from 'graphql';
import { buildModel, sourcesOfBlueprint, type Model } from '../../analysis/model';
import { UsherError } from '../../errors/usher-error';
import type { Blueprint } from '../blueprint';
import type { BaseContext } from '../caller';
import type { Logger } from '../logger';
import type { Settings } from '../settings';
import type { QueryAccessExplanationArgs, QueryAccessPreviewArgs } from './generated';
import { AccessMatrix } from './matrix';
import { Previewer } from './previewer';

/**
 * Serves schema/access.graphql. A server that is never asked never builds the model. `previewed` is
 * the schema that they are about, where it is not the one that holds them.
 */
export function accessResolvers<Context extends BaseContext>(
  blueprint: Blueprint<Context>,
  settings: Settings,
  logger: Logger,
  previewed?: GraphQLSchema,
): IResolvers<unknown, Context> {
  const model = once((): Model => {
    if (settings.hasIntrospection) {
      const hasRolelessUsers = !settings.config.accounts;
      return buildModel({ ...sourcesOfBlueprint(blueprint), hasRolelessUsers });
    }
    const message = 'This server does not describe its schema: USHER_INTROSPECTION is off.';
    throw new UsherError('FORBIDDEN', 'INTROSPECTION_OFF', message);
  });
  const matrix = once(() => new AccessMatrix(model()));
  const previewer = once(() => new Previewer(model(), blueprint, settings, logger));

  return {
    Query: {
      accessMatrix: () => matrix().tables,
      accessExplanation: (_, cell: QueryAccessExplanationArgs) => matrix().explain(cell),
      accessPreview: (_, sent: QueryAccessPreviewArgs, context, info) =>
        previewer().preview(sent, context, { ...info, schema: previewed ?? info.schema }),
    },
  };
}

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}
