import type { FastifyInstance } from 'fastify';
import { restoreDigits } from './requests';

/** Has JSON bodies keep the digits of their variables. Fastify's own parser still vets each. */
export function parseJsonBodies(app: FastifyInstance): void {
  const vet = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, text, done) => {
      void vet(request, text, (error, body: unknown) => {
        if (error) return done(error);
        try {
          // Fastify's parser skips a byte order mark, and JSON.parse does not.
          restoreDigits(text.trimStart(), body, (value) =>
            Array.isArray(value) ? value : [value],
          );
        } catch {
          return done(
            Object.assign(new Error('The body is nested too deeply.'), { statusCode: 400 }),
          );
        }
        done(null, body);
      });
    },
  );
}
