import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { addResolversToSchema } from '@graphql-tools/schema';
import { buildSchema, graphql, parse, print, visit } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { isUsherDirective } from '../../../src/upstreams/sdl/directives';

/** A real GraphQL service on loopback, which remembers what it was sent. */
export class Service {
  requests = [];
  /** Set it to answer in the service's place. */
  interfere;
  sockets: WebSocketServer;
  url: string;
  schema;
  private http;

  /** It serves the annotated SDL without the annotations. */
  async start(sdl: string, resolvers) {
    const Directive = ({ name }) => (isUsherDirective(name.value) ? null : undefined);
    const typeDefs = print(visit(parse(sdl), { Directive }));
    const schema = (this.schema = addResolversToSchema({
      schema: buildSchema(typeDefs),
      resolvers,
    }));
    this.http = createServer(async (request, response) => {
      const body = await text(request);
      const { query: source, variables: variableValues } = JSON.parse(body);
      const { headers } = request;
      this.requests.push({ query: source, variables: variableValues, headers, body });
      if (this.interfere) return this.interfere(response, source);
      const contextValue = { headers, response };
      const result = await graphql({ schema, source, variableValues, contextValue });
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });
    this.sockets = new WebSocketServer({ server: this.http });
    useServer({ schema }, this.sockets);
    await once(this.http.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.http.address().port}/graphql`;
    return this;
  }

  /** The requests other than those for facts and for the schema. */
  get operations() {
    return this.requests.filter(({ query }) => !/Usher(Memberships|Facts)|__schema/.test(query));
  }

  reset() {
    this.requests = [];
    this.interfere = undefined;
  }

  async stop() {
    for (const socket of this.sockets.clients) socket.terminate();
    this.http.closeAllConnections();
    await new Promise((resolve) => this.http.close(resolve));
  }
}
