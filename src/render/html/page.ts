import { sourceName } from "../present/captions.ts";
import type { View } from "../present/view.ts";
import { type Content, html } from "./markup.ts";
import { STYLESHEET } from "./stylesheet.ts";

/** The whole document. Its security policy forbids scripts and every request, whatever it holds. */
export function page(view: View, caption: string, body: Content): string {
  const title = sourceName(view.files);
  const notices = view.notices.map(({ level, message }) => html`<li class="${level}"><b>${level}</b> ${message}</li>`);
  return html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>${title}: ${caption}</title>
    <style>${STYLESHEET}</style>
    </head>
    <body>
    <header><h1>${title}</h1><p>${caption}</p></header>
    <main>
    ${notices.length > 0 && html`<ul class="notices">${notices}</ul>`}
    ${body}
    </main>
    <footer>Made by exactstats. Figures are rounded for reading; <code>--format json</code> gives every digit.</footer>
    </body>
    </html>
    `.source;
}
