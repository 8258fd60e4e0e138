import type { Context, Reaction } from './context';

/**
 * Lets an area tell the areas after it, which it may not import, that something is happening.
 * Their reactions run in its transaction, and one that throws undoes the action.
 */
export class Hook<Payload> {
  on<Own extends Context>(react: (context: Own, payload: Payload) => Promise<void>): Reaction {
    return { hook: this, react };
  }

  async run(context: Context, payload: Payload): Promise<void> {
    for (const reaction of context.services.reactions) {
      if (reaction.hook === this) await reaction.react(context, payload);
    }
  }
}
