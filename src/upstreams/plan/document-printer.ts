import { Kind, type GraphQLSchema, type OperationDefinitionNode, type TypeNode } from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import { ownName, type Upstream } from '../upstream';
import { ArgumentPrinter } from './argument-printer';
import { TYPE_ALIAS } from './reserved-aliases';
import type { Check, Field, Fragment, SelectionSet, Text } from './selections';

/** Writes the document that an upstream gets: in its own names, and without what is refused. */
export class DocumentPrinter {
  private readonly printer = new ArgumentPrinter(() => true);
  private readonly variables = new Set<string>();
  private readonly definitions: string[] = [];
  /** The name of each fragment that is defined, or nothing if all of it is refused. */
  private readonly names = new Map<SelectionSet, string>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly upstream: Upstream,
    private readonly refused: { has(check: Check): boolean },
  ) {}

  print(operation: OperationDefinitionNode, rootFields: readonly Field[]): Text {
    const { printer } = this;
    const body = rootFields.map((field) => this.whole(field)).join(' ');
    const directives = printer.directives(operation.directives);
    const variables = [...new Set([...this.variables, ...printer.variables])];
    const declarations = (operation.variableDefinitions ?? [])
      .filter(({ variable }) => variables.includes(variable.name.value))
      .map(({ variable, type, defaultValue, directives: own }) => {
        const fallback = defaultValue ? ` = ${printer.value(defaultValue)}` : '';
        return `$${variable.name.value}: ${this.type(type)}${fallback}${printer.directives(own)}`;
      });
    const name = operation.name ? ` ${operation.name.value}` : '';
    const parameters = declarations.length > 0 ? `(${declarations.join(', ')})` : '';
    const head = `${operation.operation}${name}${parameters}${directives}`;
    return { text: [`${head} { ${body} }`, ...this.definitions].join('\n'), variables };
  }

  private set(set: SelectionSet): string {
    const selections = set.selections.map((selection) =>
      selection.kind === 'field' ? this.field(selection, set) : this.fragment(selection),
    );
    return [...new Set([...selections, ...set.additions])].filter(Boolean).join(' ');
  }

  private field(field: Field, { type: parent }: SelectionSet): string {
    const isRefused = (check: Check | undefined): boolean => !!check && this.refused.has(check);
    if (![...field.checks.values()].some(isRefused)) return this.whole(field);

    const allowed = objectTypesOf(this.schema, parent).filter(
      ({ name }) => !isRefused(field.checks.get(name)),
    );
    if (allowed.length === 0) return '';
    // It stays a field of the interface: those of its types may differ too much to share a key.
    const name = this.define(parent.name, this.whole(field));
    return allowed
      .map((type) => `... on ${ownName(this.upstream, type.name)} { ...${name} }`)
      .join(' ');
  }

  private whole({ call, below }: Field): string {
    if (!call) return '';
    const text = this.use(call);
    return below ? `${text} { ${this.set(below) || `${TYPE_ALIAS}: __typename`} }` : text;
  }

  private fragment({ isNamed, directives, set }: Fragment): string {
    if (!isNamed) {
      const body = this.set(set);
      const type = ownName(this.upstream, set.type.name);
      return body && `... on ${type}${this.use(directives)} { ${body} }`;
    }
    const name = this.names.get(set) ?? this.define(set.type.name, this.set(set), set.directives);
    this.names.set(set, name);
    return name && `...${name}${this.use(directives)}`;
  }

  private define(typeName: string, body: string, directives?: Text): string {
    if (!body) return '';
    const name = `On${typeName}_${this.definitions.length}`;
    const head = ownName(this.upstream, typeName) + (directives ? this.use(directives) : '');
    this.definitions.push(`fragment ${name} on ${head} { ${body} }`);
    return name;
  }

  private use({ text, variables }: Text): string {
    for (const name of variables) this.variables.add(name);
    return text;
  }

  private type(node: TypeNode): string {
    if (node.kind === Kind.NAMED_TYPE) return ownName(this.upstream, node.name.value);
    return node.kind === Kind.LIST_TYPE ? `[${this.type(node.type)}]` : `${this.type(node.type)}!`;
  }
}
