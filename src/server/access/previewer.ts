import { GraphQLError, Kind, parse, type DocumentNode, type GraphQLResolveInfo } from 'graphql';
import type { Model } from '../../analysis/model';
import { Trail } from '../../audit/trail';
import { FactStore } from '../../directives/runtime/fact-store';
import { UsherError } from '../../errors/usher-error';
import type { Blueprint } from '../blueprint';
import type { BaseContext } from '../caller';
import type { Logger } from '../logger';
import { syntaxError } from '../operations/errors';
import { Preparer } from '../operations/preparer';
import type { Settings } from '../settings';
import { Walk } from './walk';
import type { AccessPreview, AccessProblem, QueryAccessPreviewArgs } from './generated';

/** Takes an operation as far as a real one goes before its first resolver, and asks the guards. */
export class Previewer<Context extends BaseContext> {
  constructor(
    private readonly model: Model,
    private readonly blueprint: Blueprint<Context>,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  async preview(
    { query, operationName, variables }: QueryAccessPreviewArgs,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<AccessPreview> {
    const { model, settings } = this;
    if (settings.config.trustedDocuments !== undefined) {
      const message = 'This server runs only its trusted operations, and previews none.';
      throw new UsherError('FORBIDDEN', 'OPERATION_NOT_TRUSTED', message);
    }
    if (!isVariables(variables)) {
      const message = '"variables" must be an object, with a key for each variable.';
      throw new UsherError('BAD_USER_INPUT', 'INVALID_INPUT', message, { field: 'variables' });
    }

    const document = this.parse(query);
    if (document instanceof GraphQLError) return stoppedBy([document]);
    const preparer = new Preparer(info.schema, settings, undefined);
    const prepared = preparer.prepare({ document, operationName, variables });
    if (Array.isArray(prepared)) return stoppedBy(prepared);

    const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
    const previewed = {
      ...info,
      operation: prepared.definition,
      variableValues: prepared.variables.coerced,
      fragments: Object.fromEntries(fragments.map((node) => [node.name.value, node])),
    };
    const { toAccountId } = this.blueprint.application;
    const walk = new Walk(model.plan, this.factsFor(context), previewed, toAccountId);
    try {
      return { problems: [], fields: await walk.fields() };
    } catch (error) {
      // graphql-js finds some faults in arguments, such as a null for a default, only as it reads them.
      if (error instanceof GraphQLError) return stoppedBy([error]);
      throw error;
    }
  }

  private parse(query: string): DocumentNode | GraphQLError {
    try {
      return parse(query, { maxTokens: this.settings.maxTokens });
    } catch (error) {
      return syntaxError(error);
    }
  }

  /** The engine's own loaders. What they note on a trail goes to one that is never stored. */
  private factsFor(context: Context): FactStore<Context> {
    const { application, policy, loaders } = this.blueprint;
    const onError = (err: unknown): void =>
      this.logger.error({ err }, 'The facts for a preview could not be loaded');
    return new FactStore(
      { policy, actor: application.actor, ...loaders, onError },
      { ...context, trail: new Trail('preview') },
    );
  }
}

function isVariables(value: unknown): value is Record<string, unknown> | null | undefined {
  return value == null || (typeof value === 'object' && !Array.isArray(value));
}

function stoppedBy(errors: readonly GraphQLError[]): AccessPreview {
  return { problems: errors.map(toProblem), fields: [] };
}

function toProblem({ message, locations, extensions }: GraphQLError): AccessProblem {
  const { code, reason } = extensions;
  return {
    code: typeof code === 'string' ? code : 'BAD_USER_INPUT',
    reason: typeof reason === 'string' ? reason : 'INVALID_INPUT',
    message,
    location: locations?.[0],
  };
}
