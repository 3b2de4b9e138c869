import { z } from "zod";

/** Keywords that only narrow or annotate. Strict mode refuses some, and the caller validates the answer anyway. */
const DROPPED = new Set(
  `$schema $id title default examples deprecated readOnly format pattern minLength maxLength minimum maximum
   exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems uniqueItems`.split(/\s+/),
);

const Node = z.strictObject({
  type: z.union([z.string(), z.array(z.string())]).optional(),
  description: z.string().optional(),
  enum: z.array(z.unknown()).optional(),
  const: z.unknown().optional(),
  items: z.unknown().optional(),
  anyOf: z.array(z.unknown()).optional(),
  oneOf: z.array(z.unknown()).optional(),
  properties: z.record(z.string(), z.unknown()).optional(),
  required: z.array(z.string()).optional(),
  additionalProperties: z.literal(false).optional(),
});

type Schema = Record<string, unknown>;

/**
 * The schema in OpenAI's strict subset, where objects are closed and every field is required. A field with a default
 * can simply be required. A schema that cannot be said that way (a truly optional field, a record, a reference)
 * gives `undefined`: the answer then rests on the prompt, rather than on a schema that forces made-up values.
 */
export const strictSchema = (schema: Schema): Schema | undefined =>
  schema.type === "object" ? tighten(schema) : undefined;

function tighten(schema: unknown): Schema | undefined {
  const kept = Object.entries(schema ?? {}).filter(([keyword]) => !DROPPED.has(keyword));
  const node = Node.safeParse(Object.fromEntries(kept)).data;
  if (!node) return undefined;
  const { items, oneOf, anyOf = oneOf, properties, required = [], ...plain } = node;
  if (anyOf) {
    const choices = anyOf.map(tighten);
    return choices.every(Boolean) ? { ...plain, anyOf: choices } : undefined;
  }
  const types = [plain.type ?? []].flat();
  if (types.includes("array")) {
    const item = tighten(items);
    return item && { ...plain, items: item };
  }
  if (!types.includes("object")) return types.length > 0 ? plain : undefined;
  if (!properties) return undefined;
  const fields = Object.entries(properties).map(([name, field]) => {
    const hasValue = required.includes(name) || "default" in Object(field);
    return [name, hasValue ? tighten(field) : undefined] as const;
  });
  if (!fields.every(([, field]) => field)) return undefined;
  return {
    ...plain,
    properties: Object.fromEntries(fields),
    required: Object.keys(properties),
    additionalProperties: false,
  };
}
