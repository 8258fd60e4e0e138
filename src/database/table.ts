import { EntitySchema, type ColumnType, type EntitySchemaColumnOptions } from 'typeorm';

type Columns<Row> = Record<keyof Row, ColumnType | EntitySchemaColumnOptions>;

/** A TypeORM entity over a table whose columns are its properties in snake case. */
export function table<Row>(name: string, columns: Columns<Row>): EntitySchema<Row> {
  const described = Object.entries<Columns<Row>[keyof Row]>(columns).map(([property, column]) => [
    property,
    { name: snakeCase(property), ...(typeof column === 'object' ? column : { type: column }) },
  ]);
  return new EntitySchema<Row>({
    name,
    tableName: name,
    columns: Object.fromEntries(described) as EntitySchema<Row>['options']['columns'],
  });
}

/** An entity's columns as a select list, for the reads that are too hot for `find`. */
export function columnsOf<Row>(
  { options }: EntitySchema<Row>,
  only?: readonly (keyof Row & string)[],
): string {
  return (only ?? Object.keys(options.columns))
    .map((property) => `${options.name}.${snakeCase(property)} AS "${property}"`)
    .join(', ');
}

function snakeCase(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
