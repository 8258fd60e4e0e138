import {
  buildASTSchema,
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import type { Upstream } from '../upstreams/upstream';
import type { KnownSchema } from './connections';

/** What is known of a service's whole schema. A source may use fields that the SDL file leaves out. */
export class ServiceSchema {
  private written: GraphQLSchema | undefined;
  private asking: Promise<GraphQLSchema | undefined> | undefined;

  constructor(readonly upstream: Upstream) {}

  get file(): GraphQLSchema {
    return (this.written ??= buildASTSchema(this.upstream.written, { assumeValid: true }));
  }

  /** Undefined if the service does not describe itself. After no answer, it is asked again. */
  introspected(): Promise<GraphQLSchema | undefined> {
    return (this.asking ??= this.introspect().catch(() => (this.asking = undefined)));
  }

  async best(): Promise<KnownSchema> {
    const schema = await this.introspected();
    return { schema: schema ?? this.file, isComplete: schema !== undefined };
  }

  private async introspect(): Promise<GraphQLSchema | undefined> {
    // Older servers refuse the question about deprecated arguments.
    for (const inputValueDeprecation of [true, false]) {
      const query = getIntrospectionQuery({ descriptions: false, inputValueDeprecation });
      const { data } = await this.upstream.service.send({ query });
      // `buildClientSchema` checks the shape.
      if (data?.__schema) return buildClientSchema(data as unknown as IntrospectionQuery);
    }
    return undefined;
  }
}
