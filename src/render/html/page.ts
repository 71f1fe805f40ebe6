import { scope, sourceName, withoutFolders } from "../present/captions.ts";
import type { View } from "../present/view.ts";
import { STYLESHEET, STYLESHEET_HASH } from "./generated/stylesheet.ts";
import { type Content, html } from "./markup.ts";

export function noticeList({ notices, files }: View): Content {
  const items = notices.map(
    ({ level, message }) => html`<li class="${level}"><b>${level}</b> ${withoutFolders(message, files)}</li>`,
  );
  return items.length > 0 && html`<ul class="notices">${items}</ul>`;
}

/** The whole document. Its security policy forbids scripts and every request, whatever it holds. */
export function page(view: View, caption: string, body: Content): string {
  const title = sourceName(view.files);
  return html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${{ source: STYLESHEET_HASH }}">
    <title>${title}: ${caption}</title>
    <style>${{ source: STYLESHEET }}</style>
    </head>
    <body>
    <header><h1>${title}</h1><p>${caption}${scope(view)}</p></header>
    <main>
    ${noticeList(view)}
    ${body}
    </main>
    <footer>Made by exactstats. Figures are rounded for reading; the formats JSON and CSV give every digit.</footer>
    </body>
    </html>
    `.source;
}
