import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import type { Context, CoreOptions, PlatformRole, User } from '../areas';
import { SetupError } from '../errors/setup-error';
import { oneOf } from '../errors/wording';
import { builtIn } from './built-in';
import { jsonOption, print, type OutputOptions } from './output';
import { withCore } from './with-core';

const ROLES: readonly PlatformRole[] = ['USER', 'ADMIN', 'SUPERADMIN'];

interface CreateOptions extends OutputOptions {
  readonly email: string;
  readonly username: string;
  readonly role: PlatformRole;
  readonly passwordStdin?: boolean;
}

export function userCommand(): Command {
  const user = new Command('user').description(
    'Create an account, set its role, or reset its password.',
  );
  user
    .command('create')
    .description('Create an account. Without --password-stdin, it prints a generated password.')
    .requiredOption('--email <address>', 'its email address')
    .requiredOption('--username <name>', 'its username')
    .addOption(new Option('--role <role>', oneOf(ROLES)).default('USER').argParser(parseRole))
    .option('--password-stdin', 'read the password from standard input')
    .addOption(jsonOption())
    .action(create);
  user
    .command('set-role')
    .description("Set an account's platform role. It holds from the next request.")
    .argument('<account>', 'its email address or username')
    .addArgument(new Argument('<role>', oneOf(ROLES)).argParser(parseRole))
    .addOption(jsonOption())
    .action(changeRole);
  user
    .command('reset-link')
    .description("Print a link that sets an account's password, once. It needs no mail server.")
    .argument('<account>', 'its email address or username')
    .addOption(jsonOption())
    .action(printResetLink);
  return user;
}

async function create(options: CreateOptions): Promise<void> {
  const { createAccount, prepareAccount } = builtIn();
  const { email, username, role } = options;
  const generated = options.passwordStdin ? undefined : randomBytes(15).toString('base64url');
  const password = generated ?? (await text(process.stdin)).replace(/\r?\n$/, '');
  const account = await prepareAccount({ email, username, password });

  const user = await act(
    'createAccount',
    { role },
    (context) => createAccount(context, account, { role }),
    // The first admin can be made before any server has run.
    { mustExist: false },
  );
  const created = `Created ${user.username} as ${user.role}.`;
  const message = generated ? `${created} Its password is: ${generated}` : created;
  print(options, { ...summarize(user), password: generated }, message);
}

async function changeRole(
  account: string,
  role: PlatformRole,
  options: OutputOptions,
): Promise<void> {
  const user = await act('setRole', { role }, async (context) =>
    builtIn().setRole(context, await idOf(context, account), role),
  );
  print(options, summarize(user), `${user.username} is now ${user.role}.`);
}

async function printResetLink(account: string, options: OutputOptions): Promise<void> {
  const link = await act('issueResetLink', {}, async (context) =>
    builtIn().issueResetLink(context, await idOf(context, account)),
  );
  print(options, link, `This link works once, until ${link.expiresAt.toISOString()}:\n${link.url}`);
}

function act<Result>(
  operation: string,
  given: Readonly<Record<string, string>>,
  action: (context: Context) => Promise<Result>,
  options?: CoreOptions,
): Promise<Result> {
  const details = { source: 'command line', ...given };
  return withCore(
    ({ services }) => builtIn().actAsOperator(services, { operation, details }, action),
    options,
  );
}

async function idOf({ db }: Context, account: string): Promise<string> {
  const user = await builtIn().findUser(db, account);
  if (!user) throw new SetupError(`No account has the email address or username "${account}".`);
  return user.id;
}

function parseRole(name: string): PlatformRole {
  const role = ROLES.find((known) => known === name.toUpperCase());
  if (!role) throw new InvalidArgumentError(`Expected ${oneOf(ROLES)}.`);
  return role;
}

function summarize({ id, email, username, role }: User): object {
  return { id, email, username, role };
}
