import {
  appendFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Kind, print, type ConstDirectiveNode, type DocumentNode } from 'graphql';
import { SetupError } from '../errors/setup-error';
import { someOf } from '../errors/wording';
import { ensureDevelopmentKey } from '../identity/development-key';
import { separateCredentials, type Credentials } from './credentials';
import { rootsOf } from './elements';
import { linkJsonSchema } from './json-schemas';
import { printRecord, recordPathOf } from './record';
import { fetchServiceSchema, readServiceSchema } from './service/service-schema';
import { configTemplate, FILES, POLICY_TEMPLATE, SCHEMA_HEADER } from './templates';

export interface InitOptions {
  readonly dir: string;
  readonly name: string;
  readonly url?: string;
  readonly header?: readonly string[];
}

export interface Scaffold {
  readonly config: string;
  readonly files: readonly string[];
  readonly notes: readonly string[];
  readonly variables: Credentials['variables'];
}

const TIMEOUT_MS = 60_000;
const REMEDIES = {
  unreachable: 'Start it, or correct the URL.',
  refused: 'If it needs a secret, add --header. Or give init its schema as a file, with --url.',
};
const AUTHENTICATED: ConstDirectiveNode = {
  kind: Kind.DIRECTIVE,
  name: { kind: Kind.NAME, value: 'authenticated' },
};

/** Writes a gateway for the service at a URL, or for the schema in a file. All of it, or nothing. */
export async function init(source: string, options: InitOptions): Promise<Scaffold> {
  const { dir, name, header = [] } = options;
  const isUrl = source.includes('://');
  if (!isUrl && !existsSync(source)) {
    const shown = /[@?]/.test(source) ? 'of that name' : source;
    throw new SetupError(`There is no file ${shown}. A URL starts with http:// or https://.`);
  }
  if (isUrl === (options.url !== undefined)) {
    throw new SetupError(
      isUrl
        ? 'The URL is given twice. --url is for a schema that comes from a file.'
        : `${source} does not say where the service is. Add --url, as in --url http://127.0.0.1:5001/graphql.`,
    );
  }
  const { real, written, variables } = separateCredentials(name, options.url ?? source, header);

  const config = join(dir, FILES.config);
  const policy = join(dir, FILES.policy);
  const schema = join(dir, FILES.schema);
  const record = recordPathOf(schema);
  const links = { config: linkJsonSchema(dir, 'usher'), policy: linkJsonSchema(dir, 'policy') };
  const copies = [...links.config.copies, ...links.policy.copies];
  refuseExisting([config, policy, schema, record, ...copies.map(([file]) => file)]);

  const { document, notes } = isUrl
    ? await fetchServiceSchema(
        { ...real, timeoutMs: TIMEOUT_MS, secrets: Object.values(real.headers) },
        REMEDIES,
      )
    : readServiceSchema(source);
  const files = new Map([
    [config, links.config.comment + configTemplate(name, written)],
    [policy, links.policy.comment + POLICY_TEMPLATE],
    [schema, `${SCHEMA_HEADER}\n${print(requireSignIn(document))}\n`],
    [record, printRecord(document)],
    ...copies,
  ]);
  writeAll(dir, files);
  return { config, files: [...files.keys(), join(dir, FILES.key)], notes, variables };
}

function refuseExisting(files: readonly string[]): void {
  const existing = files.filter((file) => {
    try {
      return lstatSync(file);
    } catch {
      return false;
    }
  });
  if (existing.length === 0) return;
  throw new SetupError(
    `Nothing was written, since that would replace ${someOf(existing)}. ` +
      'Choose another folder with --dir, or update a gateway with "usher pull".',
  );
}

/** A root type gets no rule itself, so that a root field that arrives later has none. */
function requireSignIn(document: DocumentNode): DocumentNode {
  const roots = [...rootsOf(document).values()];
  const guarded = <Node extends { directives?: readonly ConstDirectiveNode[] }>(
    it: Node,
  ): Node => ({
    ...it,
    directives: [...(it.directives ?? []), AUTHENTICATED],
  });
  const definitions = document.definitions.map((node) => {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION) return node;
    const isRoot = roots.includes(node.name.value);
    return isRoot ? { ...node, fields: node.fields?.map(guarded) } : guarded(node);
  });
  return { ...document, definitions };
}

function writeAll(dir: string, files: ReadonlyMap<string, string>): void {
  const written: string[] = [];
  try {
    mkdirSync(dir, { recursive: true });
    for (const [file, text] of files) {
      writeFileSync(file, text, { flag: 'wx' });
      written.push(file);
    }
    ignoreKey(join(dir, '.gitignore'));
    ensureDevelopmentKey(join(dir, FILES.key));
  } catch (cause) {
    for (const file of written) rmSync(file);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SetupError(`Cannot write to ${dir}: ${reason}`, { cause });
  }
}

function ignoreKey(gitignore: string): void {
  const text = existsSync(gitignore) ? readFileSync(gitignore, 'utf8') : '';
  if (text.split(/\r?\n/).includes(FILES.key)) return;
  appendFileSync(gitignore, `${/[^\n]$/.test(text) ? '\n' : ''}${FILES.key}\n`);
}
