import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  specifiedRules,
  UniqueFragmentNamesRule,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type ValidationRule,
} from 'graphql';
import { NoReservedAliasesRule } from '../../upstreams/plan/reserved-aliases';
import { toCoercible, type VariableValues } from '../../upstreams/variables';
import { checkDocumentSize, checkVariableDepth, measureOperation } from '../limits/limits';
import type { Settings } from '../settings';
import type { TrustedDocuments } from '../trusted-documents/trusted-documents';
import { requestError } from './errors';
import { NoIncrementalDeliveryRule } from './incremental-delivery';
import { forgetText, located } from './locations';

const MAX_ERRORS = 20;
const MAX_MESSAGE_LENGTH = 500;
/** The limits need sound fragments, and "Unknown directive" would be a poor word on `@defer`. */
const FIRST_RULES = [UniqueFragmentNamesRule, NoFragmentCyclesRule, NoIncrementalDeliveryRule];

export interface OperationRequest {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Readonly<Record<string, unknown>> | null;
}

export interface Prepared {
  readonly definition: OperationDefinitionNode;
  readonly variables: VariableValues;
  readonly cost: number;
}

/** Everything that can refuse a request before it executes: limits, validation and variables. */
export class Preparer {
  private readonly validDocuments = new WeakSet<DocumentNode>();
  private readonly ownDocuments = new WeakSet<DocumentNode>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly settings: Settings,
    private readonly trusted: TrustedDocuments | undefined,
  ) {}

  /** By identity, so that a client's copy of the text is trusted no more than before. */
  trust(document: DocumentNode): void {
    this.ownDocuments.add(document);
  }

  prepare({ document, operationName, variables }: OperationRequest): Prepared | GraphQLError[] {
    const { schema, settings } = this;
    const invalid = this.checkDocument(document);
    if (invalid.length > 0) return invalid;

    const definition = getOperationAST(document, operationName);
    if (!definition) {
      const message = 'Set "operationName" to the name of one operation in the query.';
      return [requestError('OPERATION_RESOLUTION_FAILURE', 'UNKNOWN_OPERATION', message)];
    }

    const sent = variables ?? {};
    const tooDeep = checkVariableDepth(sent, settings);
    if (tooDeep.length > 0) return tooDeep;
    const coercible = toCoercible(schema, definition, sent);
    const { errors, coerced } = getVariableValues(
      schema,
      definition.variableDefinitions ?? [],
      coercible,
      { maxErrors: MAX_ERRORS },
    );
    if (errors)
      return errors.map((error) => this.coded(error, 'BAD_USER_INPUT', 'INVALID_VARIABLE'));

    const cost = measureOperation(schema, document, definition, coerced, settings);
    return Array.isArray(cost)
      ? cost
      : { definition, variables: { sent, coercible, coerced }, cost };
  }

  private checkDocument(document: DocumentNode): GraphQLError[] {
    if (this.validDocuments.has(document)) return [];
    forgetText(document);
    try {
      // First, so that no validation message describes the schema.
      let errors = this.ownDocuments.has(document) ? [] : (this.trusted?.check(document) ?? []);
      if (errors.length === 0) errors = this.validate(document, FIRST_RULES);
      if (errors.length === 0) errors = checkDocumentSize(this.schema, document, this.settings);
      if (errors.length === 0) errors = this.validate(document, this.rules);
      if (errors.length === 0) this.validDocuments.add(document);
      return errors;
    } catch (error) {
      // The rule for subscriptions reads `@skip` and `@include` with no variables, and throws.
      if (error instanceof GraphQLError) {
        const message = 'The root field of a subscription cannot depend on @skip or @include.';
        return [requestError('GRAPHQL_VALIDATION_FAILED', 'INVALID_QUERY', message)];
      }
      // Nesting that the parser's stack just held can still overflow a later step's.
      if (!(error instanceof RangeError)) throw error;
      const message = 'The query is nested too deeply.';
      return [requestError('GRAPHQL_VALIDATION_FAILED', 'QUERY_TOO_DEEP', message)];
    }
  }

  private get rules(): readonly ValidationRule[] {
    const { hasIntrospection, config } = this.settings;
    return [
      ...specifiedRules,
      ...(hasIntrospection ? [] : [NoSchemaIntrospectionCustomRule]),
      ...(config.upstreams.length > 0 ? [NoReservedAliasesRule] : []),
    ];
  }

  private validate(document: DocumentNode, rules: readonly ValidationRule[]): GraphQLError[] {
    return validate(this.schema, document, rules, { maxErrors: MAX_ERRORS }).map((error) =>
      this.coded(error, 'GRAPHQL_VALIDATION_FAILED', 'INVALID_QUERY'),
    );
  }

  private coded({ message, nodes }: GraphQLError, code: string, reason: string): GraphQLError {
    // A suggestion names what introspection would.
    const shown = this.settings.hasIntrospection
      ? message
      : message.replace(/ Did you mean .*$/s, '');
    return located(requestError(code, reason, shorten(shown)), nodes);
  }
}

/** graphql-js quotes the client's value, however long, between the field's name and the cause. */
function shorten(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return message.length > MAX_MESSAGE_LENGTH
    ? `${message.slice(0, half)} … ${message.slice(-half)}`
    : message;
}
