import { isObject } from '../dictionaries/parse-json';

/** The part of JSON Schema that our settings use. */
export interface Schema {
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly pattern?: string;
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
}

/** The first thing in which a value departs from a schema, as a sentence. */
export function schemaProblem(value: unknown, schema: Schema, path = ''): string | undefined {
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  const fits =
    (!schema.type || schema.type === type) &&
    (schema.enum?.includes(value) ?? true) &&
    (!schema.pattern || new RegExp(schema.pattern).test(String(value))) &&
    (schema.anyOf?.some((option) => !schemaProblem(value, option)) ?? true);
  if (!fits) return `${path ? `"${path}"` : 'The content'} must be ${expectation(schema)}.`;

  const { items, properties = {}, additionalProperties = true } = schema;
  for (const [name, child] of Object.entries(items || isObject(value) ? (value as object) : {})) {
    const inner = path ? `${path}.${name}` : name;
    const rule = items ?? (Object.hasOwn(properties, name) ? properties[name] : undefined);
    if (!rule && !additionalProperties) {
      return `"${inner}" is not an option. Use one of: ${Object.keys(properties).join(', ')}.`;
    }
    const applied = rule ?? additionalProperties;
    const problem = typeof applied === 'object' && schemaProblem(child, applied, inner);
    if (problem) return problem;
  }
  return undefined;
}

function expectation({ type = '', pattern, anyOf, enum: values }: Schema): string {
  if (anyOf) return anyOf.map(expectation).join(' or ');
  if (values) return values.map((value) => JSON.stringify(value)).join(' or ');
  return `${/^[ao]/.test(type) ? 'an' : 'a'} ${type}${pattern ? ` that matches ${pattern}` : ''}`;
}
