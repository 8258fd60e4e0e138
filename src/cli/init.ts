import { Command, InvalidArgumentError } from 'commander';
import { init, type InitOptions, type Scaffold } from '../scaffold/init';
import { jsonOption, print, type OutputOptions } from './output';
import { collect } from './policy-tool';

export function initCommand(): Command {
  return new Command('init')
    .description('Write a gateway for a GraphQL service, with every field behind sign-in.')
    .argument('<source>', "the service's URL, or a file with its SDL or introspection result")
    .option('--url <url>', "the service's URL, where the source is a file")
    .option('--header <header>', 'a "name: value" that the service needs; repeatable', collect)
    .option('--dir <folder>', 'where to write', '.')
    .option('--name <name>', "the upstream's name", parseName, 'service')
    .addOption(jsonOption())
    .action(async (source: string, options: InitOptions & OutputOptions) => {
      const scaffold = await init(source, options);
      const result = { ...scaffold, variables: [...scaffold.variables.keys()] };
      print(options, result, describeScaffold(scaffold));
    });
}

function parseName(name: string): string {
  if (/^[A-Za-z_][\w-]*$/.test(name)) return name;
  throw new InvalidArgumentError('Expected a letter, and then letters, digits, "_" and "-" only.');
}

function describeScaffold({ config, files, notes, variables }: Scaffold): string {
  const path = /^[\w./-]+$/.test(config) ? config : `'${config.replaceAll("'", "'\\''")}'`;
  const settings = [...variables].map(([name, meaning]) => `  ${name}: ${meaning}`);
  return [
    ['Wrote:', ...files.map((file) => `  ${file}`)],
    notes,
    settings.length > 0 ? ['No secret was written. Set in the environment:', ...settings] : [],
    [
      'Every field now needs a signed-in caller. Next:',
      `  usher serve --config ${path}`,
      `  usher token --config ${path} --sub ada --role ADMIN`,
    ],
    [
      'Then narrow the rules in schema.graphql. To see where to start:',
      `  usher check --config ${path}`,
    ],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
