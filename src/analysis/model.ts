import { parse, type DocumentNode, type GraphQLSchema } from 'graphql';
import { checkSchema, type CheckedSchema } from '../directives/check/check-schema';
import { isOwnOmitDenied } from '../directives/omission';
import type { Plan } from '../directives/plan';
import { Vocabulary } from '../directives/vocabulary';
import { CheckError, type Place, type Problem } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { buildSchemaFrom } from '../files/sdl';
import { compilePolicy } from '../policy/compile';
import type { PolicyDefinition } from '../policy/definition';
import type { Policy } from '../policy/policy';
import type { Path } from '../policy/shape';
import { gatesOf, type FieldGates } from './gates';

/** A schema and its policy, with the names of what the code beside them supplies. */
export interface Sources {
  readonly policy: PolicyDefinition;
  /** The SDL, without the declarations of the directives. */
  readonly documents: readonly DocumentNode[];
  readonly memberships: readonly string[];
  readonly objects?: readonly string[];
  readonly locators: readonly string[];
  readonly defaults: readonly string[];
  readonly directives?: Readonly<Record<string, string>>;
  readonly origins?: Model['origins'];
  readonly factSources?: Model['factSources'];
  readonly hasRolelessUsers?: boolean;
  readonly places?: Model['places'];
}

/** What the policy tools reason about. */
export interface Model {
  readonly schema: GraphQLSchema;
  readonly policy: Policy;
  readonly plan: Plan;
  /** By `Type.field`. */
  readonly fields: ReadonlyMap<string, FieldGates>;
  /** What each type (`Note`) and root field (`Query.note`) of an upstream is there. */
  readonly origins: ReadonlyMap<string, string>;
  /** For a gateway: by its path in usher.yml, a text that changes with each source of facts. */
  readonly factSources?: ReadonlyMap<string, string>;
  /** Whether it is usual to be signed in with no platform role, as it is without accounts. */
  readonly hasRolelessUsers: boolean;
  /** The lines of what the policy file and usher.yml say, where there are such files. */
  readonly places?: {
    readonly policy?: (path: Path, name?: string) => Place | undefined;
    readonly config?: (path: Path) => Place | undefined;
  };
  readonly warnings: readonly Problem[];
}

/** @throws CheckError with all that the start-up check finds, if any of it is an error. */
export function buildModel(sources: Sources): Model {
  const policy = compilePolicy(sources.policy);
  const vocabulary = vocabularyOf(policy, sources);
  const schema = buildSchemaFrom([parse(vocabulary.typeDefs), ...sources.documents]);
  const { plan, problems } = checkAgainst(sources, schema, policy);
  if (problems.some(({ severity }) => severity === 'error')) throw new CheckError(problems);
  const { origins = new Map<string, string>(), factSources, hasRolelessUsers = false } = sources;
  return {
    schema,
    policy,
    plan,
    fields: gatesOf(schema, plan),
    origins,
    factSources,
    hasRolelessUsers,
    places: sources.places,
    warnings: problems,
  };
}

/** The start-up check of a schema that was built from these sources. Errors are returned, not thrown. */
export function checkAgainst(
  sources: Sources,
  schema: GraphQLSchema,
  policy = compilePolicy(sources.policy),
): CheckedSchema {
  return checkSchema(schema, {
    policy,
    vocabulary: vocabularyOf(policy, sources),
    supplied: { memberships: new Set(sources.memberships), objects: new Set(sources.objects) },
    defaulted: new Set(sources.defaults),
    locators: new Set(sources.locators),
  });
}

export function vocabularyOf(
  policy: Policy,
  { directives, documents }: Pick<Sources, 'directives' | 'documents'>,
): Vocabulary {
  const hasOwn = documents.some(({ definitions }) => definitions.some(isOwnOmitDenied));
  try {
    return new Vocabulary(policy, directives, !hasOwn);
  } catch (cause) {
    // What is a programmer's misuse in the library is a mistyped option here.
    throw cause instanceof TypeError ? new SetupError(cause.message, { cause }) : cause;
  }
}

/** The sources of a server, whose loaders are at hand. */
export function sourcesOfBlueprint({
  policy,
  documents,
  upstreams,
  facts,
  loaders,
}: Pick<Sources, 'policy' | 'documents'> & {
  readonly upstreams: readonly Pick<Model, 'origins'>[];
  readonly facts: { readonly fingerprints: Model['factSources'] };
  readonly loaders: Readonly<Record<'memberships' | 'objects' | 'locators' | 'defaults', object>>;
}): Sources {
  return {
    policy,
    documents,
    origins: new Map(upstreams.flatMap(({ origins }) => [...origins])),
    memberships: Object.keys(loaders.memberships),
    factSources: facts.fingerprints,
    objects: Object.keys(loaders.objects),
    locators: Object.keys(loaders.locators),
    defaults: Object.keys(loaders.defaults),
  };
}
