import { html } from "./html.ts";

export const STYLE = html`
:root { color-scheme: light dark; --page: #f7f7f4; --card: #fff; --ink: #20242a; --quiet: #646b75; --line: #e3e4e1;
  --green: #1c7549; --red: #b5352c; --amber: #8d5e08; --blue: #2a62bd; --violet: #7552bd; --teal: #11808a; --pink: #ad4380; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161a; --card: #1c1f25; --ink: #e4e6ea; --quiet: #99a1ad; --line: #2e333b;
    --green: #6ccb98; --red: #f28f86; --amber: #e2b45e; --blue: #84b0f5; --violet: #b59cf0; --teal: #62c6cf; --pink: #ea94c3; }
}
.done, .hue-4 { --tone: var(--green); }
.failed { --tone: var(--red); }
.blocked, .stopped, .hue-3 { --tone: var(--amber); }
.running, .hue-0 { --tone: var(--blue); }
.waiting, .code { --tone: var(--quiet); }
.hue-1 { --tone: var(--violet); }
.hue-2 { --tone: var(--teal); }
.hue-5 { --tone: var(--pink); }

* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 1120px; margin: auto; padding: 36px 28px; }
h1 { margin: 12px 0; font-size: 26px; font-weight: 600; line-height: 1.25; letter-spacing: -.02em; }
h2 { margin: 28px 0 10px; color: var(--quiet); font-size: 11px; letter-spacing: .09em; text-transform: uppercase; }
h3 { margin: 0; font-size: 13px; }
pre, code, dd { font: 12px/1.6 ui-monospace, monospace; white-space: pre-wrap; }
pre { max-height: 16em; overflow: auto; color: var(--quiet); }
code { padding: 2px 5px; border-radius: 4px; background: var(--line); }
small, footer, .quiet { color: var(--quiet); font-size: 12px; font-weight: 400; }
footer { margin-top: 28px; }
.card { padding: 16px 18px; border: 1px solid var(--line); border-radius: 12px; background: var(--card); overflow-x: auto; }
.kicker { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 0; }
.badge { padding: 2px 10px; border-radius: 99px; background: color-mix(in srgb, var(--tone) 12%, transparent);
  color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap; }
.cut { display: block; margin: 6px 0; color: var(--amber); font: italic 12px/1.5 system-ui, sans-serif; }
.meter { height: 4px; border-radius: 2px; background: var(--line); }
.meter i { display: block; height: 100%; border-radius: 2px; background: var(--blue); }

.gauges, .pair { display: grid; gap: 12px; grid-template-columns: repeat(auto-fit, minmax(190px, 1fr)); }
.pair { grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); }
.gauges { margin-top: 20px; }
.gauges p { display: flex; flex-wrap: wrap; gap: 6px; align-items: baseline; margin: 4px 0 6px; }
.gauges strong { font-size: 20px; font-weight: 600; line-height: 1.2; }

.graph svg { display: block; margin: auto; }
.edge { fill: none; stroke: var(--quiet); stroke-width: 1.2; opacity: .7; }
.node rect { fill: color-mix(in srgb, var(--tone) 7%, var(--card)); stroke: color-mix(in srgb, var(--tone) 55%, var(--card)); }
.node:hover rect { stroke: var(--tone); }
.node.waiting rect, .node.blocked rect { stroke-dasharray: 4 3; }
.node .name { fill: var(--ink); font-size: 13px; font-weight: 600; }
.node .state { fill: var(--tone); font-size: 11px; text-anchor: end; }
.node .title { fill: var(--quiet); font-size: 12px; }

.track { display: grid; grid-template-columns: 100px 1fr; gap: 12px; padding: 4px 0; }
.track + .track { border-top: 1px solid var(--line); }
.track > b { overflow: hidden; font-size: 12px; line-height: 24px; text-overflow: ellipsis; white-space: nowrap; }
.lane { position: relative; height: 24px; }
.bar, .legend i { border-radius: 4px; background: color-mix(in srgb, var(--tone) 26%, var(--card)); }
.bar { position: absolute; top: 2px; height: 20px; min-width: 2px; overflow: hidden; box-shadow: inset 2px 0 var(--tone);
  font-size: 10.5px; line-height: 20px; text-indent: 5px; text-overflow: ellipsis; white-space: nowrap; }
.bar.code { color: var(--quiet); box-shadow: none; border-left: 1px solid var(--card); text-indent: 2px; }
.bar.failed { z-index: 1; min-width: 16px; color: var(--tone); text-overflow: clip; }
.axis, .legend { display: flex; color: var(--quiet); font-size: 11px; }
.axis { justify-content: space-between; }
.legend { flex-wrap: wrap; gap: 4px 16px; margin: 6px 0 0 112px; }
.legend i { display: inline-block; width: 14px; height: 10px; margin-right: 6px; box-shadow: inset 2px 0 var(--tone); }

table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th { color: var(--quiet); font-size: 12px; font-weight: 400; }
th, td { padding: 3px 0 3px 14px; text-align: right; white-space: nowrap; }
th:first-child, td:first-child { padding-left: 0; text-align: left; }
.share { width: 30%; }

.list { padding: 0; }
details + details { border-top: 1px solid var(--line); }
summary { display: flex; gap: 12px; align-items: baseline; padding: 10px 18px; cursor: pointer; }
summary::before { content: "▸"; color: var(--quiet); }
details[open] > summary::before { content: "▾"; }
summary .badge { min-width: 88px; text-align: center; }
.what { flex: 1; }
.what b { margin-right: 6px; }
.what small { display: block; }
.figure { min-width: 58px; color: var(--quiet); font-size: 12px; text-align: right; }
.steps { padding: 0 18px 10px 40px; scroll-margin-top: 80px; }
.step { margin: 10px 0; padding-left: 14px; border-left: 2px solid var(--line); }
.step.failed { border-color: var(--tone); }
dl { display: grid; grid-template-columns: minmax(60px, 150px) minmax(0, 1fr); gap: 2px 12px; margin: 4px 0; }
dt { color: var(--quiet); font-size: 12px; }
dd { max-height: 28em; margin: 0; overflow: auto; }
@media (max-width: 640px) { main { padding: 20px 12px; } summary { flex-wrap: wrap; } .what { flex-basis: 50%; } }
`;
