import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { BACKENDS } from "../../src/backends/table.ts";
import { request } from "./call.js";

const launch = (backend, fields, folder = "/call") =>
  BACKENDS[backend].launch(request({ backend, ...fields }), folder, []);

/** All that the CLI is told, less the part that is new each time. */
const told = (...args) => JSON.stringify(launch(...args)).replace(/pawl-[0-9a-f]{8}/g, "pawl");

const BYPASS = { claude: "bypassPermissions", codex: "--dangerously-bypass", gemini: "yolo", opencode: '"--auto"' };

describe.for(Object.keys(BACKENDS))("%s", (backend) => {
  test("nothing widens none or read", () => {
    const extras = fc.record({
      yolo: fc.boolean(),
      commands: fc.array(fc.string()),
      allow: fc.subarray(["Bash", "Write", "mcp__x"]),
    });
    fc.assert(
      fc.property(fc.constantFrom("none", "read"), extras, (access, extra) => {
        expect(told(backend, { access, ...extra })).toBe(told(backend, { access }));
      }),
    );
  });

  test("only yolo skips the permission checks", () => {
    expect(told(backend, { access: "write", allow: ["Bash"] })).not.toContain(BYPASS[backend]);
    expect(told(backend, { access: "write", yolo: true })).toContain(BYPASS[backend]);
  });

  test("a model's name is one argument with its flag, and the prompt is none", () => {
    fc.assert(
      fc.property(fc.string(), (name) => {
        const model = `--yolo${name}`;
        const { args } = launch(backend, { model, prompt: model });
        expect(args.filter((arg) => arg.includes("--yolo"))).toEqual([`--model=${model}`]);
      }),
    );
  });
});

test.for([
  ["claude", "max", ["--effort=max"]],
  ["codex", "xhigh", ['--config=model_reasoning_effort="xhigh"']],
  ["gemini", "high", []],
  ["opencode", "high", ["--variant=high"]],
])("%s takes the effort %s as %j", ([backend, effort, expected]) => {
  expect(launch(backend, { effort }).args.filter((arg) => /effort|variant/.test(arg))).toEqual(expected);
});

test("claude gets a cap that it accepts even when next to nothing is left", () => {
  expect(launch("claude", { maxCostUsd: 1e-9 }).args).toContain("--max-budget-usd=0.000001");
});

const opencodeRules = (fields) => {
  const { agent } = JSON.parse(launch("opencode", { access: "write", ...fields }).env.OPENCODE_CONFIG_CONTENT);
  return Object.values(agent).at(-1).permission;
};

test.for([
  [{ commands: ["a && b"] }, ["a && b *", "a *", "b *"]],
  [{ commands: ['echo "a; rm"'] }, ['echo "a; rm" *']],
  [{ commands: [" "] }, []],
  [{ allow: ["Bash(git commit:*)", "Bash(git add *)", "Bash(make)"] }, ["git commit *", "git add *", "make"]],
  [{ allow: ["Bash(git * main)", "Edit(docs/**)"] }, []],
])("%j grants the commands %j", ([fields, granted]) => {
  const { "*": others, ...rules } = opencodeRules(fields).bash;
  expect([others, Object.keys(rules)]).toEqual(["deny", granted]);
});

test("opencode takes whole tools and MCP rules in its own names", () => {
  const rules = opencodeRules({ allow: ["Bash", "WebFetch", "mcp__db", "mcp__docs__search"] });
  expect(rules).toMatchObject({ bash: { "*": "allow" }, webfetch: "allow", "db_*": "allow", docs_search: "allow" });
});

test("opencode keeps the user's inline settings", () => {
  vi.stubEnv("OPENCODE_CONFIG_CONTENT", '{ "model": "a/b", /* mine */ "agent": { "mine": {} } }');
  onTestFinished(() => vi.unstubAllEnvs());
  const config = JSON.parse(launch("opencode").env.OPENCODE_CONFIG_CONTENT);
  expect(config).toMatchObject({ model: "a/b", agent: { mine: {} } });
});

test("a reader is refused when its limits could not be set", () => {
  expect(launch("gemini", {}, "/state, old/call")).toMatchObject({ kind: "failed" });
  expect(BACKENDS.codex.launch(request(), "/call", { unexpected: true })).toMatchObject({ kind: "failed" });
});

describe("the schema that codex gets", () => {
  const sent = (type) => {
    const text = launch("codex", { schema: z.toJSONSchema(type, { io: "input" }) }).files?.["schema.json"];
    return text && JSON.parse(text);
  };

  test("is closed, requires fields with defaults, and keeps fields that are named like keywords", () => {
    expect(
      sent(z.object({ title: z.string().min(1), tags: z.array(z.object({ default: z.int() })).default([]) })),
    ).toEqual({
      type: "object",
      properties: {
        title: { type: "string" },
        tags: {
          type: "array",
          items: {
            type: "object",
            properties: { default: { type: "integer" } },
            required: ["default"],
            additionalProperties: false,
          },
        },
      },
      required: ["title", "tags"],
      additionalProperties: false,
    });
  });

  test.for([
    ["an optional field", z.object({ a: z.string().optional() })],
    ["a record", z.object({ a: z.record(z.string(), z.string()) })],
    ["a field of any type", z.object({ a: z.unknown() })],
    ["a tuple", z.object({ a: z.tuple([z.string()]) })],
    ["a list at the top", z.array(z.string())],
  ])("is left out for %s", ([, type]) => {
    expect(sent(type)).toBeUndefined();
  });
});
