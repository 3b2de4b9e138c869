#!/usr/bin/env node
// Generated from src/hosts/claude/hook.ts by `npm run generate`. Licences are at the end.
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/platform/errors.ts
var Exit, PawlError, badInput, messageOf, codeOf;
var init_errors = __esm({
  "src/platform/errors.ts"() {
    "use strict";
    Exit = {
      passed: 0,
      refused: 1,
      badInput: 2,
      couldNotRun: 3,
      limit: 4,
      interrupted: 130
    };
    PawlError = class extends Error {
      constructor(exit, message, next) {
        super(message);
        this.exit = exit;
        this.next = next;
      }
      exit;
      next;
    };
    badInput = (cause, next) => new PawlError(Exit.badInput, cause, next);
    messageOf = (error) => error instanceof Error ? error.message : String(error);
    codeOf = (error) => error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
  }
});

// src/platform/places.ts
function stateHome() {
  const { PAWL_HOME, XDG_STATE_HOME } = process.env;
  return import_node_path.default.resolve(PAWL_HOME || import_node_path.default.join(XDG_STATE_HOME || import_node_path.default.join(import_node_os.default.homedir(), ".local", "state"), "pawl"));
}
function projectRoot(cwd) {
  const start = import_node_fs.default.realpathSync.native(cwd);
  for (let folder = start; ; folder = import_node_path.default.dirname(folder)) {
    if (import_node_fs.default.existsSync(import_node_path.default.join(folder, ".git"))) return folder;
    if (folder === import_node_path.default.dirname(folder)) return start;
  }
}
var import_node_fs, import_node_os, import_node_path, userSettingsFile, projectSettingsFile;
var init_places = __esm({
  "src/platform/places.ts"() {
    "use strict";
    import_node_fs = __toESM(require("node:fs"), 1);
    import_node_os = __toESM(require("node:os"), 1);
    import_node_path = __toESM(require("node:path"), 1);
    userSettingsFile = () => import_node_path.default.join(process.env.XDG_CONFIG_HOME || import_node_path.default.join(import_node_os.default.homedir(), ".config"), "pawl", "pawl.json");
    projectSettingsFile = (root) => import_node_path.default.join(root, "pawl.json");
  }
});

// src/hooks/checks/read-only.ts
var read_only_exports = {};
__export(read_only_exports, {
  check: () => check
});
var check;
var init_read_only = __esm({
  "src/hooks/checks/read-only.ts"() {
    "use strict";
    check = async (...args) => (await require("./hook-checks.cjs").CHECKS["read-only.ts"]()).check(...args);
  }
});

// src/platform/files.ts
function ifPresent(operation) {
  try {
    return operation();
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function isInside(folder, file) {
  const relative = relativePath(folder, file);
  return relative !== ".." && !relative.startsWith("../") && !import_node_path2.default.isAbsolute(relative);
}
var import_node_fs2, import_node_path2, listFolder, relativePath;
var init_files = __esm({
  "src/platform/files.ts"() {
    "use strict";
    import_node_fs2 = __toESM(require("node:fs"), 1);
    import_node_path2 = __toESM(require("node:path"), 1);
    init_errors();
    listFolder = (folder) => ifPresent(() => import_node_fs2.default.readdirSync(folder)) ?? [];
    relativePath = (from, to) => import_node_path2.default.relative(from, to).split(import_node_path2.default.sep).join("/");
  }
});

// src/hooks/checks/commit-quality.ts
var commit_quality_exports = {};
__export(commit_quality_exports, {
  check: () => check2
});
var check2;
var init_commit_quality = __esm({
  "src/hooks/checks/commit-quality.ts"() {
    "use strict";
    check2 = async (...args) => (await require("./hook-checks.cjs").CHECKS["commit-quality.ts"]()).check(...args);
  }
});

// src/hooks/checks/large-file.ts
var large_file_exports = {};
__export(large_file_exports, {
  check: () => check3
});
var check3;
var init_large_file = __esm({
  "src/hooks/checks/large-file.ts"() {
    "use strict";
    check3 = async (...args) => (await require("./hook-checks.cjs").CHECKS["large-file.ts"]()).check(...args);
  }
});

// src/hooks/checks/doc-file-warning.ts
var doc_file_warning_exports = {};
__export(doc_file_warning_exports, {
  check: () => check4
});
var check4;
var init_doc_file_warning = __esm({
  "src/hooks/checks/doc-file-warning.ts"() {
    "use strict";
    check4 = async (...args) => (await require("./hook-checks.cjs").CHECKS["doc-file-warning.ts"]()).check(...args);
  }
});

// src/hooks/checks/missing-test.ts
var missing_test_exports = {};
__export(missing_test_exports, {
  check: () => check5
});
var check5;
var init_missing_test = __esm({
  "src/hooks/checks/missing-test.ts"() {
    "use strict";
    check5 = async (...args) => (await require("./hook-checks.cjs").CHECKS["missing-test.ts"]()).check(...args);
  }
});

// src/hooks/checks/suggest-compact.ts
var suggest_compact_exports = {};
__export(suggest_compact_exports, {
  check: () => check6
});
var check6;
var init_suggest_compact = __esm({
  "src/hooks/checks/suggest-compact.ts"() {
    "use strict";
    check6 = async (...args) => (await require("./hook-checks.cjs").CHECKS["suggest-compact.ts"]()).check(...args);
  }
});

// src/hooks/checks/console-warn.ts
var console_warn_exports = {};
__export(console_warn_exports, {
  check: () => check7
});
var check7;
var init_console_warn = __esm({
  "src/hooks/checks/console-warn.ts"() {
    "use strict";
    check7 = async (...args) => (await require("./hook-checks.cjs").CHECKS["console-warn.ts"]()).check(...args);
  }
});

// src/hooks/checks/todo.ts
var todo_exports = {};
__export(todo_exports, {
  check: () => check8
});
var check8;
var init_todo = __esm({
  "src/hooks/checks/todo.ts"() {
    "use strict";
    check8 = async (...args) => (await require("./hook-checks.cjs").CHECKS["todo.ts"]()).check(...args);
  }
});

// src/hooks/checks/format.ts
var format_exports = {};
__export(format_exports, {
  check: () => check9
});
var check9;
var init_format = __esm({
  "src/hooks/checks/format.ts"() {
    "use strict";
    check9 = async (...args) => (await require("./hook-checks.cjs").CHECKS["format.ts"]()).check(...args);
  }
});

// src/hooks/checks/quality-gate.ts
var quality_gate_exports = {};
__export(quality_gate_exports, {
  check: () => check10
});
var check10;
var init_quality_gate = __esm({
  "src/hooks/checks/quality-gate.ts"() {
    "use strict";
    check10 = async (...args) => (await require("./hook-checks.cjs").CHECKS["quality-gate.ts"]()).check(...args);
  }
});

// src/hooks/checks/typecheck.ts
var typecheck_exports = {};
__export(typecheck_exports, {
  check: () => check11
});
var check11;
var init_typecheck = __esm({
  "src/hooks/checks/typecheck.ts"() {
    "use strict";
    check11 = async (...args) => (await require("./hook-checks.cjs").CHECKS["typecheck.ts"]()).check(...args);
  }
});

// src/hooks/checks/rules.ts
var rules_exports = {};
__export(rules_exports, {
  check: () => check12
});
var check12;
var init_rules = __esm({
  "src/hooks/checks/rules.ts"() {
    "use strict";
    check12 = async (...args) => (await require("./hook-checks.cjs").CHECKS["rules.ts"]()).check(...args);
  }
});

// src/hooks/checks/console-audit.ts
var console_audit_exports = {};
__export(console_audit_exports, {
  check: () => check13
});
var check13;
var init_console_audit = __esm({
  "src/hooks/checks/console-audit.ts"() {
    "use strict";
    check13 = async (...args) => (await require("./hook-checks.cjs").CHECKS["console-audit.ts"]()).check(...args);
  }
});

// src/hooks/checks/security-monitor.ts
var security_monitor_exports = {};
__export(security_monitor_exports, {
  check: () => check14
});
var check14;
var init_security_monitor = __esm({
  "src/hooks/checks/security-monitor.ts"() {
    "use strict";
    check14 = async (...args) => (await require("./hook-checks.cjs").CHECKS["security-monitor.ts"]()).check(...args);
  }
});

// src/hooks/checks/pr-logger.ts
var pr_logger_exports = {};
__export(pr_logger_exports, {
  check: () => check15
});
var check15;
var init_pr_logger = __esm({
  "src/hooks/checks/pr-logger.ts"() {
    "use strict";
    check15 = async (...args) => (await require("./hook-checks.cjs").CHECKS["pr-logger.ts"]()).check(...args);
  }
});

// src/hooks/checks/build-analysis.ts
var build_analysis_exports = {};
__export(build_analysis_exports, {
  check: () => check16
});
var check16;
var init_build_analysis = __esm({
  "src/hooks/checks/build-analysis.ts"() {
    "use strict";
    check16 = async (...args) => (await require("./hook-checks.cjs").CHECKS["build-analysis.ts"]()).check(...args);
  }
});

// src/hooks/checks/session-start.ts
var session_start_exports = {};
__export(session_start_exports, {
  check: () => check17
});
var check17;
var init_session_start = __esm({
  "src/hooks/checks/session-start.ts"() {
    "use strict";
    check17 = async (...args) => (await require("./hook-checks.cjs").CHECKS["session-start.ts"]()).check(...args);
  }
});

// src/hooks/checks/session-summary.ts
var session_summary_exports = {};
__export(session_summary_exports, {
  check: () => check18
});
var check18;
var init_session_summary = __esm({
  "src/hooks/checks/session-summary.ts"() {
    "use strict";
    check18 = async (...args) => (await require("./hook-checks.cjs").CHECKS["session-summary.ts"]()).check(...args);
  }
});

// src/hooks/checks/cost-tracker.ts
var cost_tracker_exports = {};
__export(cost_tracker_exports, {
  check: () => check19
});
var check19;
var init_cost_tracker = __esm({
  "src/hooks/checks/cost-tracker.ts"() {
    "use strict";
    check19 = async (...args) => (await require("./hook-checks.cjs").CHECKS["cost-tracker.ts"]()).check(...args);
  }
});

// src/hooks/checks/patterns.ts
var patterns_exports = {};
__export(patterns_exports, {
  check: () => check20
});
var check20;
var init_patterns = __esm({
  "src/hooks/checks/patterns.ts"() {
    "use strict";
    check20 = async (...args) => (await require("./hook-checks.cjs").CHECKS["patterns.ts"]()).check(...args);
  }
});

// src/hooks/checks/desktop-notify.ts
var desktop_notify_exports = {};
__export(desktop_notify_exports, {
  check: () => check21
});
var check21;
var init_desktop_notify = __esm({
  "src/hooks/checks/desktop-notify.ts"() {
    "use strict";
    check21 = async (...args) => (await require("./hook-checks.cjs").CHECKS["desktop-notify.ts"]()).check(...args);
  }
});

// src/hooks/checks/destructive.ts
var destructive_exports = {};
__export(destructive_exports, {
  check: () => check22
});
var check22;
var init_destructive = __esm({
  "src/hooks/checks/destructive.ts"() {
    "use strict";
    check22 = async (...args) => (await require("./hook-shell.cjs").CHECKS["destructive.ts"]()).check(...args);
  }
});

// src/hooks/checks/review-gate.ts
var review_gate_exports = {};
__export(review_gate_exports, {
  check: () => check23
});
var check23;
var init_review_gate = __esm({
  "src/hooks/checks/review-gate.ts"() {
    "use strict";
    check23 = async (...args) => (await require("./hook-shell.cjs").CHECKS["review-gate.ts"]()).check(...args);
  }
});

// src/hooks/checks/dev-server.ts
var dev_server_exports = {};
__export(dev_server_exports, {
  check: () => check24
});
var check24;
var init_dev_server = __esm({
  "src/hooks/checks/dev-server.ts"() {
    "use strict";
    check24 = async (...args) => (await require("./hook-shell.cjs").CHECKS["dev-server.ts"]()).check(...args);
  }
});

// src/hooks/checks/tmux-reminder.ts
var tmux_reminder_exports = {};
__export(tmux_reminder_exports, {
  check: () => check25
});
var check25;
var init_tmux_reminder = __esm({
  "src/hooks/checks/tmux-reminder.ts"() {
    "use strict";
    check25 = async (...args) => (await require("./hook-shell.cjs").CHECKS["tmux-reminder.ts"]()).check(...args);
  }
});

// src/hooks/checks/git-push-reminder.ts
var git_push_reminder_exports = {};
__export(git_push_reminder_exports, {
  check: () => check26
});
var check26;
var init_git_push_reminder = __esm({
  "src/hooks/checks/git-push-reminder.ts"() {
    "use strict";
    check26 = async (...args) => (await require("./hook-shell.cjs").CHECKS["git-push-reminder.ts"]()).check(...args);
  }
});

// src/hooks/checks/continuation.ts
var continuation_exports = {};
__export(continuation_exports, {
  check: () => check27
});
var check27;
var init_continuation = __esm({
  "src/hooks/checks/continuation.ts"() {
    "use strict";
    check27 = async (...args) => (await require("./hook-work.cjs").CHECKS["continuation.ts"]()).check(...args);
  }
});

// src/hooks/checks/verify-delegation.ts
var verify_delegation_exports = {};
__export(verify_delegation_exports, {
  check: () => check28
});
var check28;
var init_verify_delegation = __esm({
  "src/hooks/checks/verify-delegation.ts"() {
    "use strict";
    check28 = async (...args) => (await require("./hook-checks.cjs").CHECKS["verify-delegation.ts"]()).check(...args);
  }
});

// src/hooks/checks/orchestrator-edit.ts
var orchestrator_edit_exports = {};
__export(orchestrator_edit_exports, {
  check: () => check29
});
var check29;
var init_orchestrator_edit = __esm({
  "src/hooks/checks/orchestrator-edit.ts"() {
    "use strict";
    check29 = async (...args) => (await require("./hook-checks.cjs").CHECKS["orchestrator-edit.ts"]()).check(...args);
  }
});

// node_modules/zod/v4/core/util.js
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values = Object.entries(entries).filter(([k, _]) => numericValues.indexOf(+k) === -1).map(([_, v]) => v);
  return values;
}
function jsonStringifyReplacer(_, value) {
  if (typeof value === "bigint")
    return value.toString();
  return value;
}
function cached(getter) {
  return new Cached(getter);
}
function cleanRegex(source) {
  const start = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start, end);
}
function assignProp(target, prop, value) {
  Object.defineProperty(target, prop, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
function isObject(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function escapeRegex(str) {
  return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function clone(inst, def, params) {
  const cl = new inst._zod.constr(def ?? inst._zod.def);
  if (!def || params?.parent)
    cl._zod.parent = inst;
  return cl;
}
function normalizeParams(_params) {
  const params = _params;
  if (!params)
    return {};
  if (typeof params === "string")
    return { error: () => params };
  if (params?.message !== void 0) {
    if (params?.error !== void 0)
      throw new Error("Cannot specify both `message` and `error` params");
    params.error = params.message;
  }
  delete params.message;
  if (typeof params.error === "string")
    return { ...params, error: () => params.error };
  return params;
}
function optionalKeys(shape) {
  return Object.keys(shape).filter((k) => {
    return shape[k]._zod.optin !== void 0 && shape[k]._zod.optout === "optional";
  });
}
function aborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path6, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path6);
    return iss;
  });
}
function unwrapMessage(message) {
  return typeof message === "string" ? message : message?.message;
}
function sizeCaps(defChecks) {
  const caps = [];
  for (const ch of defChecks ?? []) {
    const d = ch._zod.def;
    if (!/_(length|size)$|_equals$/.test(d.check))
      break;
    const max = d.maximum ?? d.length ?? d.size;
    if (max >= 0)
      caps.push([max, ch]);
  }
  return caps;
}
function attachSchema(issues, start, inst) {
  var _a3;
  for (let i = start; i < issues.length; i++) {
    (_a3 = issues[i]).schema ?? (_a3.schema = inst);
  }
}
function finalizeIssue(iss, ctx, config2) {
  var _a3;
  const traits = iss.inst?._zod?.traits;
  if (traits?.has("$ZodType")) {
    if (traits.has("$ZodCheck"))
      (_a3 = iss).schema ?? (_a3.schema = iss.inst);
    else
      iss.schema = iss.inst;
  }
  const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : void 0;
  const message = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k of Object.keys(iss)) {
    if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
      continue;
    full[k] = iss[k];
  }
  full.path ?? (full.path = []);
  full.message = message;
  if (ctx?.reportInput) {
    full.input = iss.input;
  }
  return full;
}
function members(proto, table) {
  for (const key in table) {
    const desc = Object.getOwnPropertyDescriptor(table, key);
    if (desc.get)
      Object.defineProperty(proto, key, { ...desc, enumerable: false });
    else
      defineBound(proto, key, desc.value);
  }
}
function own(inst, key, value, enumerable = true) {
  Object.defineProperty(inst, key, { configurable: true, writable: true, enumerable, value });
  return value;
}
function hide(inst, key, value) {
  return own(inst, key, value, false);
}
function defineBound(proto, key, fn) {
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      return this == null ? fn : own(this, key, fn.bind(this));
    },
    set(value) {
      own(this, key, value);
    }
  });
}
function claim(inst, sentinel) {
  const proto = Object.getPrototypeOf(inst);
  return sentinel in proto ? void 0 : proto;
}
function defineLazyInternal(inst, key, compute) {
  const proto = Object.getPrototypeOf(inst._zod);
  if (key in proto && installing !== inst._zod) {
    installing = void 0;
    return;
  }
  installing = inst._zod;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      Object.defineProperty(this, key, breaker);
      const outer = broke;
      broke = false;
      try {
        const value = compute(this);
        if (broke)
          delete this[key];
        else
          Object.defineProperty(this, key, { configurable: true, writable: true, value });
        broke = broke || outer;
        return value;
      } catch (err) {
        delete this[key];
        broke = broke || outer;
        throw err;
      }
    },
    set(value) {
      Object.defineProperty(this, key, { configurable: true, writable: true, value });
    }
  });
}
function installLazyProp(inst, key, make, enumerable) {
  const proto = claim(inst, key);
  if (!proto)
    return;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      const desc = { configurable: true, writable: true, enumerable, value: void 0 };
      Object.defineProperty(this, key, desc);
      desc.value = make(this);
      Object.defineProperty(this, key, desc);
      return desc.value;
    },
    set(value) {
      Object.defineProperty(this, key, { configurable: true, writable: true, enumerable, value });
    }
  });
}
var Cached, captureStackTrace, propertyKeyTypes, installing, broke, breaker;
var init_util = __esm({
  "node_modules/zod/v4/core/util.js"() {
    Cached = class {
      constructor(getter) {
        this._getter = getter;
        this._value = void 0;
      }
      get value() {
        const getter = this._getter;
        if (getter !== void 0) {
          this._value = getter();
          this._getter = void 0;
        }
        return this._value;
      }
    };
    captureStackTrace = "captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => {
    };
    propertyKeyTypes = /* @__PURE__ */ new Set(["string", "number", "symbol"]);
    broke = false;
    breaker = {
      configurable: true,
      get() {
        broke = true;
        return void 0;
      }
    };
  }
});

// node_modules/zod/v4/core/core.js
function newError(Definition) {
  const E = _E;
  if (E) {
    const saved = E.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E.stackTraceLimit = saved;
      }
    }
  }
  return new Definition();
}
// @__NO_SIDE_EFFECTS__
function $constructor(name, initializer2, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name)) {
      return;
    }
    inst._zod.traits.add(name);
    initializer2(inst, def);
    if (initialized) {
      const own2 = Object.getPrototypeOf(inst);
      const ctorProto = inst._zod.constr.prototype;
      let up = own2;
      while (up && up !== ctorProto)
        up = Object.getPrototypeOf(up);
      const target = up ?? own2;
      if (!initialized.has(target)) {
        initialized.add(target);
        members(target, protoMembers);
      }
    }
    const proto2 = _.prototype;
    for (const k in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k))
        continue;
      if (!(k in inst)) {
        inst[k] = proto2[k].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn of deferred) {
        fn();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_, "init", { value: init });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_, "name", { value: name });
  return _;
}
function config(newConfig) {
  if (newConfig)
    Object.assign(globalConfig, newConfig);
  return globalConfig;
}
var _a, _zodDesc, _E, $ZodAsyncError, globalConfig;
var init_core = __esm({
  "node_modules/zod/v4/core/core.js"() {
    init_util();
    _zodDesc = { value: void 0, enumerable: false };
    _E = "captureStackTrace" in Error ? Error : null;
    $ZodAsyncError = class extends Error {
      constructor() {
        super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
      }
    };
    (_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
    globalConfig = globalThis.__zod_globalConfig;
  }
});

// node_modules/zod/v4/core/errors.js
function _getMessage() {
  const internals = this._zod;
  internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
  return internals.message;
}
function _setMessage(value) {
  this._zod.message = value;
}
var _messageDesc, _issuesDesc, _installedToString, initializer, $ZodError, $ZodRealError;
var init_errors2 = __esm({
  "node_modules/zod/v4/core/errors.js"() {
    init_core();
    init_util();
    _messageDesc = {
      get: _getMessage,
      set: _setMessage,
      enumerable: true,
      configurable: true
    };
    _issuesDesc = { value: void 0, enumerable: false };
    _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
    initializer = (inst, def) => {
      inst.name = "$ZodError";
      _issuesDesc.value = def;
      Object.defineProperty(inst, "issues", _issuesDesc);
      _issuesDesc.value = void 0;
      Object.defineProperty(inst, "message", _messageDesc);
      const proto = Object.getPrototypeOf(inst);
      if (!_installedToString.has(proto)) {
        _installedToString.add(proto);
        Object.defineProperty(proto, "toString", {
          configurable: true,
          enumerable: false,
          get() {
            const value = () => this.message;
            Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
            return value;
          },
          set(value) {
            Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
          }
        });
      }
    };
    $ZodError = $constructor("$ZodError", initializer);
    $ZodRealError = $constructor("$ZodError", initializer, void 0, {
      Parent: Error
    });
  }
});

// node_modules/zod/v4/core/parse.js
function failure(Err, issues, ctx) {
  let error;
  return {
    success: false,
    get error() {
      if (!error) {
        error = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
        issues = void 0;
        ctx = void 0;
      }
      return error;
    },
    set error(e) {
      error = e;
      issues = void 0;
      ctx = void 0;
    }
  };
}
var _parse, parse, _parseAsync, parseAsync, _safeParse, safeParse, _safeParseAsync, safeParseAsync;
var init_parse = __esm({
  "node_modules/zod/v4/core/parse.js"() {
    init_core();
    init_errors2();
    init_util();
    _parse = (_Err) => {
      const fn = (schema, value, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
        const result = schema._zod.run({ value, issues: [] }, ctx);
        if (result instanceof Promise) {
          throw new $ZodAsyncError();
        }
        if (result.issues.length) {
          const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, _params?.callee ?? fn);
          throw e;
        }
        return result.value;
      };
      return fn;
    };
    parse = /* @__PURE__ */ _parse($ZodRealError);
    _parseAsync = (_Err) => {
      const fn = async (schema, value, _ctx, params) => {
        const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
        let result = schema._zod.run({ value, issues: [] }, ctx);
        if (result instanceof Promise)
          result = await result;
        if (result.issues.length) {
          const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, params?.callee ?? fn);
          throw e;
        }
        return result.value;
      };
      return fn;
    };
    parseAsync = /* @__PURE__ */ _parseAsync($ZodRealError);
    _safeParse = (_Err) => (schema, value, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
      const result = schema._zod.run({ value, issues: [] }, ctx);
      if (result instanceof Promise) {
        throw new $ZodAsyncError();
      }
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    safeParse = /* @__PURE__ */ _safeParse($ZodRealError);
    _safeParseAsync = (_Err) => async (schema, value, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
      let result = schema._zod.run({ value, issues: [] }, ctx);
      if (result instanceof Promise)
        result = await result;
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    safeParseAsync = /* @__PURE__ */ _safeParseAsync($ZodRealError);
  }
});

// node_modules/zod/v4/core/regexes.js
var anyString;
var init_regexes = __esm({
  "node_modules/zod/v4/core/regexes.js"() {
    anyString = /^[\s\S]{0,}$/;
  }
});

// node_modules/zod/v4/core/checks.js
var $ZodCheck;
var init_checks = __esm({
  "node_modules/zod/v4/core/checks.js"() {
    init_core();
    $ZodCheck = /* @__PURE__ */ $constructor("$ZodCheck", (inst, def) => {
      var _a3;
      inst._zod ?? (inst._zod = {});
      inst._zod.def = def;
      (_a3 = inst._zod).onattach ?? (_a3.onattach = []);
    });
  }
});

// node_modules/zod/v4/core/doc.js
var init_doc = __esm({
  "node_modules/zod/v4/core/doc.js"() {
  }
});

// node_modules/zod/v4/core/versions.js
var version;
var init_versions = __esm({
  "node_modules/zod/v4/core/versions.js"() {
    version = {
      major: 4,
      minor: 6,
      patch: 7
    };
  }
});

// node_modules/zod/v4/core/schemas.js
async function validateAsync(inst, value) {
  const ctx = { async: true };
  return toStandardResult(await inst._zod.run({ value, issues: [] }, ctx), ctx);
}
function standardProps(inst) {
  return {
    validate: (value) => {
      const ctx = { async: false };
      try {
        const r = inst._zod.run({ value, issues: [] }, ctx);
        if (!(r instanceof Promise))
          return toStandardResult(r, ctx);
      } catch (_) {
      }
      return validateAsync(inst, value);
    },
    vendor: "zod",
    version: 1
  };
}
function capSize(inst, size) {
  const caps = sizeCaps(inst._zod.def.checks);
  if (!caps.length)
    return;
  const cap = Math.min(...caps.map((c) => c[0]));
  const parse3 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max && ch._zod.def.when(payload)) {
          const start = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start].continue = false;
          attachSchema(payload.issues, start, inst);
          return payload;
        }
      }
    }
    return parse3(payload, ctx);
  };
}
function handleArrayResult(result, final, index) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index, result.issues));
  }
  final.value[index] = result.value;
}
function handlePropertyResult(result, final, key, input, optin, optout) {
  const isPresent = key in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key, result.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key]
      });
    }
    return;
  }
  if (result.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key] = void 0;
    }
  } else {
    final.value[key] = result.value;
  }
}
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k of allKeys) {
    if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
    }
  }
  const okeys = optionalKeys(def.shape);
  return {
    ...def,
    allKeys,
    symbolKeys,
    // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
    keySet: new Set(keys),
    numKeys: keys.length,
    optionalKeys: new Set(okeys)
  };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
  const unrecognized = [];
  const keySet = def.keySet;
  const _catchall = def.catchall._zod;
  const t = _catchall.def.type;
  const optin = _catchall.optin;
  const optout = _catchall.optout;
  let seen = 0;
  for (const key in input) {
    if (abortEarly && payload.issues.length !== seen) {
      if (aborted(payload, seen))
        break;
      seen = payload.issues.length;
    }
    if (keySet.has(key))
      continue;
    if (key === "__proto__") {
      if (t === "never")
        unrecognized.push(key);
      continue;
    }
    if (t === "never") {
      unrecognized.push(key);
      continue;
    }
    const r = _catchall.run({ value: input[key], issues: [] }, ctx);
    if (r instanceof Promise) {
      proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
    } else {
      handlePropertyResult(r, payload, key, input, optin, optout);
    }
  }
  if (unrecognized.length) {
    payload.issues.push({
      code: "unrecognized_keys",
      keys: unrecognized,
      input,
      inst,
      // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
      continue: true
    });
  }
  if (!proms.length)
    return payload;
  return Promise.all(proms).then(() => {
    return payload;
  });
}
function handleOptionalResult(payload, result) {
  payload.value = result.issues.length ? void 0 : result.value;
  return payload;
}
var $ZodType, toStandardResult, $ZodString, $ZodNever, arraySize, $ZodArray, NO_SYMBOL_KEYS, $ZodObject, $ZodEnum, $ZodOptional;
var init_schemas = __esm({
  "node_modules/zod/v4/core/schemas.js"() {
    init_core();
    init_regexes();
    init_util();
    init_versions();
    init_util();
    $ZodType = /* @__PURE__ */ $constructor("$ZodType", (inst, def) => {
      var _a3;
      inst ?? (inst = {});
      inst._zod.def = def;
      inst._zod.bag = inst._zod.bag || {};
      inst._zod.version = version;
      const defChecks = inst._zod.def.checks;
      const checks = inst._zod.traits.has("$ZodCheck") ? [inst, ...defChecks ?? []] : defChecks?.length ? [...defChecks] : [];
      for (const ch of checks) {
        for (const fn of ch._zod.onattach) {
          fn(inst);
        }
      }
      if (checks.length === 0) {
        (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
        inst._zod.deferred?.push(() => {
          inst._zod.run = inst._zod.parse;
        });
      } else {
        const runChecks = (payload, checks2, ctx) => {
          if (payload.memo)
            return payload;
          let isAborted = aborted(payload);
          let asyncResult;
          for (const ch of checks2) {
            if (ch._zod.def.when) {
              if (explicitlyAborted(payload))
                continue;
              const shouldRun = ch._zod.def.when(payload);
              if (!shouldRun)
                continue;
            } else if (isAborted) {
              continue;
            }
            const currLen = payload.issues.length;
            const _ = ch._zod.check(payload);
            if (_ instanceof Promise && ctx?.async === false) {
              throw new $ZodAsyncError();
            }
            if (asyncResult || _ instanceof Promise) {
              asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
                await _;
                const nextLen = payload.issues.length;
                if (nextLen === currLen)
                  return;
                attachSchema(payload.issues, currLen, inst);
                if (!isAborted)
                  isAborted = aborted(payload, currLen);
              });
            } else {
              const nextLen = payload.issues.length;
              if (nextLen === currLen)
                continue;
              attachSchema(payload.issues, currLen, inst);
              if (!isAborted)
                isAborted = aborted(payload, currLen);
            }
          }
          if (asyncResult) {
            return asyncResult.then(() => {
              return payload;
            });
          }
          return payload;
        };
        const handleCanaryResult = (canary, payload, ctx) => {
          if (aborted(canary)) {
            canary.aborted = true;
            return canary;
          }
          const checkResult = runChecks(payload, checks, ctx);
          if (checkResult instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return checkResult.then((checkResult2) => inst._zod.parse(checkResult2, ctx));
          }
          return inst._zod.parse(checkResult, ctx);
        };
        inst._zod.run = (payload, ctx) => {
          if (ctx.skipChecks) {
            return inst._zod.parse(payload, ctx);
          }
          if (ctx.direction === "backward") {
            const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
            if (canary instanceof Promise) {
              return canary.then((canary2) => {
                return handleCanaryResult(canary2, payload, ctx);
              });
            }
            return handleCanaryResult(canary, payload, ctx);
          }
          const result = inst._zod.parse(payload, ctx);
          if (result instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return result.then((result2) => runChecks(result2, checks, ctx));
          }
          return runChecks(result, checks, ctx);
        };
      }
    }, {
      // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
      get "~standard"() {
        return hide(this, "~standard", standardProps(this));
      },
      set "~standard"(value) {
        own(this, "~standard", value);
      }
    });
    toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
    $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = def.pattern ?? anyString;
      inst._zod.parse = (payload, _) => {
        if (def.coerce)
          try {
            payload.value = String(payload.value);
          } catch (_2) {
          }
        if (typeof payload.value === "string")
          return payload;
        payload.issues.push({
          expected: "string",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    $ZodNever = /* @__PURE__ */ $constructor("$ZodNever", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload, _ctx) => {
        payload.issues.push({
          expected: "never",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    arraySize = (input) => Array.isArray(input) ? input.length : -1;
    $ZodArray = /* @__PURE__ */ $constructor("$ZodArray", (inst, def) => {
      $ZodType.init(inst, def);
      const memo = globalConfig.memoizer;
      memo?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
          payload.issues.push({
            expected: "array",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
        const proms = [];
        const abortEarly = ctx?.abortEarly;
        for (let i = 0; i < input.length; i++) {
          const item = input[i];
          const result = def.element._zod.run({
            value: item,
            issues: []
          }, ctx);
          if (result instanceof Promise) {
            proms.push(result.then((result2) => handleArrayResult(result2, payload, i)));
          } else {
            handleArrayResult(result, payload, i);
            if (abortEarly && result.issues.length !== 0 && aborted(result))
              break;
          }
        }
        if (proms.length) {
          return Promise.all(proms).then(() => payload);
        }
        return payload;
      };
      capSize(inst, arraySize);
    });
    NO_SYMBOL_KEYS = [];
    $ZodObject = /* @__PURE__ */ $constructor("$ZodObject", (inst, def) => {
      $ZodType.init(inst, def);
      const desc = Object.getOwnPropertyDescriptor(def, "shape");
      const sh = desc?.get ? desc.get.raw : def.shape ?? {};
      if (sh) {
        const get = () => {
          const newSh = { ...sh };
          Object.defineProperty(def, "shape", { value: newSh });
          get.raw = newSh;
          return newSh;
        };
        get.raw = sh;
        Object.defineProperty(def, "shape", { get });
      }
      const _normalized = cached(() => normalizeDef(def));
      defineLazyInternal(inst, "propValues", (zod) => {
        const shape = zod.def.shape;
        const propValues = {};
        for (const key in shape) {
          const field = shape[key]._zod;
          if (field.values) {
            if (!Object.prototype.hasOwnProperty.call(propValues, key)) {
              assignProp(propValues, key, /* @__PURE__ */ new Set());
            }
            for (const v of field.values)
              propValues[key].add(v);
            if (field.optin !== void 0)
              propValues[key].add(void 0);
          }
        }
        return propValues;
      });
      const isObject2 = isObject;
      const catchall = def.catchall;
      let value;
      const memo = globalConfig.memoizer;
      memo?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        value ?? (value = _normalized.value);
        const input = payload.value;
        if (!isObject2(input)) {
          payload.issues.push({
            expected: "object",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
        const proms = [];
        const shape = value.shape;
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const key of value.allKeys) {
          if (abortEarly && payload.issues.length !== seen) {
            if (aborted(payload, seen))
              break;
            seen = payload.issues.length;
          }
          if (key === "__proto__")
            continue;
          const el = shape[key];
          const optin = el._zod.optin;
          const optout = el._zod.optout;
          const r = el._zod.run({ value: input[key], issues: [] }, ctx);
          if (r instanceof Promise) {
            proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
          } else {
            handlePropertyResult(r, payload, key, input, optin, optout);
          }
        }
        if (!catchall) {
          return proms.length ? Promise.all(proms).then(() => payload) : payload;
        }
        return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
      };
    });
    $ZodEnum = /* @__PURE__ */ $constructor("$ZodEnum", (inst, def) => {
      $ZodType.init(inst, def);
      const values = getEnumValues(def.entries);
      const valuesSet = new Set(values);
      inst._zod.values = valuesSet;
      defineLazyInternal(inst, "pattern", (zod) => {
        const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
        return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
      });
      inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (valuesSet.has(input)) {
          return payload;
        }
        payload.issues.push({
          code: "invalid_value",
          values,
          input,
          inst
        });
        return payload;
      };
    });
    $ZodOptional = /* @__PURE__ */ $constructor("$ZodOptional", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
      inst._zod.optout = "optional";
      defineLazyInternal(inst, "values", (zod) => {
        const values = zod.def.innerType._zod.values;
        return values ? /* @__PURE__ */ new Set([...values, void 0]) : void 0;
      });
      defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : void 0;
      });
      inst._zod.parse = (payload, ctx) => {
        if (payload.value === void 0) {
          if (def.innerType._zod.optin !== "defaulted")
            return payload;
          const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
          if (result instanceof Promise)
            return result.then((result2) => handleOptionalResult(payload, result2));
          return handleOptionalResult(payload, result);
        }
        return def.innerType._zod.run(payload, ctx);
      };
    });
  }
});

// node_modules/zod/v4/core/memoizer.js
var init_memoizer = __esm({
  "node_modules/zod/v4/core/memoizer.js"() {
  }
});

// node_modules/zod/v4/locales/index.js
var init_locales = __esm({
  "node_modules/zod/v4/locales/index.js"() {
  }
});

// node_modules/zod/v4/core/registries.js
function registry() {
  return new $ZodRegistry();
}
var _a2, $ZodRegistry, globalRegistry;
var init_registries = __esm({
  "node_modules/zod/v4/core/registries.js"() {
    $ZodRegistry = class {
      constructor() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
      }
      add(schema, ..._meta) {
        const meta2 = _meta[0];
        this._map.set(schema, meta2);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.set(meta2.id, schema);
        }
        return this;
      }
      clear() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
        return this;
      }
      remove(schema) {
        const meta2 = this._map.get(schema);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.delete(meta2.id);
        }
        this._map.delete(schema);
        return this;
      }
      get(schema) {
        const p = schema._zod.parent;
        if (p) {
          const pm = { ...this.get(p) ?? {} };
          delete pm.id;
          const f = { ...pm, ...this._map.get(schema) };
          return Object.keys(f).length ? f : void 0;
        }
        return this._map.get(schema);
      }
      has(schema) {
        return this._map.has(schema);
      }
    };
    (_a2 = globalThis).__zod_globalRegistry ?? (_a2.__zod_globalRegistry = registry());
    globalRegistry = globalThis.__zod_globalRegistry;
  }
});

// node_modules/zod/v4/core/compile.js
var init_compile = __esm({
  "node_modules/zod/v4/core/compile.js"() {
  }
});

// node_modules/zod/v4/core/api.js
function snapshotChecks(def) {
  if (def.checks)
    def.checks = [...def.checks];
  return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class, params) {
  return new Class(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _never(Class, params) {
  return new Class({
    type: "never",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function describe(description) {
  const ch = new $ZodCheck({ check: "describe" });
  ch._zod.onattach = [
    (inst) => {
      const existing = globalRegistry.get(inst) ?? {};
      globalRegistry.add(inst, { ...existing, description });
    }
  ];
  ch._zod.check = () => {
  };
  return ch;
}
var init_api = __esm({
  "node_modules/zod/v4/core/api.js"() {
    init_checks();
    init_registries();
    init_util();
  }
});

// node_modules/zod/v4/core/to-json-schema.js
var init_to_json_schema = __esm({
  "node_modules/zod/v4/core/to-json-schema.js"() {
  }
});

// node_modules/zod/v4/core/json-schema.js
var init_json_schema = __esm({
  "node_modules/zod/v4/core/json-schema.js"() {
  }
});

// node_modules/zod/v4/core/index.js
var init_core2 = __esm({
  "node_modules/zod/v4/core/index.js"() {
    init_core();
    init_parse();
    init_errors2();
    init_schemas();
    init_memoizer();
    init_checks();
    init_versions();
    init_util();
    init_regexes();
    init_locales();
    init_registries();
    init_doc();
    init_compile();
    init_api();
    init_to_json_schema();
    init_json_schema();
  }
});

// node_modules/zod/v4/mini/parse.js
var init_parse2 = __esm({
  "node_modules/zod/v4/mini/parse.js"() {
    init_core2();
  }
});

// node_modules/zod/v4/mini/schemas.js
// @__NO_SIDE_EFFECTS__
function string2(params) {
  return _string(ZodMiniString, params);
}
// @__NO_SIDE_EFFECTS__
function never(params) {
  return _never(ZodMiniNever, params);
}
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function object(shape, params) {
  const def = {
    type: "object",
    shape: shape ?? {},
    ...normalizeParams(params)
  };
  return new ZodMiniObject(def);
}
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
  return new ZodMiniObject({
    type: "object",
    shape,
    catchall: /* @__PURE__ */ never(),
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniType, ZodMiniString, ZodMiniNever, ZodMiniArray, ZodMiniObject, ZodMiniEnum, ZodMiniOptional, describe2;
var init_schemas2 = __esm({
  "node_modules/zod/v4/mini/schemas.js"() {
    init_core2();
    init_util();
    init_parse2();
    ZodMiniType = /* @__PURE__ */ $constructor("ZodMiniType", (inst, def) => {
      if (!inst._zod)
        throw new Error("Uninitialized schema in ZodMiniType.");
      $ZodType.init(inst, def);
      inst.def = def;
      inst.type = def.type;
    }, {
      // `with` is an alias for `check`: the same function object, not a wrapper.
      get with() {
        return this.check;
      },
      set with(value) {
        own(this, "with", value);
      },
      parse(data, params) {
        return parse(this, data, params, { callee: this.parse });
      },
      parseAsync(data, params) {
        return parseAsync(this, data, params, { callee: this.parseAsync });
      },
      safeParse(data, params) {
        return safeParse(this, data, params);
      },
      safeParseAsync(data, params) {
        return safeParseAsync(this, data, params);
      },
      check(...checks) {
        const def = this.def;
        return this.clone({
          ...def,
          checks: [
            ...def.checks ?? [],
            ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
          ]
        }, { parent: true });
      },
      clone(_def, params) {
        return clone(this, _def, params);
      },
      brand() {
        return this;
      },
      register(reg, meta2) {
        reg.add(this, meta2);
        return this;
      },
      apply(fn, ...args) {
        return args.length === 0 ? fn(this) : fn(this, ...args);
      }
    });
    ZodMiniString = /* @__PURE__ */ $constructor("ZodMiniString", (inst, def) => {
      $ZodString.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniNever = /* @__PURE__ */ $constructor("ZodMiniNever", (inst, def) => {
      $ZodNever.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniArray = /* @__PURE__ */ $constructor("ZodMiniArray", (inst, def) => {
      $ZodArray.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniObject = /* @__PURE__ */ $constructor("ZodMiniObject", (inst, def) => {
      $ZodObject.init(inst, def);
      ZodMiniType.init(inst, def);
      installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
    });
    ZodMiniEnum = /* @__PURE__ */ $constructor("ZodMiniEnum", (inst, def) => {
      $ZodEnum.init(inst, def);
      ZodMiniType.init(inst, def);
      inst.options = [...inst._zod.values];
    });
    ZodMiniOptional = /* @__PURE__ */ $constructor("ZodMiniOptional", (inst, def) => {
      $ZodOptional.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    describe2 = describe;
  }
});

// node_modules/zod/v4/mini/checks.js
var init_checks2 = __esm({
  "node_modules/zod/v4/mini/checks.js"() {
  }
});

// node_modules/zod/v4/mini/iso.js
var init_iso = __esm({
  "node_modules/zod/v4/mini/iso.js"() {
  }
});

// node_modules/zod/v4/mini/coerce.js
var init_coerce = __esm({
  "node_modules/zod/v4/mini/coerce.js"() {
  }
});

// node_modules/zod/v4/mini/external.js
var init_external = __esm({
  "node_modules/zod/v4/mini/external.js"() {
    init_core2();
    init_parse2();
    init_schemas2();
    init_checks2();
    init_locales();
    init_iso();
    init_coerce();
  }
});

// node_modules/zod/mini/index.js
var init_mini = __esm({
  "node_modules/zod/mini/index.js"() {
    init_external();
  }
});

// src/platform/hook-settings.ts
var PROFILES, ids, HookSettings;
var init_hook_settings = __esm({
  "src/platform/hook-settings.ts"() {
    "use strict";
    init_mini();
    PROFILES = ["minimal", "standard", "strict"];
    ids = (description) => optional(array(string2())).check(describe2(description));
    HookSettings = strictObject({
      profile: optional(_enum(PROFILES)).check(describe2("Which hooks are on; `standard` unless set.")),
      disabled: ids("Ids of hooks to turn off."),
      enabled: ids("Ids of hooks to turn on, whatever the profile.")
    });
  }
});

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
var init_scanner = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/scanner.js"() {
    "use strict";
    (function(CharacterCodes2) {
      CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
      CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
      CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
      CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
      CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
      CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
      CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
      CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
      CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
      CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
      CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
      CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
      CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
      CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
      CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
      CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
      CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
      CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
      CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
      CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
      CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
      CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
      CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
      CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
      CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
      CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
      CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
      CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
      CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
      CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
      CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
      CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
      CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
      CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
      CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
      CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
      CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
      CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
      CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
      CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
      CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
      CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
      CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
      CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
      CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
      CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
      CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
      CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
      CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
      CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
      CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
      CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
      CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
      CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
      CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
      CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
      CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
      CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
      CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
      CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
      CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
      CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
      CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
      CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
      CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
      CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
      CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
      CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
      CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
      CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
      CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
      CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
      CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
      CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
      CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
      CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
      CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
      CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
      CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
      CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
    })(CharacterCodes || (CharacterCodes = {}));
  }
});

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces, maxCachedValues, cachedBreakLinesWithSpaces;
var init_string_intern = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/string-intern.js"() {
    cachedSpaces = new Array(20).fill(0).map((_, index) => {
      return " ".repeat(index);
    });
    maxCachedValues = 200;
    cachedBreakLinesWithSpaces = {
      " ": {
        "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\n" + " ".repeat(index);
        }),
        "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r" + " ".repeat(index);
        }),
        "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r\n" + " ".repeat(index);
        })
      },
      "	": {
        "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\n" + "	".repeat(index);
        }),
        "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r" + "	".repeat(index);
        }),
        "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r\n" + "	".repeat(index);
        })
      }
    };
  }
});

// node_modules/jsonc-parser/lib/esm/impl/format.js
var init_format2 = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/format.js"() {
    "use strict";
    init_scanner();
    init_string_intern();
  }
});

// node_modules/jsonc-parser/lib/esm/impl/parser.js
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path6) {
  if (!root) {
    return void 0;
  }
  let node = root;
  for (let segment of path6) {
    if (typeof segment === "string") {
      if (node.type !== "object" || !Array.isArray(node.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
          node = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment;
      if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
        return void 0;
      }
      node = node.children[index];
    }
  }
  return node;
}
function getNodeValue(node) {
  switch (node.type) {
    case "array":
      return node.children.map(getNodeValue);
    case "object":
      const obj = /* @__PURE__ */ Object.create(null);
      for (let prop of node.children) {
        const valueNode = prop.children[1];
        if (valueNode) {
          obj[prop.children[0].value] = getNodeValue(valueNode);
        }
      }
      return obj;
    case "null":
    case "string":
    case "number":
    case "boolean":
      return node.value;
    default:
      return void 0;
  }
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}
var ParseOptions;
var init_parser = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/parser.js"() {
    "use strict";
    init_scanner();
    (function(ParseOptions2) {
      ParseOptions2.DEFAULT = {
        allowTrailingComma: false
      };
    })(ParseOptions || (ParseOptions = {}));
  }
});

// node_modules/jsonc-parser/lib/esm/impl/edit.js
var init_edit = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/edit.js"() {
    "use strict";
    init_format2();
    init_parser();
  }
});

// node_modules/jsonc-parser/lib/esm/main.js
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}
var ScanError, SyntaxKind, parseTree2, findNodeAtLocation2, getNodeValue2, ParseErrorCode;
var init_main = __esm({
  "node_modules/jsonc-parser/lib/esm/main.js"() {
    "use strict";
    init_format2();
    init_edit();
    init_scanner();
    init_parser();
    (function(ScanError2) {
      ScanError2[ScanError2["None"] = 0] = "None";
      ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
      ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
      ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
      ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
      ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
      ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
    })(ScanError || (ScanError = {}));
    (function(SyntaxKind2) {
      SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
      SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
      SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
      SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
      SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
      SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
      SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
      SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
      SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
      SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
      SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
      SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
      SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
      SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
      SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
      SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
      SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
    })(SyntaxKind || (SyntaxKind = {}));
    parseTree2 = parseTree;
    findNodeAtLocation2 = findNodeAtLocation;
    getNodeValue2 = getNodeValue;
    (function(ParseErrorCode2) {
      ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
      ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
      ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
      ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
      ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
      ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
      ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
      ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
      ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
      ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
      ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
      ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
      ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
    })(ParseErrorCode || (ParseErrorCode = {}));
  }
});

// src/platform/text.ts
function detectEncoding(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
  if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
  return unmarkedUtf16(bytes.subarray(0, 1024)) ?? ((0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252");
}
function unmarkedUtf16(head) {
  if (!head.includes(0)) return void 0;
  const zeros = (side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 10) return "utf-16le";
  if (even > head.length / 4 && odd < even / 10) return "utf-16be";
  return void 0;
}
function to1252(character) {
  const index = HIGH_1252.indexOf(character);
  return index < 0 ? "?" : String.fromCharCode(128 + index);
}
function decodeText(bytes) {
  const encoding = detectEncoding(bytes);
  const text = CODECS[encoding].decode(bytes);
  const bom = text.startsWith("\uFEFF");
  return { text: bom ? text.slice(1) : text, encoding, bom };
}
function readText(file) {
  const saved = decodeText(readBounded(file));
  if (saved.text.includes("\0")) throw badInput(`${file} is not a text file.`, "Save it as UTF-8 text.");
  return saved;
}
function readBounded(file) {
  let problem;
  try {
    const stats = import_node_fs4.default.statSync(file);
    if (stats.isFile() && stats.size <= MAX_BYTES) return import_node_fs4.default.readFileSync(file);
    problem = stats.isFile() ? "it is larger than the limit of 16 MB" : "it is not a regular file";
  } catch (error) {
    problem = codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error);
  }
  throw badInput(`Cannot read ${file}: ${problem}.`, "Check the path and the file, then try again.");
}
var import_node_buffer, import_node_fs4, MAX_BYTES, HIGH_1252, CODECS, lineAt;
var init_text = __esm({
  "src/platform/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_fs4 = __toESM(require("node:fs"), 1);
    init_errors();
    init_files();
    MAX_BYTES = 16 * 1024 * 1024;
    HIGH_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    CODECS = {
      // Latin-1 decodes much faster, and agrees with UTF-8 on ASCII.
      "utf-8": {
        decode: (bytes) => bytes.toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8"),
        encode: (text) => Buffer.from(text, "utf8")
      },
      "utf-16le": { decode: (bytes) => bytes.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") },
      "utf-16be": {
        decode: (bytes) => Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le"),
        encode: (text) => Buffer.from(text, "utf16le").swap16()
      },
      "windows-1252": {
        decode: (bytes) => bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => HIGH_1252.charAt(c.charCodeAt(0) - 128)),
        encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, to1252), "latin1")
      }
    };
    lineAt = (text, offset) => text.slice(0, offset).split(/\r\n|\r|\n/).length;
  }
});

// src/platform/json.ts
function parseJson(file, text, schema) {
  const errors = [];
  const { tree, value } = read(file, text, errors);
  const [error] = errors;
  if (error) {
    const problem = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&").toLowerCase();
    throw badInput(
      `${file}:${lineAt(text, error.offset)}: not valid JSON (${problem}).`,
      "Fix that line and try again."
    );
  }
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;
  const problems = checked.error.issues.slice(0, 5).map((issue2) => {
    const at = issue2.code === "unrecognized_keys" ? [...issue2.path, ...issue2.keys.slice(0, 1)] : issue2.path;
    return `${file}:${lineAt(text, nearestOffset(tree, at))}: ${describeIssue(issue2)}`;
  });
  throw badInput(problems.join("\n"), "Fix the file and try again.");
}
function read(file, text, errors) {
  try {
    const tree = parseTree2(text, errors, LENIENT);
    return { tree, value: tree && errors.length === 0 ? structuredClone(getNodeValue2(tree)) : void 0 };
  } catch (error) {
    if (error instanceof RangeError) throw badInput(`${file}: nested too deeply.`, "Fix the file and try again.");
    throw error;
  }
}
function nearestOffset(tree, at) {
  if (!tree || at.length === 0) return 0;
  const steps = at.map((key) => typeof key === "number" ? key : String(key));
  return findNodeAtLocation2(tree, steps)?.offset ?? nearestOffset(tree, at.slice(0, -1));
}
var LENIENT, describeIssue;
var init_json = __esm({
  "src/platform/json.ts"() {
    "use strict";
    init_main();
    init_errors();
    init_text();
    LENIENT = { allowTrailingComma: true };
    describeIssue = (issue2) => issue2.path.length ? `${issue2.path.join(".")}: ${issue2.message}` : issue2.message;
  }
});

// src/hooks/settings-file.ts
var settings_file_exports = {};
__export(settings_file_exports, {
  hookSettingsIn: () => hookSettingsIn
});
var File2, hookSettingsIn;
var init_settings_file = __esm({
  "src/hooks/settings-file.ts"() {
    "use strict";
    init_mini();
    init_hook_settings();
    init_json();
    init_text();
    File2 = object({ hooks: optional(HookSettings) });
    hookSettingsIn = (file) => parseJson(file, readText(file).text, File2).hooks ?? {};
  }
});

// src/platform/state.ts
function privateFolder(folder) {
  import_node_fs6.default.mkdirSync(folder, { recursive: true, mode: 448 });
  return folder;
}
var import_node_crypto, import_node_fs6, OWNER_ONLY, digest;
var init_state = __esm({
  "src/platform/state.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs6 = __toESM(require("node:fs"), 1);
    init_errors();
    init_files();
    init_places();
    OWNER_ONLY = 384;
    digest = (content) => (0, import_node_crypto.createHash)("sha256").update(content).digest("hex");
  }
});

// src/hooks/memory.ts
var memory_exports = {};
__export(memory_exports, {
  forgetWhatWasSaid: () => forgetWhatWasSaid,
  isNews: () => isNews,
  pruneSessions: () => pruneSessions,
  sessionFile: () => sessionFile
});
function isNews(origin, topic) {
  const mark = import_node_path4.default.join(privateFolder(sessionFile(origin, "said")), digest(`${origin.agent}\0${topic}`).slice(0, 24));
  try {
    import_node_fs7.default.writeFileSync(mark, "", { flag: "wx", mode: OWNER_ONLY });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}
function pruneSessions() {
  for (const name of listFolder(sessionsFolder())) {
    const folder = import_node_path4.default.join(sessionsFolder(), name);
    const touched = import_node_fs7.default.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - touched > KEPT_MS) import_node_fs7.default.rmSync(folder, { recursive: true, force: true });
  }
}
var import_node_fs7, import_node_path4, KEPT_MS, sessionsFolder, sessionFile, forgetWhatWasSaid;
var init_memory = __esm({
  "src/hooks/memory.ts"() {
    "use strict";
    import_node_fs7 = __toESM(require("node:fs"), 1);
    import_node_path4 = __toESM(require("node:path"), 1);
    init_errors();
    init_files();
    init_places();
    init_state();
    KEPT_MS = 30 * 864e5;
    sessionsFolder = () => import_node_path4.default.join(stateHome(), "sessions");
    sessionFile = ({ session }, name) => import_node_path4.default.join(privateFolder(import_node_path4.default.join(sessionsFolder(), digest(session).slice(0, 24))), name);
    forgetWhatWasSaid = (origin) => import_node_fs7.default.rmSync(sessionFile(origin, "said"), { recursive: true, force: true });
  }
});

// src/hosts/claude/hook.ts
var import_node_fs9 = __toESM(require("node:fs"), 1);

// src/hooks/dispatch.ts
init_errors();

// src/hooks/selection.ts
var import_node_fs5 = __toESM(require("node:fs"), 1);
init_errors();
init_places();

// src/hooks/hook.ts
var hook = (id, row) => ({ id, ...row });

// src/hooks/rows/agents.ts
var READ_ONLY = [
  "code-reviewer",
  "explore",
  "librarian",
  "opensource-sanitizer",
  "oracle",
  "plan-critic",
  "planner",
  "santa-reviewer"
];
var AGENT_HOOKS = [
  hook("pre:agent:read-only", {
    on: ["pre:file", "pre:bash"],
    from: "minimal",
    safety: true,
    summary: "Blocks edits and shell commands by Pawl's read-only agents, should the host ever offer them the tools.",
    wants: ({ agentPlugin, agentName }) => agentPlugin === "pawl" && READ_ONLY.includes(agentName),
    load: () => Promise.resolve().then(() => (init_read_only(), read_only_exports))
  })
];

// src/hooks/rows/files.ts
init_files();

// src/hooks/source/kinds.ts
var isScript = (file) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/i.test(file);
var isTypeScript = (file) => /\.(?:[cm]?ts|tsx)$/i.test(file);
var isSource = (file) => isScript(file) || /\.(?:py|go|rs|rb|java|kt|scala|swift|cs|c|cc|cpp|h|hpp|php|dart|sh)$/i.test(file);
var isTest = (file) => /(?:^|\/)(?:tests?|specs?|e2e|__tests__|__mocks__|fixtures|testdata)\//.test(file) || /(?:[._](?:test|spec)|[a-z](?:Tests?|Spec))\.\w+$|(?:^|\/)(?:test_[^/]*|conftest\.py)$/.test(file);
var isGenerated = (file) => /(?:^|\/)(?:node_modules|vendor|dist|generated)\/|\.(?:min|gen|generated|pb)\.\w+$|_pb2\.py$/.test(file);
var isProduct = (file) => isSource(file) && !isTest(file) && !isGenerated(file) && !/(?:^|\/)(?:scripts|examples?|bench|bin)\/|\.(?:config|d|stories)\.\w+$/.test(file);

// src/hooks/rows/files.ts
var ships = ({ root, file }) => isInside(root, file) && isProduct(relativePath(root, file));
var FILE_HOOKS = [
  hook("pre:bash:commit-quality", {
    on: ["pre:bash"],
    from: "standard",
    summary: "Judges what a commit would really contain, also after `-a` or `git add \u2026 &&`. Blocks secrets, `debugger` and errors from the project's linter (ESLint, Biome, ruff, Pylint, go vet), and warns of `console.log`, a TODO with no issue and an unconventional message.",
    wants: ({ command }) => command.includes("commit"),
    load: () => Promise.resolve().then(() => (init_commit_quality(), commit_quality_exports))
  }),
  hook("pre:write:large-file", {
    on: ["pre:file"],
    from: "strict",
    summary: "Blocks a new source file of more than 800 lines.",
    wants: ({ how, file }) => how === "write" && isSource(file),
    load: () => Promise.resolve().then(() => (init_large_file(), large_file_exports))
  }),
  hook("pre:write:doc-file-warning", {
    on: ["pre:file"],
    from: "standard",
    summary: "Warns of a stray new `.md` or `.txt` file. Standard names such as README and `requirements.txt`, plans, `docs/` and `skills/` are fine.",
    wants: ({ how, file }) => how === "write" && /\.(?:md|txt)$/i.test(file),
    load: () => Promise.resolve().then(() => (init_doc_file_warning(), doc_file_warning_exports))
  }),
  hook("pre:write:missing-test", {
    on: ["pre:file"],
    from: "strict",
    summary: "Warns when a source file is written and no test is named after it.",
    wants: (event) => event.how === "write" && ships(event),
    load: () => Promise.resolve().then(() => (init_missing_test(), missing_test_exports))
  }),
  hook("pre:edit:suggest-compact", {
    on: ["pre:file", "pre:compact"],
    from: "standard",
    summary: "Suggests compacting after every 50 edits and writes, counted from the last compaction.",
    wants: ({ agent }) => !agent,
    load: () => Promise.resolve().then(() => (init_suggest_compact(), suggest_compact_exports))
  }),
  hook("post:edit:console-warn", {
    on: ["post:file"],
    from: "standard",
    summary: "Warns of a newly added `console.log`, except in tests, scripts and configuration.",
    wants: (event) => event.added.includes("console") && isScript(event.file) && ships(event),
    load: () => Promise.resolve().then(() => (init_console_warn(), console_warn_exports))
  }),
  hook("post:edit:todo", {
    on: ["post:file"],
    from: "strict",
    summary: "Warns of a newly added TODO or FIXME comment.",
    wants: ({ added, file }) => /TODO|FIXME/.test(added) && isSource(file),
    load: () => Promise.resolve().then(() => (init_todo(), todo_exports))
  }),
  hook("post:edit:format", {
    on: ["post:file"],
    from: "standard",
    summary: "Formats an edited file with the formatter that the project is set up for: Prettier, Biome, ruff, gofmt or rustfmt. One that is not installed is skipped.",
    load: () => Promise.resolve().then(() => (init_format(), format_exports))
  }),
  hook("post:edit:quality-gate", {
    on: ["post:file"],
    from: "standard",
    summary: "Runs the project's fast check (Biome, ruff or gofmt) on an edited file, and checks that JSON parses.",
    load: () => Promise.resolve().then(() => (init_quality_gate(), quality_gate_exports))
  }),
  hook("post:edit:typecheck", {
    on: ["post:file", "stop"],
    from: "standard",
    summary: "When a turn ends, runs an incremental `tsc --noEmit` on the projects of the edited TypeScript files. Errors and time-outs go to the model, at most three times in a row.",
    wants: (event) => event.name === "stop" || isTypeScript(event.file),
    load: () => Promise.resolve().then(() => (init_typecheck(), typecheck_exports))
  }),
  hook("post:file:rules", {
    on: ["post:read", "post:file"],
    from: "standard",
    summary: "Gives the model the AGENTS.md, CLAUDE.md and `.rules` files above a file that it reads or edits: nearest first, by their globs, once each, and only those that the host does not load itself.",
    load: () => Promise.resolve().then(() => (init_rules(), rules_exports))
  }),
  hook("stop:console-audit", {
    on: ["session:start", "stop"],
    from: "standard",
    summary: "When a turn ends, lists each uncommitted `console.log` in the files changed during the conversation, once.",
    wants: (event) => event.name !== "stop" || !event.continued,
    load: () => Promise.resolve().then(() => (init_console_audit(), console_audit_exports))
  })
];

// src/hooks/rows/session.ts
var needsNoting = ({ name, host }) => !name.startsWith("post:") || host !== "claude";
var hasDesktop = ({ DISPLAY, WAYLAND_DISPLAY } = process.env) => process.platform === "darwin" || !!(DISPLAY || WAYLAND_DISPLAY);
var MAY_BUILD = /build|compile|\b(?:tsc|make|ninja|webpack|rollup|mvnw?|gradlew?)\b/;
var SESSION_HOOKS = [
  hook("pre:security-monitor", {
    on: ["pre:bash", "pre:file"],
    from: "opt-in",
    safety: true,
    summary: "Scans shell commands and written content for secrets. Blocks critical findings, warns on the rest, honours `secrets.accepted` and keeps a redacted audit log.",
    load: () => Promise.resolve().then(() => (init_security_monitor(), security_monitor_exports))
  }),
  hook("post:bash:pr-logger", {
    on: ["post:bash"],
    from: "standard",
    summary: "After `gh pr create`, gives the pull request's URL and the commands to review it.",
    wants: ({ command, output }) => command.includes("gh") && output.includes("/pull/"),
    load: () => Promise.resolve().then(() => (init_pr_logger(), pr_logger_exports))
  }),
  hook("post:bash:build-analysis", {
    on: ["post:bash"],
    from: "standard",
    summary: "After a build, passed or failed, gives a short digest of its errors and warnings. A clean build gets none.",
    wants: ({ command }) => MAY_BUILD.test(command),
    load: () => Promise.resolve().then(() => (init_build_analysis(), build_analysis_exports))
  }),
  hook("session:start", {
    on: ["session:start"],
    from: "minimal",
    summary: "Names the package manager and sums up this project's last session, marked as history. After a compaction, the summary is the conversation's own.",
    load: () => Promise.resolve().then(() => (init_session_start(), session_start_exports))
  }),
  hook("pre:compact", {
    on: ["pre:compact"],
    from: "minimal",
    summary: "Saves the conversation's summary before it is compacted.",
    load: () => Promise.resolve().then(() => (init_session_summary(), session_summary_exports))
  }),
  hook("stop:session-summary", {
    on: ["stop", "post:bash", "post:file"],
    from: "minimal",
    summary: "Saves a summary after each turn: requests, changed files, commands and the last reply, with secrets redacted. A project keeps its latest 20, for 30 days.",
    wants: needsNoting,
    load: () => Promise.resolve().then(() => (init_session_summary(), session_summary_exports))
  }),
  hook("session:end", {
    on: ["session:end"],
    from: "minimal",
    summary: "Saves the summary when the session ends, so that an interrupted turn is in it too.",
    load: () => Promise.resolve().then(() => (init_session_summary(), session_summary_exports))
  }),
  hook("stop:cost-tracker", {
    on: ["stop", "session:end"],
    from: "minimal",
    summary: "Records the tokens of each message once, subagents included, reading only what is new in the transcript. `pawl hooks cost` shows the estimated cost.",
    wants: ({ transcript }) => !!transcript,
    load: () => Promise.resolve().then(() => (init_cost_tracker(), cost_tracker_exports))
  }),
  hook("stop:patterns", {
    on: ["stop", "post:bash", "post:file"],
    from: "standard",
    summary: "Notes your corrections, and failures that were fixed more than once, as candidate lessons for `pawl hooks lessons`.",
    wants: needsNoting,
    load: () => Promise.resolve().then(() => (init_patterns(), patterns_exports))
  }),
  hook("stop:desktop-notify", {
    on: ["stop"],
    from: "standard",
    summary: "Shows a desktop notification when the agent ends its turn, on macOS and on Linux with `notify-send`.",
    wants: ({ agent }) => !agent && hasDesktop(),
    load: () => Promise.resolve().then(() => (init_desktop_notify(), desktop_notify_exports))
  })
];

// src/hooks/rows/shell.ts
var mentions = (words, command) => words.test(command.replace(/["'\\]/g, ""));
var EXPANDS = /[$`{]/;
var RISKY = /rm\b|rimraf|rmdir|\b(rd|ri|del)\b|remove-item|-delete|git(?! (status|diff|log|show)\b)|sh\b/i;
var SERVING = /dev|serve|start|preview|storybook|vite\b|corn|daphne|puma|nodemon|rails|flask|fastapi|streamlit|php|next\b|parcel|watch|--hot|boot|rackup|jupyter|\b(ng|nx|ember|jekyll) s\b/i;
var mayPush = ({ command }) => mentions(/push/, command);
var SHELL_HOOKS = [
  hook("pre:bash:destructive", {
    on: ["pre:bash"],
    from: "minimal",
    safety: true,
    summary: "Blocks what discards work for good or skips git's hooks: a hard reset, a forced clean, checkout or push, restoring the whole tree, clearing the stash, `--no-verify`, and removing `/`, home, the project or `.git`. Warns when it cannot judge a command.",
    wants: ({ command }) => EXPANDS.test(command) || RISKY.test(command) || mentions(RISKY, command),
    load: () => Promise.resolve().then(() => (init_destructive(), destructive_exports))
  }),
  hook("pre:bash:review-gate", {
    on: ["pre:bash"],
    from: "minimal",
    safety: true,
    summary: "Blocks pushing a branch whose santa review is NAUGHTY, or an open-source stage that has not passed verification.",
    wants: mayPush,
    load: () => Promise.resolve().then(() => (init_review_gate(), review_gate_exports))
  }),
  hook("pre:bash:dev-server", {
    on: ["pre:bash"],
    from: "standard",
    summary: "Moves a foreground dev server into tmux, or else into the host's background run, and says how to read its log. Under `strict` it blocks instead.",
    wants: ({ command, background }) => !background && mentions(SERVING, command.replaceAll("/dev/", "")),
    load: () => Promise.resolve().then(() => (init_dev_server(), dev_server_exports))
  }),
  hook("pre:bash:tmux-reminder", {
    on: ["pre:bash"],
    from: "strict",
    summary: "Suggests tmux for installs, builds and test runs.",
    wants: ({ command, background }) => !background && mentions(/npm|yarn|bun|install|build|test|docker|make|mvn|gradle|jest|tox/, command),
    load: () => Promise.resolve().then(() => (init_tmux_reminder(), tmux_reminder_exports))
  }),
  hook("pre:bash:git-push-reminder", {
    on: ["pre:bash"],
    from: "strict",
    summary: "Asks for a look at what a push sends.",
    wants: mayPush,
    load: () => Promise.resolve().then(() => (init_git_push_reminder(), git_push_reminder_exports))
  })
];

// src/hooks/work/binding.ts
var import_node_fs3 = __toESM(require("node:fs"), 1);
var import_node_path3 = __toESM(require("node:path"), 1);
init_places();
var TICKET_PREFIX = "pawl-work-";
var bindingFile = (session) => import_node_path3.default.join(stateHome(), "work", `${encodeURIComponent(session)}.root`);
var isBound = ({ session, agent }) => !agent && import_node_fs3.default.existsSync(bindingFile(session));

// src/hooks/rows/work.ts
var WORK_HOOKS = [
  hook("stop:continuation", {
    on: ["stop", "post:bash"],
    from: "minimal",
    summary: "After `/start-work`, sends the agent back to the plan while tasks are open or checks fail. Gives up after five continuations with no progress, or at a cap.",
    wants: (event) => event.name === "stop" ? isBound(event) : !event.agent && event.output.includes(TICKET_PREFIX),
    load: () => Promise.resolve().then(() => (init_continuation(), continuation_exports))
  }),
  hook("post:agent:verify", {
    on: ["post:agent"],
    from: "standard",
    summary: "While a plan is active, reminds the main agent to verify each subagent's result.",
    wants: isBound,
    load: () => Promise.resolve().then(() => (init_verify_delegation(), verify_delegation_exports))
  }),
  hook("pre:edit:orchestrator", {
    on: ["pre:file"],
    from: "standard",
    summary: "While a plan is active, warns the orchestrator when it edits a source file itself.",
    wants: (event) => event.agentName === "orchestrator" && isSource(event.file) && isBound(event),
    load: () => Promise.resolve().then(() => (init_orchestrator_edit(), orchestrator_edit_exports))
  })
];

// src/hooks/table.ts
var HOOKS = [...AGENT_HOOKS, ...SHELL_HOOKS, ...FILE_HOOKS, ...WORK_HOOKS, ...SESSION_HOOKS];

// src/hooks/selection.ts
var RANK = { minimal: 0, standard: 1, strict: 2, "opt-in": 3 };
var isProfile = (name) => name !== "opt-in" && Object.hasOwn(RANK, name);
function variables(prefix) {
  const given = (suffix) => process.env[`${prefix}_${suffix}`]?.trim().toLowerCase() || void 0;
  const ids2 = (suffix) => given(suffix)?.split(/[\s,]+/).filter(Boolean);
  return [
    { name: `${prefix}_HOOK_PROFILE`, profile: given("HOOK_PROFILE") },
    { name: `${prefix}_DISABLED_HOOKS`, disabled: ids2("DISABLED_HOOKS") },
    { name: `${prefix}_ENABLED_HOOKS`, enabled: ids2("ENABLED_HOOKS") }
  ];
}
async function settingsIn(file, problems) {
  if (!import_node_fs5.default.existsSync(file)) return {};
  try {
    if (!import_node_fs5.default.readFileSync(file, "latin1").replaceAll("\0", "").includes("hooks")) return {};
    return (await Promise.resolve().then(() => (init_settings_file(), settings_file_exports))).hookSettingsIn(file);
  } catch (error) {
    problems.push(messageOf(error));
    return {};
  }
}
async function selectHooks(root) {
  const problems = [];
  const sources = [...variables("PAWL"), ...variables("ECC")];
  for (const file of [projectSettingsFile(root), userSettingsFile()]) {
    sources.push({ name: file, ...await settingsIn(file, problems) });
  }
  problems.push(...sources.flatMap(mistakesIn));
  const chooser = sources.find(({ profile: profile2 }) => profile2 && isProfile(profile2));
  const profile = chooser?.profile && isProfile(chooser.profile) ? chooser.profile : "standard";
  const hooks = HOOKS.map((hook2) => ({ hook: hook2, ...stateOf(hook2, profile, sources) }));
  return { profile, chosenBy: chooser?.name ?? "default", hooks, problems };
}
function stateOf({ id, from, safety }, profile, sources) {
  if (process.env.PAWL_AGENT && !safety) return { on: false, why: "inside one of Pawl's agent calls" };
  for (const { name, disabled, enabled } of sources) {
    if (disabled?.includes(id)) return { on: false, why: `disabled by ${name}` };
    if (enabled?.includes(id)) return { on: true, why: `enabled by ${name}` };
  }
  return { on: RANK[from] <= RANK[profile], why: from === "opt-in" ? "opt-in" : `from profile ${from}` };
}
function mistakesIn({ name, profile, disabled = [], enabled = [] }) {
  if (profile && !isProfile(profile)) return [`${name} is "${profile}", not minimal, standard or strict.`];
  const unknown = name.startsWith("ECC_") ? [] : [...disabled, ...enabled].filter((id) => !HOOKS.some((hook2) => hook2.id === id));
  return unknown.map((id) => `${name} names "${id}", which is not a hook.`);
}

// src/hooks/dispatch.ts
var MOST_CHARACTERS = 9500;
async function consult(event, { dryRun = false } = {}) {
  const { profile, hooks, problems } = await selectHooks(event.root);
  const findings = problems.map((text) => ({ id: "settings", kind: "notice", text }));
  for (const { hook: hook2, on } of hooks) {
    if (on && hook2.on.includes(event.name)) findings.push(...await run(hook2, event, { profile, dryRun }));
    if (findings.some(({ kind }) => kind === "block")) break;
  }
  return findings;
}
async function run({ id, safety, wants, load }, event, context) {
  try {
    if (wants && !wants(event)) return [];
    const decisions = await (await load()).check(event, context) ?? [];
    return [decisions].flat().map((decision) => ({ id, ...decision }));
  } catch (error) {
    const failed = { id, kind: "notice", text: `failed: ${messageOf(error)}` };
    const text = `This guard failed (${messageOf(error)}), so it has not judged this call. Check by hand that it is safe.`;
    return safety ? [failed, { id, kind: "warn", text, topic: `${Math.random()}` }] : [failed];
  }
}
async function dispatch(event) {
  if (event.name === "session:start") await startAfresh(event);
  const findings = await consult(event);
  if (findings.length === 0) return {};
  const block = findings.find((finding) => finding.kind === "block");
  if (block) return { block: labelled([{ id: block.id, text: `Blocked: ${block.reason}
${block.instead}` }]) };
  const { isNews: isNews2 } = await Promise.resolve().then(() => (init_memory(), memory_exports));
  const fresh = findings.flatMap((finding) => {
    if (finding.kind === "block") return [];
    const topic = `${finding.id} ${"topic" in finding && finding.topic || finding.text}`;
    return finding.kind === "rewrite" || orElse(() => isNews2(event, topic), event.name !== "stop") ? [finding] : [];
  });
  const rewrite = findings.find((finding) => finding.kind === "rewrite");
  return {
    rewrite: rewrite && { command: rewrite.command, background: rewrite.background },
    context: labelled(fresh.filter(({ kind }) => kind !== "notice")),
    notice: labelled(fresh.filter(({ kind }) => kind === "notice"))
  };
}
async function startAfresh(event) {
  const { forgetWhatWasSaid: forgetWhatWasSaid2, pruneSessions: pruneSessions2 } = await Promise.resolve().then(() => (init_memory(), memory_exports));
  if (event.source !== "resumed") orElse(() => forgetWhatWasSaid2(event), void 0);
  if (event.source === "new") orElse(pruneSessions2, void 0);
}
function orElse(attempt, fallback) {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
function labelled(said) {
  const texts = said.map(({ id, text }) => `[pawl ${id}] ${text}`);
  let room = MOST_CHARACTERS;
  let share = room;
  for (const [nth, { length }] of texts.toSorted((a, b) => a.length - b.length).entries()) {
    share = Math.floor(room / (texts.length - nth));
    if (length > share) break;
    room -= length;
  }
  return texts.map((text) => text.length > share ? `${text.slice(0, share)}
[cut]` : text).join("\n\n") || void 0;
}

// src/mcp/agents/conversation.ts
var SCOPED = /^(?:mcp__(?:plugin_pawl_)?pawl__|pawl_)(?:delegate|call_agent|background_cancel)$/;
var needsConversation = (tool) => typeof tool === "string" && SCOPED.test(tool);
var isDelegation = (tool) => needsConversation(tool) && !String(tool).endsWith("_cancel");

// src/hosts/claude/hook.ts
init_errors();

// src/hosts/claude/payload.ts
var import_node_fs8 = __toESM(require("node:fs"), 1);
var import_node_path5 = __toESM(require("node:path"), 1);

// src/hooks/event.ts
var bareName = (name) => name.slice(name.lastIndexOf(":") + 1);

// src/hosts/claude/payload.ts
init_files();
init_places();
var fieldsOf = (value) => typeof value === "object" && value ? value : {};
var textOf = (value) => typeof value === "string" ? value : void 0;
var SOURCES = /* @__PURE__ */ new Map([
  ["resume", "resumed"],
  ["fork", "resumed"],
  ["compact", "compacted"],
  ["clear", "cleared"]
]);
var SHELLS = ["Bash", "PowerShell", "Monitor"];
var EDITORS = ["Write", "Edit", "MultiEdit", "NotebookEdit"];
function rootOf(cwd) {
  const root = ifPresent(() => projectRoot(cwd)) ?? cwd;
  const opened = process.env.CLAUDE_PROJECT_DIR;
  if (!opened || opened === root || import_node_fs8.default.existsSync(import_node_path5.default.join(root, ".git"))) return root;
  const project = ifPresent(() => projectRoot(opened));
  return project && isInside(project, root) ? project : root;
}
function originOf(payload) {
  const cwd = textOf(payload.cwd) ?? process.cwd();
  return {
    host: "claude",
    session: textOf(payload.session_id) ?? "",
    cwd,
    root: rootOf(cwd),
    agent: textOf(payload.agent_id),
    agentName: bareName(textOf(payload.agent_type) ?? "") || void 0,
    agentPlugin: /^([^:]+):/.exec(textOf(payload.agent_type) ?? "")?.[1],
    transcript: textOf(payload.transcript_path),
    contextWindow: Number(fieldsOf(payload.context_window).context_window_size) || void 0
  };
}
function eventOf(payload) {
  const origin = originOf(payload);
  switch (payload.hook_event_name) {
    case "PreToolUse":
    case "PostToolUse":
    case "PostToolUseFailure":
      if (payload.tool_name === "Agent") return agentEventOf(payload, origin);
      if (payload.hook_event_name === "PostToolUse" && isDelegation(payload.tool_name)) {
        return { ...origin, name: "post:agent", delegate: textOf(fieldsOf(payload.tool_input).to) ?? "" };
      }
      return SHELLS.includes(payload.tool_name) ? shellEventOf(payload, origin) : fileEventOf(payload, origin);
    case "SessionStart":
      return { ...origin, name: "session:start", source: SOURCES.get(payload.source) ?? "new" };
    case "PreCompact":
      return { ...origin, name: "pre:compact" };
    case "Stop": {
      const lastMessage = textOf(payload.last_assistant_message) ?? "";
      const continued = payload.stop_hook_active === true;
      const tasks = Array.isArray(payload.background_tasks) ? payload.background_tasks.map(fieldsOf) : [];
      const background = tasks.map(({ command }) => ({ command: textOf(command) }));
      return { ...origin, name: "stop", continued, lastMessage, interrupted: false, background };
    }
    case "SessionEnd":
      return { ...origin, name: "session:end" };
    case void 0:
      throw new Error("its input names no event");
    default:
      return void 0;
  }
}
function shellEventOf(payload, origin) {
  const { hook_event_name: when, tool_name: tool } = payload;
  const { command, run_in_background } = fieldsOf(payload.tool_input);
  if (tool === "Monitor" && command === void 0) return void 0;
  if (typeof command !== "string") throw new Error(`the ${tool} call has no command`);
  const call = { ...origin, command, powershell: tool === "PowerShell" };
  if (when === "PreToolUse") {
    return { ...call, name: "pre:bash", background: run_in_background === true || tool === "Monitor" };
  }
  if (payload.is_interrupt === true) return void 0;
  const { stdout, stderr } = fieldsOf(payload.tool_response);
  const output = [stdout, stderr, payload.error].filter(textOf).join("\n");
  return { ...call, name: "post:bash", output, failed: when === "PostToolUseFailure" };
}
function agentEventOf({ tool_input, tool_response }, origin) {
  const { status, agentType } = fieldsOf(tool_response);
  if (status !== "completed" && status !== "async_launched") return void 0;
  const delegate = bareName(textOf(agentType ?? fieldsOf(tool_input).subagent_type) ?? "");
  return { ...origin, name: "post:agent", delegate };
}
function fileEventOf(payload, origin) {
  const { hook_event_name: when, tool_name: tool } = payload;
  const input = fieldsOf(payload.tool_input);
  const named = textOf(input.file_path ?? input.notebook_path);
  if (!named || when === "PostToolUseFailure") return void 0;
  const file = import_node_path5.default.win32.isAbsolute(named) ? named : import_node_path5.default.resolve(origin.cwd, named);
  if (tool === "Read" && when === "PostToolUse") return { ...origin, name: "post:read", file };
  if (!EDITORS.includes(tool)) return void 0;
  const edits = Array.isArray(input.edits) ? input.edits.map(fieldsOf) : [input];
  const joined = (side) => edits.map((edit) => textOf(edit[side]) ?? "").join("\n");
  const change = tool === "Write" ? {
    how: "write",
    file,
    added: joined("content"),
    removed: textOf(fieldsOf(payload.tool_response).originalFile) ?? ""
  } : { how: "edit", file, added: textOf(input.new_source) ?? joined("new_string"), removed: joined("old_string") };
  return { ...origin, name: when === "PreToolUse" ? "pre:file" : "post:file", ...change };
}

// src/hosts/claude/hook.ts
var BLOCK = 2;
var HEARD = ["SessionStart", "PreToolUse", "PostToolUse", "PostToolUseFailure", "Stop"];
async function readInput() {
  const chunks = [];
  try {
    for (let size = 1; size > 0; ) {
      const chunk = Buffer.allocUnsafe(65536);
      size = import_node_fs9.default.readSync(0, chunk);
      chunks.push(chunk.subarray(0, size));
    }
  } catch (error) {
    if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EOF") throw error;
    for await (const chunk of process.stdin) chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString().trimStart();
}
function answer(hookEventName, toolInput, { block, rewrite, context, notice }) {
  if (block) {
    process.stderr.write(`${block}
`);
    process.exitCode = BLOCK;
    return;
  }
  if (!HEARD.includes(hookEventName)) {
    if (notice) process.stderr.write(`${notice}
`);
    return;
  }
  const background = rewrite?.background ? { run_in_background: true } : {};
  const updatedInput = rewrite && { ...toolInput, command: rewrite.command, ...background };
  const hookSpecificOutput = context || rewrite ? { hookEventName, additionalContext: context, updatedInput } : void 0;
  if (hookSpecificOutput || notice)
    process.stdout.write(`${JSON.stringify({ systemMessage: notice, hookSpecificOutput })}
`);
}
async function main() {
  const input = await readInput();
  try {
    const payload = fieldsOf(JSON.parse(input));
    if (payload.hook_event_name === "PreToolUse" && needsConversation(payload.tool_name)) {
      const updatedInput = { ...fieldsOf(payload.tool_input), conversation: payload.session_id };
      process.stdout.write(
        `${JSON.stringify({ hookSpecificOutput: { hookEventName: "PreToolUse", updatedInput } })}
`
      );
      return;
    }
    const event = eventOf(payload);
    if (event) answer(String(payload.hook_event_name), fieldsOf(payload.tool_input), await dispatch(event));
  } catch (error) {
    const why = error instanceof SyntaxError ? "its input is not JSON" : messageOf(error);
    const text = `[pawl] No hook has judged this call: ${why}.`;
    if (/"hook_event_name"\s*:\s*"PreToolUse"/.test(input))
      return answer("PreToolUse", void 0, { context: text, notice: text });
    process.stderr.write(`${text}
`);
    process.exitCode = 1;
  }
}
void main();

// --- jsonc-parser (MIT) ---
// The MIT License (MIT)
//
// Copyright (c) Microsoft
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.
//
// --- zod (MIT) ---
// MIT License
//
// Copyright (c) 2025 Colin McDonnell
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.
