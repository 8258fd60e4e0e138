import {
  getNamedType,
  isInputObjectType,
  Kind,
  type ArgumentNode,
  type DirectiveNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import { isCondition } from './assumptions';

type Input = GraphQLArgument | GraphQLInputField;
type Written = ArgumentNode | ObjectFieldNode;

/** Prints arguments as the client wrote them, digit for digit, and notes their variables. */
export class ArgumentPrinter {
  readonly variables: string[] = [];

  constructor(private readonly isSet: (variable: string) => boolean) {}

  /** With `inputs`, it spells their defaults out, so that the service uses what the guards saw. */
  arguments(written: readonly ArgumentNode[] = [], inputs: readonly Input[] = []): string {
    const text = this.pairs(written, inputs);
    return text && `(${text})`;
  }

  /** Those that the service acts on. The plan has dealt with `@skip` and `@include`. */
  directives(nodes: readonly DirectiveNode[] = []): string {
    return nodes
      .filter((node) => !isCondition(node))
      .map((node) => ` @${node.name.value}${this.arguments(node.arguments)}`)
      .join('');
  }

  value(node: ValueNode, type?: GraphQLInputType): string {
    switch (node.kind) {
      case Kind.VARIABLE:
        this.variables.push(node.name.value);
        return `$${node.name.value}`;
      case Kind.LIST:
        return `[${node.values.map((item) => this.value(item, type)).join(', ')}]`;
      case Kind.OBJECT: {
        const named = getNamedType(type);
        const inputs = isInputObjectType(named) ? Object.values(named.getFields()) : [];
        return `{${this.pairs(node.fields, inputs)}}`;
      }
      case Kind.STRING:
        return JSON.stringify(node.value);
      case Kind.NULL:
        return 'null';
      default:
        return String(node.value);
    }
  }

  private pairs(written: readonly Written[], inputs: readonly Input[]): string {
    const values = new Map(written.map(({ name, value }) => [name.value, value]));
    for (const { name, astNode } of inputs) {
      if (astNode?.defaultValue && !this.isGiven(values.get(name))) {
        values.set(name, astNode.defaultValue);
      }
    }
    const typeOf = (key: string): GraphQLInputType | undefined =>
      inputs.find(({ name }) => name === key)?.type;
    return [...values]
      .map(([key, value]) => `${key}: ${this.value(value, typeOf(key))}`)
      .join(', ');
  }

  private isGiven(node: ValueNode | undefined): boolean {
    return node?.kind === Kind.VARIABLE ? this.isSet(node.name.value) : node !== undefined;
  }
}
