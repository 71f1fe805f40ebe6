// Reads and renders away from the page, which therefore stays responsive.

import { DELIMITER_NAMES } from "../read/layout/text/delimiter-names.ts";
import { describeInputs } from "../read/questions.ts";
import * as csv from "../render/csv.ts";
import * as page from "../render/html/index.ts";
import { html } from "../render/html/markup.ts";
import { noticeList } from "../render/html/page.ts";
import { summaryBody } from "../render/html/summary.ts";
import * as json from "../render/json.ts";
import { scope, sourceName, tableShape } from "../render/present/captions.ts";
import { groupsOf } from "../render/present/groups.ts";
import type { View } from "../render/present/view.ts";
import { visible } from "../render/present/visible.ts";
import { messageOf } from "../table/batch/errors.ts";
import type { Notice } from "../table/batch/notice.ts";
import type { DescribeReport } from "../table/results/reports.ts";
import type { Choices, Reply, Request, SavedFormat } from "./messages.ts";

const SAVED = {
  html: { render: page.describe, type: "text/html" },
  csv: { render: csv.describe, type: "text/csv" },
  json: { render: json.describe, type: "application/json" },
};
/** Rows of figures. Laying out many more would freeze the page. */
const MOST_ROWS = 1500;

let latest: { report: DescribeReport; view: View };

const reply = (message: Reply): void => postMessage(message);

function reportMarkup(report: DescribeReport, view: View, caption: string): string {
  const { summary } = report;
  const groups = groupsOf(summary);
  const most = Math.ceil(MOST_ROWS / (groups[0]?.columns.length || 1));
  const isCut = groups.length > most;
  const shown = isCut ? { ...report, summary: { ...summary, groups: groups.slice(0, most) } } : report;
  return html`<h2>${sourceName(view.files)}</h2><p>${caption}</p>${noticeList(view)}
    ${isCut && html`<p class="remark">The first ${most} groups are shown. A saved file has all of them.</p>`}
    ${summaryBody(shown, view)}`.source;
}

async function read(files: File[], choices: Choices): Promise<void> {
  const notices: Notice[] = [];
  const report = await describeInputs(files, {
    ...choices,
    delimiter: DELIMITER_NAMES.get(String(choices.delimiter)),
    plots: true,
    onProgress: (bytes, total) => reply({ kind: "progress", share: total && bytes / total }),
    onNotice(notice) {
      notices.push(notice);
      if (notice.choices) reply({ kind: "tables", choices: notice.choices });
    },
  });
  const view = { ...choices, files: files.map(({ name }) => name), notices };
  latest = { report, view };
  const caption = tableShape(report) + scope(view);
  const columns = (groupsOf(report.summary)[0]?.columns ?? []).map(({ name, type }) => ({ name, type }));
  reply({ kind: "report", markup: reportMarkup(report, view, caption), caption, columns });
}

function save(format: SavedFormat): void {
  const { render, type } = SAVED[format];
  reply({ kind: "saved", format, file: new Blob([render(latest.report, latest.view)], { type }) });
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    await (data.kind === "read" ? read(data.files, data.choices) : save(data.format));
  } catch (error) {
    reply({ kind: "failure", message: visible(messageOf(error)) });
  }
});
