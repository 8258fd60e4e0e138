/** What the model throws where the server must answer with this `CODE/REASON`. */
export class Refusal extends Error {}

export function refuseIf(condition, outcome: string) {
  if (condition) throw new Refusal(outcome);
}

export const words = (text: string) => text.trim().split(/\s+/);
