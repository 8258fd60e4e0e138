import { z } from 'zod';
import { configIn } from '../server/config';
import { CONFIG_DESCRIPTIONS, type Descriptions } from './config-descriptions';

type Schema = z.core.JSONSchema.JSONSchema;

const VARIABLE_REFERENCE: Schema = { $ref: '#/definitions/variable' };
const VARIABLE: Schema = {
  description: 'Text with a ${NAME}, which start-up takes from the environment.',
  type: 'string',
  pattern: '(^|[^$])\\$\\{[A-Za-z_]\\w*\\}',
};

/** What start-up's validator accepts, without its checks of files and across keys. */
export function configJsonSchema(): Schema {
  const converted = z.toJSONSchema(configIn('.'), {
    target: 'draft-07',
    io: 'input',
    override: adjustPattern,
  });
  return {
    title: "Usher's configuration",
    ...annotate(converted, CONFIG_DESCRIPTIONS),
    definitions: { variable: VARIABLE },
  };
}

/** The conversion forgets a URL's protocols, and that text is trimmed before it is matched. */
function adjustPattern(node: { zodSchema: z.core.$ZodTypes; jsonSchema: Schema }): void {
  const { zodSchema, jsonSchema } = node;
  const { def } = zodSchema._zod;
  if ('protocol' in def && def.protocol instanceof RegExp) {
    delete jsonSchema.format;
    jsonSchema.pattern = def.protocol.source.replace(/\$$/, '://');
  } else if (jsonSchema.pattern && def.checks?.some(({ _zod }) => _zod.def.check === 'overwrite')) {
    jsonSchema.pattern = jsonSchema.pattern.replace(/^\^/, '^\\s*').replace(/\$$/, '\\s*$');
  }
}

/** Describes each key, and lets a variable stand for each single value. */
function annotate(schema: Schema, descriptions: Descriptions): Schema {
  const { anyOf, items, properties, additionalProperties: values } = schema;
  if (anyOf) {
    const forms = anyOf.map((form) => annotate(form, descriptions));
    return { ...schema, anyOf: [...new Set(forms.flatMap((form) => form.anyOf ?? [form]))] };
  }
  if (isSchema(items)) return { ...schema, items: annotate(items, descriptions) };
  if (isSchema(values)) return { ...schema, additionalProperties: annotate(values, descriptions) };
  if (properties) {
    const keys = Object.entries(properties).map(([key, value]): [string, Schema] => {
      const entry = descriptions[key];
      if (!entry || !isSchema(value)) throw new Error(`CONFIG_DESCRIPTIONS lacks "${key}".`);
      const [description, below] = typeof entry === 'string' ? [entry, {}] : entry;
      return [key, { description, ...annotate(value, below) }];
    });
    return { ...schema, properties: Object.fromEntries(keys) };
  }
  const isFreeText = schema.type === 'string' && !schema.pattern && !schema.enum;
  if (isFreeText || schema.type === 'null') return schema;
  const { default: fallback, ...value } = schema;
  return { default: fallback, anyOf: [value, VARIABLE_REFERENCE] };
}

function isSchema(value: Schema['items']): value is Schema {
  return typeof value === 'object' && !Array.isArray(value);
}
