import { buildModel, sourcesOfBlueprint, type Model } from '../../analysis/model';
import type { Context } from '../../areas/context';
import type { Resolvers } from '../../areas/generated';
import { UsherError } from '../../errors/usher-error';
import type { Blueprint } from '../blueprint';
import type { Settings } from '../settings';
import { AccessMatrix } from './matrix';
import { Previewer } from './previewer';

/** Serves schema/access.graphql. A server that is never asked never builds the model. */
export function accessResolvers(blueprint: Blueprint): Resolvers {
  const model = once((settings): Model => {
    if (settings.hasIntrospection) return buildModel(sourcesOfBlueprint(blueprint));
    const message = 'This server does not describe its schema: USHER_INTROSPECTION is off.';
    throw new UsherError('FORBIDDEN', 'INTROSPECTION_OFF', message);
  });
  const matrix = once((_, context) => new AccessMatrix(model(context)));
  const previewer = once((settings, context) => new Previewer(model(context), blueprint, settings));

  return {
    Query: {
      accessMatrix: (_, __, context) => matrix(context).tables,
      accessExplanation: (_, cell, context) => matrix(context).explain(cell),
      accessPreview: (_, sent, context, info) => previewer(context).preview(sent, context, info),
    },
  };
}

function once<Value>(
  make: (settings: Settings, context: Context) => Value,
): (context: Context) => Value {
  let made: Value | undefined;
  // The services hold the server's whole settings, under the narrower type that areas may see.
  return (context) => (made ??= make(context.services.settings as Settings, context));
}
