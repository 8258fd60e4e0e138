import { explainersOf, gateNamed } from '../../analysis/cell';
import { knowsOwners } from '../../analysis/columns';
import type { Check } from '../../analysis/gates';
import { matrixOf } from '../../analysis/matrix';
import type { Model } from '../../analysis/model';
import { UsherError } from '../../errors/usher-error';
import { didYouMean } from '../../errors/wording';
import { showGuard } from './guards';
import type { AccessExplanation, AccessTable, QueryAccessExplanationArgs } from './generated';

const VERDICTS = { yes: 'ALLOWED', no: 'REFUSED', depends: 'DEPENDS' } as const;
const STAGES = { route: 'ROUTE', field: 'FIELD', input: 'INPUT', result: 'RESULT' } as const;
/** A longer name is no slip of the pen, and is not worth comparing with every row. */
const LONGEST_SUGGESTED = 100;

/** What `usher matrix` prints, in the shapes of schema/access.graphql. */
export class AccessMatrix {
  readonly tables: readonly AccessTable[];
  private readonly explainers = new Map<string, ReturnType<typeof explainersOf>>();

  constructor(private readonly model: Model) {
    this.tables = matrixOf(model).map(({ scope, columns, rows }) => {
      // Nobody owns a tenant, and a workspace's OWNER is a role: the column would only confuse.
      const owned = model.policy.scopes.get(scope);
      const idle = owned && !knowsOwners(model, owned) ? columns.lastIndexOf('owner') : -1;
      return {
        scope,
        columns: columns.filter((_, at) => at !== idle),
        rows: rows.map(({ name, field, cells }) => ({
          name,
          field,
          capabilities: [...new Set(gateNamed(model, name)?.gate.checks.flatMap(capabilitiesOf))],
          cells: cells.filter((_, at) => at !== idle).map(({ access }) => VERDICTS[access]),
        })),
      };
    });
  }

  explain({ scope, row, column }: QueryAccessExplanationArgs): AccessExplanation {
    const { model, tables } = this;
    const table = tables.find((candidate) => candidate.scope === scope);
    if (!table)
      throw unknown(
        'scope',
        scope,
        tables.map((known) => known.scope),
      );
    const rows = table.rows.map(({ name }) => name);
    const found = rows.includes(row) ? gateNamed(model, row) : undefined;
    if (!found) throw unknown('row', row, rows);

    const explainers = this.explainers.get(scope) ?? explainersOf(model, scope);
    this.explainers.set(scope, explainers);
    const explainer = table.columns.includes(column) && explainers.get(column);
    if (!explainer) throw unknown('column', column, table.columns);

    const { access, conditions = [], route, steps } = explainer(found);
    const { type, call } = found.field;
    return {
      verdict: VERDICTS[access],
      conditions,
      description: type.getFields()[call.name.slice(type.name.length + 1)]?.description,
      route: route ?? [],
      isReachable: route !== undefined,
      guards: steps.map(({ check, stage, verdict, condition }) =>
        showGuard(check, STAGES[stage], verdict ?? { dependsOn: `This takes ${condition}.` }),
      ),
    };
  }
}

function capabilitiesOf({ rule }: Check): string[] {
  return [
    'capability' in rule ? rule.capability : undefined,
    'override' in rule ? rule.override : undefined,
  ].flatMap((capability) => capability?.name ?? []);
}

function unknown(field: string, name: string, known: readonly string[]): UsherError {
  const advice = name.length > LONGEST_SUGGESTED ? '' : didYouMean(name, known);
  const message = `The matrix has no such ${field}.${advice}`;
  return new UsherError('NOT_FOUND', `UNKNOWN_${field.toUpperCase()}`, message, { field });
}
