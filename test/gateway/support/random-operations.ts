import {
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  isUnionType,
  parse,
  validate,
  type GraphQLSchema,
} from 'graphql';
import { randomFrom } from '../../support/random';

/** Valid operations with aliases, fragments, variables and conditions. `values` are by argument. */
export function* randomOperations(schema: GraphQLSchema, values, seed: number, count: number) {
  const random = randomFrom(seed);
  for (let made = 0; made < count;) {
    const operation = randomOperation(schema, values, random);
    if (validate(schema, parse(operation.query)).length > 0) continue;
    made++;
    yield operation;
  }
}

function randomOperation(schema: GraphQLSchema, values, random: () => number) {
  const chance = (share) => random() < share;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const composites = Object.values(schema.getTypeMap()).filter(
    (type) => isCompositeType(type) && !type.name.startsWith('__'),
  );
  const [declarations, fragments, variables] = [[], [], {}];

  function variable(type, value, mayBeUnset) {
    const name = `v${declarations.length}`;
    const hasDefault = chance(0.2);
    declarations.push(`$${name}: ${type}${hasDefault ? ` = ${JSON.stringify(value)}` : ''}`);
    if (!(hasDefault || mayBeUnset) || chance(0.5)) variables[name] = value;
    return `$${name}`;
  }

  function condition() {
    if (!chance(0.15)) return '';
    const value = chance(0.5);
    const written = chance(0.6) ? variable('Boolean!', value, false) : value;
    return ` @${pick(['skip', 'include'])}(if: ${written})`;
  }

  function field(type, depth) {
    const all = isUnionType(type) ? [] : Object.values(type.getFields());
    const fitting = all.filter((one) => depth > 0 || !isCompositeType(getNamedType(one.type)));
    if (fitting.length === 0 || chance(0.08))
      return chance(0.3) ? 'kind: __typename' : '__typename';
    const { name, args, type: returned } = pick(fitting);
    const given = args
      .filter((arg) => String(arg.type).endsWith('!') || chance(0.5))
      .map((arg) => {
        const value = pick(values[arg.name]);
        const isOptional = !String(arg.type).endsWith('!');
        const written = chance(0.4) ? variable(arg.type, value, isOptional) : JSON.stringify(value);
        return `${arg.name}: ${written}`;
      });
    const aliases = ['a', 'b', 'c', 'then', 'projectId', 'constructor', '__isNode'];
    const alias = chance(given.length > 0 ? 0.6 : 0.2) ? `${pick(aliases)}: ` : '';
    const named = getNamedType(returned);
    const below = isCompositeType(named) ? selections(named, depth - 1) : '';
    return `${alias}${name}${given.length > 0 ? `(${given})` : ''}${condition()} ${below}`;
  }

  function fragment(parent, depth) {
    const fits = (type) => doTypesOverlap(schema, type, parent);
    const reusable = fragments.filter((one) => fits(one.type) && one.depth <= depth);
    if (reusable.length > 0 && chance(0.4)) return `...${pick(reusable).name}${condition()}`;
    const type = pick(composites.filter(fits));
    const body = selections(type, depth);
    if (chance(0.5))
      return `... ${type === parent && chance(0.3) ? '' : `on ${type}`}${condition()} ${body}`;
    const name = `F${fragments.length}`;
    fragments.push({ name, type, depth, text: `fragment ${name} on ${type} ${body}` });
    return `...${name}${condition()}`;
  }

  function selections(type, depth) {
    const parts = Array.from({ length: 1 + Math.floor(random() * 3) }, () =>
      chance(isUnionType(type) ? 0.45 : 0.25) ? fragment(type, depth) : field(type, depth),
    );
    return `{\n${parts.join('\n')}\n}`;
  }

  const kind = chance(0.25) ? 'mutation' : 'query';
  const body = selections(schema.getRootType(kind), 3);
  const head = `${kind}${declarations.length > 0 ? ` (${declarations})` : ''}`;
  return { query: [`${head} ${body}`, ...fragments.map(({ text }) => text)].join('\n'), variables };
}
