import { adoptStyles } from "../styles.ts";
import { GRID_ROW } from "./grid.ts";
import { HEAD_HEIGHT, HEAD_WIDTH } from "./sheet.ts";

const frame = (): string => `
:host { display: block; height: 100%; }
.document {
  --accent: var(--starbasic-accent, #2563c9); --rule: #dde0e5;
  display: flex; flex-direction: column; height: 100%; isolation: isolate; color-scheme: light;
  background: #fff; color: #000; font: 12px/1.2 system-ui, sans-serif;
}
.pages { display: flex; flex: none; overflow-x: auto; padding: 0 8px; border-top: 1px solid var(--rule); background: #f6f7f9; }
.pages button { padding: 6px 14px; border: 0; border-radius: 0; background: none; white-space: pre; outline-offset: -2px; }
.pages [aria-current] { background: #fff; box-shadow: inset 0 -2px var(--accent); color: var(--accent); font-weight: 600; }
.desk { display: flex; flex: 1; min-height: 0; overflow: auto; padding: 16px; background: #e6e8ec; outline-offset: -2px; }
.paper { position: relative; flex: none; margin: auto; isolation: isolate; background: #fff; box-shadow: 0 1px 5px #0003; line-height: normal; }
.figure { position: absolute; pointer-events: none; }
`;

const sheet = (): string => `
.sheet { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.input-line { display: flex; border-bottom: 1px solid var(--rule); line-height: 26px; }
.input-line output { min-width: ${HEAD_WIDTH}px; padding: 0 6px; border-right: 1px solid var(--rule); text-align: center; }
.input-line input { flex: 1; min-width: 0; padding: 0 8px; border: 0; font: inherit; outline-offset: -2px; }
.scroller { flex: 1; min-height: 0; overflow: auto; overflow-anchor: none; }
.canvas { position: relative; overflow: clip; }
.above { position: absolute; z-index: 2; left: ${HEAD_WIDTH}px; top: ${HEAD_HEIGHT}px; }
.cells { outline: 0; cursor: cell; user-select: none; }
.cells table { position: absolute; }
.cells :is(th, td) { height: auto; padding: 0; overflow: visible; }
.cells td { position: relative; }
.cells.ruled td { box-shadow: inset -1px -1px var(--rule); }
.cells :is(th, td) > div { position: absolute; inset: 0; display: flex; align-items: end; overflow: clip; }
.cells td > div { padding: 0 3px 1px; line-height: 1.15; white-space: pre; }
.cells td > [data-align="center"] { justify-content: center; }
.cells td > [data-align="right"] { justify-content: end; }
.cells td > [data-vertical-align="top"] { align-items: start; }
.cells td > [data-vertical-align="middle"] { align-items: center; }
.cells td > .overflows { z-index: 1; overflow-x: visible; }
.cells td > div > span { flex: none; max-width: 100%; overflow-x: clip; text-overflow: ellipsis; pointer-events: none; }
.cells td[title]::after { content: ""; position: absolute; top: 0; right: 0; border: 3px solid #c9302c; }
.cells th { z-index: 3; background: #f6f7f9; color: #555c66; font-size: 11px; font-weight: 400; cursor: default; }
.cells th > div { align-items: center; justify-content: center; }
.cells thead th { height: ${HEAD_HEIGHT}px; }
.cells thead th:first-child { left: 0; z-index: 4; }
.cells tbody th { top: auto; left: 0; }
.cursor { position: absolute; outline: 2px solid #8b939e; outline-offset: -1px; pointer-events: none; }
.sheet:has(.cells:focus, .input-line :focus) .cursor { outline-color: var(--accent); }
`;

const forms = (): string => `
.navigation { display: flex; flex: none; align-items: center; gap: 1px; overflow: hidden; padding: 0 3px; background: #f6f7f9; }
.navigation.control, .table-control { border: 1px solid var(--line); border-radius: 4px; }
.navigation input { width: 46px; height: 20px; padding: 0 3px; border: 1px solid var(--line); border-radius: 3px; font: inherit; }
.navigation span { padding: 0 6px 0 4px; }
.navigation button { flex: 0 1 24px; min-width: 16px; height: 22px; padding: 0; border: 0; background-color: transparent; outline-offset: -2px; }
.navigation button:disabled { opacity: 0.3; }
.navigation svg { display: block; width: 14px; margin: auto; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
.table-control { display: flex; flex-direction: column; overflow: hidden; background: #fff; }
.table-control .navigation { height: 28px; border-top: 1px solid var(--rule); }
.records { position: relative; flex: 1; overflow: auto; overflow-anchor: none; outline-offset: -2px; cursor: default; }
.records table { position: absolute; }
.records :is(th, td) { height: ${GRID_ROW}px; box-shadow: inset -1px -1px var(--rule); }
.records thead th { z-index: 1; }
.records tbody th { position: static; text-overflow: clip; }
.records td input { margin: 0; vertical-align: middle; }
.records [aria-current] td { background: color-mix(in srgb, var(--accent) 10%, #fff); }
.records > .control { border: 1px solid var(--accent); border-radius: 0; background: #fff; }
.records > .CheckBox { justify-content: center; gap: 0; }
`;

const SLIDE_SHOW = `
dialog.slide-show {
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr); width: 100vw; max-width: none; height: 100vh; max-height: none;
  border: 0; border-radius: 0; background: #111; color: #ddd;
}
.stage { display: grid; place-content: center; container-type: size; cursor: pointer; user-select: none; }
.stage img { background: #fff; }
.slide-show footer { display: flex; align-items: center; justify-content: center; gap: 12px; padding: 8px; }
.slide-show button { padding: 3px 12px; border-color: #555; background-color: #222; }
`;

let styles: CSSStyleSheet | undefined;

export function adoptDocumentStyles(root: ShadowRoot): void {
  if (!styles) (styles = new CSSStyleSheet()).replaceSync(frame() + sheet() + forms() + SLIDE_SHOW);
  adoptStyles(root);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles];
}
