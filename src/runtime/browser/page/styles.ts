import { ROW_HEIGHT } from "../../host/controls.ts";

/** The look of windows and controls. Macros choose their colours for a light background, so there is no dark theme. */

const WINDOWS = `
:host { all: initial; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
dialog, .control {
  --accent: var(--starbasic-accent, #2563c9);
  --line: #aeb4bd;
  color-scheme: light;
  accent-color: var(--accent);
}
dialog {
  position: fixed; inset: 0; z-index: 2147483647; margin: auto; padding: 0; max-width: 96vw; max-height: 96vh;
  overflow: auto; border: 1px solid var(--line); border-radius: 9px; background: #f6f7f9; color: #1c2026;
  font: 14px/1.4 system-ui, sans-serif; box-shadow: 0 14px 44px #0004; outline: none;
}
dialog[open] { display: grid; }
dialog::backdrop { background: #1c202633; }
header {
  order: -1; display: flex; align-items: center; gap: 2px; height: 34px; padding: 0 5px 0 13px; background: #e9ebef;
  border-bottom: 1px solid #d5d9df; cursor: move; touch-action: none; user-select: none; contain: inline-size;
}
h2 { flex: 1; margin: 0; overflow: hidden; font-size: 13px; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
button {
  padding: 0 4px; border: 1px solid var(--line); border-radius: 4px; background-color: #fff; color: inherit; font: inherit;
}
button:enabled:hover { background-image: linear-gradient(#0000000c 0 0); }
button:enabled:active, button[aria-pressed="true"] { background-image: linear-gradient(#00000022 0 0) !important; }
button.default:enabled { border-color: var(--accent); box-shadow: inset 0 0 0 1px var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
header button { display: grid; flex: none; place-content: center; width: 26px; height: 24px; border: 0; background: none; color: #555c66; }
.close::before { content: "\\d7"; font-size: 19px; line-height: 1; }
header .stop { width: auto; padding: 0 7px; font-size: 11px; }
.stop::before { content: "Stop"; }
.stop:hover { color: #c9302c; }
`;

const PROMPTS = `
.prompt { display: grid; gap: 16px; min-width: min(320px, 90vw); max-width: 560px; margin: 0; padding: 18px; }
.prompt label { display: grid; gap: 6px; white-space: pre-wrap; }
.prompt :is(input, select) { padding: 5px 7px; border: 1px solid var(--line); border-radius: 4px; background: #fff; font: inherit; }
.prompt footer { display: flex; justify-content: end; gap: 8px; }
.prompt footer button { min-width: 80px; height: 30px; }
.prompt button.default { background-color: var(--accent); color: #fff; }
.message { display: flex; align-items: start; gap: 14px; }
.message p { align-self: center; max-height: 65vh; margin: 0; overflow: auto; overflow-wrap: anywhere; white-space: pre-wrap; }
.icon { flex: none; width: 32px; border-radius: 50%; background: var(--accent); color: #fff; font: bold 19px/32px sans-serif; text-align: center; }
.icon.error { background: #c9302c; }
.icon.warning { background: #b96a00; }
.icon.error::before { content: "\\d7"; }
.icon.warning::before { content: "!"; }
.icon.question::before { content: "?"; }
.icon.information::before { content: "i"; }
`;

const CONTROLS = `
.control { position: absolute; margin: 0; font: 12px/1.1 Arial, "Liberation Sans", Helvetica, sans-serif; white-space: pre; }
.control.Dialog { position: relative; overflow: clip; zoom: var(--starbasic-zoom, 1.15); background-size: cover; }
.control.wraps { white-space: pre-wrap; }
.control.disabled { opacity: 0.5; }
.control[data-border="sunken"], .control[data-border="flat"] { border: 1px solid var(--line); }
.control[data-border="sunken"] { border-radius: 4px; }
.Button, .FixedText, .FixedHyperlink, .CheckBox, .RadioButton, .FixedLine, .caption { display: flex; align-items: center; gap: 4px; }
.Button, .FixedText, .FixedHyperlink { overflow: hidden; }
.Button img, .caption img { max-height: 100%; min-width: 0; object-fit: contain; }
[data-image-side="right"] { flex-direction: row-reverse; }
[data-image-side="top"] { flex-direction: column; }
[data-image-side="bottom"] { flex-direction: column-reverse; }
.Button img { min-height: 0; }
.Button span:empty { display: none; }
.FixedText, .FixedHyperlink { align-items: start; }
.FixedHyperlink a { color: var(--accent); outline-offset: -1px; }
.control[data-align="left"] { text-align: left; }
.control[data-align="center"] { justify-content: center; text-align: center; }
.control[data-align="right"] { justify-content: end; text-align: right; }
.control[data-vertical-align="top"] { align-items: start; }
.control[data-vertical-align="middle"] { align-items: center; }
.control[data-vertical-align="bottom"] { align-items: end; }
label.control input { flex: none; margin: 0; }
fieldset { min-width: 0; margin: 0; padding: 0 6px; border: 1px solid #ccd1d8; border-radius: 5px; pointer-events: none; }
legend { padding: 0 4px; }
.FixedLine hr { flex: 1; margin: 0; border: solid #ccd1d8; border-width: 1px 0 0; }
.FixedLine.vertical { flex-direction: column; }
.FixedLine.vertical hr { border-width: 0 0 0 1px; }
.ImageControl img { display: block; width: 100%; height: 100%; }
.ProgressBar { overflow: hidden; appearance: none; background: #e3e6eb; }
.ProgressBar::-webkit-progress-bar { background: none; }
.ProgressBar::-webkit-progress-value { background: var(--fill, var(--accent)); }
.ProgressBar::-moz-progress-bar { background: var(--fill, var(--accent)); }
.ScrollBar.vertical { writing-mode: vertical-lr; }
.box { display: flex; overflow: hidden; background: #fff; }
.box:has(> :is(input, textarea)[readonly]) { background: #eef0f3; }
.box:has(> :focus:not(button)) { outline: 2px solid var(--accent); outline-offset: -1px; }
.box > :is(input, textarea, select) {
  flex: 1; align-self: stretch; min-width: 0; min-height: 0; margin: 0; padding: 0 4px; border: 0; outline: 0;
  background: none; color: inherit; font: inherit; text-align: inherit; text-decoration: inherit; resize: none;
}
.box > textarea { padding-block: 3px; }
.box > select { padding: 0; opacity: 1; }
.box option { padding: 2px 4px; }
.box > input[type="date"] { position: absolute; inset: 0; opacity: 0; pointer-events: none; }
.box button { align-self: stretch; border-width: 0 0 0 1px; border-radius: 0; background-color: #f6f7f9; outline-offset: -2px; }
.ComboBox:not(.drops) { flex-direction: column; }
.ComboBox:not(.drops) > input { flex: 0 0 20px; border-bottom: 1px solid var(--line); }
.ComboBox.drops > input { z-index: 1; margin-right: 20px; background: inherit; }
.ComboBox.drops > select { position: absolute; inset: 0; width: 100%; }
.spin { display: flex; flex-direction: column; align-self: stretch; }
.spin button { flex: 1; min-height: 0; }
.up, .down { display: grid; place-content: center; min-width: 15px; padding: 0; }
.up::before, .down::before { content: ""; width: 7px; height: 4px; background: currentColor; clip-path: polygon(0 0, 100% 0, 50% 100%); }
.up::before { rotate: 180deg; }
.SpinButton .spin { height: 100%; }
.SpinButton:not(.vertical) .spin { flex-direction: row-reverse; }
.SpinButton:not(.vertical) .up::before { rotate: -90deg; }
.SpinButton:not(.vertical) .down::before { rotate: 90deg; }
.Frame > *, .surface { position: absolute; inset: 0; overflow: clip; }
`;

const ROWS = `
.rows { overflow: auto; background: #fff; cursor: default; user-select: none; scroll-padding-top: ${ROW_HEIGHT}px; }
.rows:focus-within { outline: 2px solid var(--accent); outline-offset: -1px; }
.rows > * { outline: 0; }
.rows.disabled { pointer-events: none; }
.rows [aria-selected="true"] { background: #dfe2e7; }
.rows:focus-within [aria-selected="true"] { background: var(--accent); color: #fff; }
[role="tree"] { min-width: max-content; min-height: 100%; }
[role="treeitem"] { display: flex; align-items: center; height: ${ROW_HEIGHT}px; padding-right: 4px; }
.handle { display: grid; place-content: center; width: 16px; height: 100%; }
[aria-expanded] > .handle::before { content: ""; width: 8px; height: 5px; background: currentColor; clip-path: polygon(0 0, 100% 0, 50% 100%); }
[aria-expanded="false"] > .handle::before { rotate: -90deg; }
table { border-spacing: 0; table-layout: fixed; }
th, td { height: ${ROW_HEIGHT}px; padding: 0 4px; overflow: hidden; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
th { position: sticky; top: 0; background: #eef0f3; box-shadow: inset -1px -1px #d5d9df; font-weight: 600; }
:is(th, td).center { text-align: center; }
:is(th, td).right { text-align: right; }
.MultiPage { display: flex; flex-direction: column; }
[role="tablist"] { display: flex; flex: none; overflow: auto hidden; border-bottom: 1px solid #ccd1d8; outline: 0; }
[role="tab"] { padding: 5px 10px; border-radius: 4px 4px 0 0; cursor: default; user-select: none; }
[role="tab"][aria-selected="true"] { box-shadow: inset 0 -2px var(--accent); color: var(--accent); }
[role="tablist"]:focus-visible [aria-selected="true"] { outline: 2px solid var(--accent); outline-offset: -2px; }
[role="tabpanel"] { position: relative; flex: 1; overflow: clip; }
.Page { inset: 0 !important; width: auto !important; height: auto !important; }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no `unsafe-inline` in a page's content security policy. */
export function adoptStyles(root: ShadowRoot): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(WINDOWS + PROMPTS + CONTROLS + ROWS);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
