import { InvalidArgumentError, Option, type Command } from 'commander';
import { explain, type Explanation, type Step } from '../analysis/explain';
import { CALLERS, type Caller, type Standing } from '../analysis/situation';
import { collectStatements, objectsOf, type Statement } from './object-paths';
import { print } from './output';
import { collectNames, exitBy, policyTool } from './policy-tool';
import { loadModel, withSourceOptions, type SourceOptions } from './sources';

type Pairs = readonly (readonly [scope: string, name: string])[];

interface ExplainOptions extends SourceOptions {
  readonly caller: Caller;
  readonly role?: readonly string[];
  readonly member?: readonly Statement[];
  readonly flag?: readonly Statement[];
  readonly owner?: readonly string[];
  readonly withheld?: Pairs;
  readonly needs?: Pairs;
  readonly grants?: Pairs;
  readonly self?: boolean;
  readonly send?: readonly string[];
}

export function explainCommand(): Command {
  const command = policyTool('explain', 'Say why a caller is allowed or refused a field.')
    .argument('<field>', 'such as Mutation.editCode')
    .optionsGroup('Who calls:')
    .addOption(new Option('--caller <kind>', 'the kind').choices(CALLERS).default('user'))
    .option('--role <roles>', 'platform roles', collectNames)
    .option(
      '--member <object=roles>',
      'roles in a scope (room=OBSERVER), or behind its links (doc:7.folder:3=VIEWER)',
      collectStatements,
    )
    .option('--flag <object=flags>', 'such as doc=published or doc.folder=open', collectStatements)
    .option('--owner <scopes>', 'owns the room, tenant, …', collectNames)
    .option('--self', 'is the account that @owner asks for')
    .option('--withheld <scope=capabilities>', 'suspended right now', collectPairs)
    .option('--needs <scope=capabilities>', 'what a located object also requires', collectPairs)
    .option('--grants <scope=capabilities>', 'what a located object grants', collectPairs)
    .option('--send <inputs>', 'arguments, and input fields as Input.field', collectNames)
    .action(exitBy(showExplanation));
  return withSourceOptions(command);
}

function collectPairs(text: string, earlier: Pairs = []): Pairs {
  const [, scope, names] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!scope || !names) throw new InvalidArgumentError('Expected a scope, "=" and a name.');
  return [...earlier, ...collectNames(names).map((name) => [scope, name] as const)];
}

function showExplanation(field: string, options: ExplainOptions): boolean {
  const { caller, role: roles, self, send } = options;
  const scopes = standingsOf(options);
  const explanation = explain(loadModel(options), { field, caller, roles, scopes, self, send });
  print(options, explanation, formatExplanation(explanation));
  return explanation.outcome === 'allowed';
}

function standingsOf(options: ExplainOptions): Record<string, Standing> {
  const { member = [], flag = [], owner = [], withheld = [], needs = [], grants = [] } = options;
  const objects = objectsOf({ roles: member, flags: flag });
  const others = [withheld, needs, grants].flat().map(([scope]) => scope);
  const scopes = [...owner, ...objects.keys(), ...others];
  const standingIn = (scope: string): Standing => {
    const namesIn = (pairs: Pairs): string[] =>
      pairs.filter(([named]) => named === scope).map(([, name]) => name);
    return {
      ...objects.get(scope),
      owner: owner.includes(scope),
      withheld: Object.fromEntries(namesIn(withheld).map((name) => [name, 'SUSPENDED'])),
      needs: namesIn(needs),
      grants: namesIn(grants),
    };
  };
  return Object.fromEntries(scopes.map((scope) => [scope, standingIn(scope)]));
}

export function formatExplanation({ field, outcome, reason, route, steps }: Explanation): string {
  const headings: Record<Step['stage'], string> = {
    route: `On the route ${route.join(', ')}`,
    field: 'On the field',
    input: 'On what is sent',
    result: 'On the returned object, after the resolver has run',
  };
  const sections = Object.entries(headings).flatMap(([stage, heading]) => {
    const lines = steps.filter((step) => step.stage === stage).flatMap(formatStep);
    return lines.length > 0 ? [[heading, ...lines].join('\n')] : [];
  });
  return [`${field}: ${outcome} (${reason})`, ...sections].join('\n\n');
}

function formatStep({ guard, requires, subject, place, verdict }: Step): string[] {
  const details = [
    `${verdict.reason}: ${verdict.message}`,
    subject && `Asks about ${subject}`,
    place && `${place.file}:${place.line}`,
  ];
  return [
    `  ${verdict.allowed ? 'pass' : 'FAIL'}  ${guard} requires ${requires}`,
    ...details.filter(Boolean).map((detail) => `        ${detail}`),
  ];
}
