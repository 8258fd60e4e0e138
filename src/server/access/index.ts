import { buildModel, sourcesOfBlueprint, type Model } from '../../analysis/model';
import type { Resolvers } from '../../areas/generated';
import { UsherError } from '../../errors/usher-error';
import type { Blueprint } from '../blueprint';
import type { Settings } from '../settings';
import { AccessMatrix } from './matrix';
import { Previewer } from './previewer';

/** Serves schema/access.graphql. A server that is never asked never builds the model. */
export function accessResolvers(blueprint: Blueprint, settings: Settings): Resolvers {
  const model = once((): Model => {
    if (settings.hasIntrospection) return buildModel(sourcesOfBlueprint(blueprint));
    const message = 'This server does not describe its schema: USHER_INTROSPECTION is off.';
    throw new UsherError('FORBIDDEN', 'INTROSPECTION_OFF', message);
  });
  const matrix = once(() => new AccessMatrix(model()));
  const previewer = once(() => new Previewer(model(), blueprint, settings));

  return {
    Query: {
      accessMatrix: () => matrix().tables,
      accessExplanation: (_, cell) => matrix().explain(cell),
      accessPreview: (_, sent, context, info) => previewer().preview(sent, context, info),
    },
  };
}

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}
