import { getRootTypes } from '@graphql-tools/utils';
import {
  getNamedType,
  isInputObjectType,
  print,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { objectTypesOf } from '../directives/object-types';
import type { FieldPlan, Guard, Plan, TypePlan } from '../directives/plan';
import type { MachineKind } from '../policy/facts';

/** A guard, as one field meets it. */
export interface Check extends Guard {
  readonly stage: 'field' | 'input' | 'result';
  /** Names the object that it asks about. Within a field, equal names mean the same object. */
  readonly subject: string;
}

/** One thing that a caller can do with a field, and every guard on the way to doing it. */
export interface Gate {
  /** `Query.room`, `Query.room(id:)`, `Mutation.rename(RenameInput.badge:)` or `Query.room → Room`. */
  readonly name: string;
  readonly checks: readonly Check[];
}

export interface InputGate extends Gate {
  readonly defaultValue?: string;
}

export interface FieldGates {
  readonly type: GraphQLObjectType;
  readonly isRoot: boolean;
  readonly admits: readonly MachineKind[];
  /** Having its resolver run. */
  readonly call: Gate;
  /** Sending a value, by argument name or `Input.field`. Built on first use: filters nest widely. */
  readonly inputs: ReadonlyMap<string, InputGate>;
  /** Those of `inputs` that have a guard of their own. */
  readonly guardedInputs: readonly Gate[];
  /** Receiving an object, by its type. */
  readonly results: ReadonlyMap<string, Gate>;
}

export function gatesOf(schema: GraphQLSchema, plan: Plan): Map<string, FieldGates> {
  const roots = getRootTypes(schema);
  const fields = plan.types.flatMap((type) =>
    [...type.fields.values()].map((field): FieldGates => {
      const call = callGate(type, field);
      const results = objectTypesOf(schema, field.field.type).map((object): [string, Gate] => [
        object.name,
        {
          name: `${call.name} → ${object.name}`,
          checks: [...call.checks, ...toChecks(plan.of(object).guards, 'result')],
        },
      ]);
      let inputs: FieldGates['inputs'] | undefined;
      return {
        type: type.type,
        isRoot: roots.has(type.type),
        admits: field.admits,
        call,
        get inputs() {
          return (inputs ??= inputGates(field, call));
        },
        get guardedInputs() {
          if (field.inputGuards.size === 0) return [];
          return [...this.inputs].flatMap(([key, gate]) =>
            field.inputGuards.has(key) ? gate : [],
          );
        },
        results: new Map(results),
      };
    }),
  );
  fields.sort((a, b) => Number(b.isRoot) - Number(a.isRoot));
  return new Map(fields.map((field) => [field.call.name, field]));
}

function callGate({ type, guards }: TypePlan, field: FieldPlan): Gate {
  const admission = field.admission ? [field.admission] : [];
  return {
    name: `${type.name}.${field.field.name}`,
    checks: toChecks([...admission, ...guards, ...field.guards], 'field'),
  };
}

function inputGates({ field, inputGuards }: FieldPlan, call: Gate): Map<string, InputGate> {
  const gates = new Map<string, InputGate>();
  const barriers = [...inputGuards].map(([key, own]) => ({
    own,
    avoiding: inputsWithin(field.args, key),
  }));
  for (const [key, { astNode }] of inputsWithin(field.args)) {
    // A value cannot be sent without the inputs around it, so their guards apply too.
    const guards = barriers.flatMap(({ own, avoiding }) => (avoiding.has(key) ? [] : own));
    gates.set(key, {
      name: `${call.name}(${key}:)`,
      checks: [...call.checks, ...toChecks(guards, 'input')],
      defaultValue: astNode?.defaultValue && print(astNode.defaultValue),
    });
  }
  return gates;
}

type Input = GraphQLArgument | GraphQLInputField;

function inputsWithin(args: readonly Input[], without?: string): Map<string, Input> {
  const found = new Map<string, Input>();
  const add = (key: string, input: Input): unknown => key !== without && found.set(key, input);
  for (const argument of args) add(argument.name, argument);
  // A Map's iterator also visits what is added meanwhile.
  for (const input of found.values()) {
    const type = getNamedType(input.type);
    if (!isInputObjectType(type)) continue;
    for (const inner of Object.values(type.getFields())) add(`${type.name}.${inner.name}`, inner);
  }
  return found;
}

export function toChecks(guards: readonly Guard[], stage: Check['stage']): Check[] {
  return guards.map((guard) => ({ ...guard, stage, subject: subjectOf(guard, stage) }));
}

function subjectOf({ rule, id, via, coordinate }: Guard, stage: Check['stage']): string {
  if (!id) return '';
  const noun = rule.kind === 'scope' ? rule.scope.name : 'account';
  if (id.from === 'default') return `the default ${noun}`;
  const root = stage === 'result' ? 'result' : id.from;
  const path = id.from === 'input' ? coordinate : [root, ...id.keys].join('.');
  return `the ${noun}${via === undefined ? '' : ` of the ${via}`} at ${path}`;
}
