import { html, type Markup } from "./markup.ts";

// Blue against orange, which the common kinds of colour blindness keep apart.
export const STYLESHEET: Markup = html`
  :root {
    color-scheme: light dark;
    --page: #f5f6f8; --card: #fff; --text: #1b2130; --muted: #5d677a; --line: #e3e6ec; --axis: #a3abba;
    --bar: #7ea9e6; --blue: #1f5fc4; --wash: #dfeafb; --orange: #d9600f; --positive: #174ea6; --negative: #a83d05;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      --page: #0f1218; --card: #181d27; --text: #e5e9f1; --muted: #97a1b4; --line: #2a3140; --axis: #5a657a;
      --bar: #4576bd; --blue: #8bb8fb; --wash: #223554; --orange: #ffa25c; --positive: #2f6fd6; --negative: #bf4f10;
    }
  }
  * { box-sizing: border-box; }
  body {
    max-width: 1240px; margin: 0 auto; padding: 36px clamp(12px, 3vw, 32px); background: var(--page); color: var(--text);
    font: 14px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
    font-variant-numeric: tabular-nums; print-color-adjust: exact;
  }
  h1 { margin: 0; font-size: 28px; letter-spacing: -0.01em; }
  h1, h3, header p, figcaption b, .notices { overflow-wrap: anywhere; }
  h2 { margin: 32px 0 12px; font-size: 19px; }
  h3 { margin: 0 0 10px; font-size: 16px; }
  header p { margin: 2px 0 24px; color: var(--muted); font-size: 16px; }
  footer { margin-top: 36px; }
  footer, small, .remark, .legend, .key, .empty, figcaption span { color: var(--muted); font-size: 12.5px; }
  a { color: inherit; text-decoration: none; }
  a:hover { color: var(--blue); text-decoration: underline; }
  ul { margin: 0; padding: 0; list-style: none; }

  .notices { margin-bottom: 20px; }
  .notices li { margin: 6px 0; padding: 7px 12px; border-left: 3px solid var(--blue); background: var(--card); }
  .notices b { margin-right: 4px; color: var(--blue); text-transform: capitalize; }
  .notices .warning { --blue: var(--orange); }
  .legend { display: flex; flex-wrap: wrap; gap: 4px 22px; margin: 18px 2px 10px; }
  h2 + .legend { margin-top: 0; }
  .legend li, .key { display: flex; align-items: center; gap: 7px; }

  figure { min-width: 0; margin: 0; break-inside: avoid; }
  figcaption { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 12px; margin-bottom: 8px; }
  .card { max-width: 100%; padding: 16px 18px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
  .card:target { border-color: var(--blue); }
  article + article { margin-top: 16px; }
  .narrow { width: fit-content; }
  .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(330px, 100%), 1fr)); gap: 16px; }
  .multiples { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 14px 24px; margin-bottom: 14px; }
  .multiples figure { max-width: 460px; }
  .multiples figcaption { justify-content: flex-start; }
  .beside { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 16px; }
  .wide { flex: 100 1 560px; }
  .aside { flex: 1 1 240px; max-width: min(480px, 100%); }
  .empty { padding: 56px 0; text-align: center; }
  .scroll { overflow-x: auto; }

  table { border-collapse: collapse; }
  th { font-weight: 400; text-align: left; unicode-bidi: isolate; }
  td { text-align: right; white-space: nowrap; }
  .figures { width: 100%; }
  .figures th, .figures td { padding: 6px 9px; }
  .figures thead th { color: var(--muted); font-size: 12.5px; text-align: right; vertical-align: bottom; white-space: nowrap; }
  .figures tbody tr { border-top: 1px solid var(--line); }
  .figures tbody tr:hover { background: var(--page); }
  .figures tbody th { max-width: 22em; font-weight: 600; overflow-wrap: break-word; }
  .figures tr > :first-child { padding-left: 0; text-align: left; }
  .figures tr > :last-child { padding-right: 0; }
  .figures tr > .tail { padding-left: 20px; text-align: left; white-space: normal; overflow-wrap: anywhere; }
  .figures tr > .tail:has(svg) { width: 1px; padding-block: 2px; }
  .figures tr > .tail:not(:has(svg)):not(:empty) { min-width: 7em; }
  .figures:not(:has(svg)) td.tail { width: 60%; }
  [data-fill]::after { content: attr(data-fill); visibility: hidden; }
  .shares { width: 100%; border-collapse: separate; border-spacing: 0 4px; }
  .shares th {
    width: 100%; padding: 3px 8px; border-radius: 4px; overflow-wrap: anywhere;
    background: linear-gradient(to right, var(--wash) max(var(--share), 2px), transparent 0);
  }
  .shares td { padding-left: 12px; }
  .shares .rest { --wash: var(--line); color: var(--muted); }

  .heat { border-collapse: separate; border-spacing: 2px; font-size: 13px; }
  .heat th { padding: 0 8px 0 0; text-align: right; white-space: nowrap; }
  .heat thead th { padding: 0 0 6px; text-align: center; vertical-align: bottom; }
  .heat:not(.flat) thead span { display: inline-block; writing-mode: vertical-rl; text-orientation: sideways; rotate: 180deg; }
  .heat tbody td { min-width: 46px; height: 40px; padding: 0 4px; border-radius: 4px; text-align: center; }
  .heat.flat { table-layout: fixed; }
  .heat.flat thead th { padding-inline: 6px; }
  .heat.flat tbody td { min-width: 72px; height: 56px; }
  .heat.dense { border-spacing: 1px; font-size: 11px; line-height: 1; }
  .heat.dense tbody td { min-width: 15px; height: 15px; padding: 0; border-radius: 2px; }
  .heat .positive { background: color-mix(in srgb, var(--positive) var(--strength), var(--card)); }
  .heat .negative { background: color-mix(in srgb, var(--negative) var(--strength), var(--card)); }
  .heat .plain { background: var(--page); color: var(--muted); }
  .heat .strong { color: #fff; }
  .key { justify-content: flex-end; margin: 12px 2px 0; }
  .key span { width: 180px; height: 10px; border-radius: 5px; background: linear-gradient(to right, var(--negative), var(--card), var(--positive)); }

  svg { display: block; }
  .chart { width: 100%; height: auto; }
  text { fill: var(--muted); font-size: 11px; font-weight: 400; text-anchor: middle; }
  text.end { text-anchor: end; }
  text.title { font-size: 11.5px; }
  .axis { fill: none; stroke: var(--axis); }
  .grid { fill: none; stroke: var(--line); }
  .bar { fill: var(--bar); }
  .chart .bar:hover { fill: var(--blue); }
  .curve { fill: none; stroke: var(--orange); stroke-width: 1.75; stroke-linejoin: round; pointer-events: none; }
  .fit { stroke-width: 2.25; }
  .whisker { fill: none; stroke: var(--blue); }
  .box { fill: var(--wash); stroke: var(--blue); }
  .median { stroke: var(--blue); stroke-width: 2.25; }
  .outlier { fill: var(--blue); fill-opacity: 0.25; stroke: var(--blue); stroke-width: 0.75; }
  .points { fill: var(--blue); fill-opacity: 0.45; }
`;
