import { FactStore } from '../../src/directives/runtime/fact-store';

it("gives the gateway the execution's own actor, once it has been loaded", async () => {
  const actor = { id: 'ada' };
  const store = new FactStore({ actor: async () => actor }, {});
  expect(store.actor).toBeNull();

  const { pending } = store.entryFor({ rule: { kind: 'authenticated' } }, undefined);
  expect(store.actor).toBeNull();
  await pending;
  expect(store.actor).toBe(actor);
});
