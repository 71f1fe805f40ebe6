// The page to drop a file on. Each reading has a worker of its own, so cancelling is ending that worker.
import { sourceName } from "../render/present/captions.ts";
import { commandLine } from "./command-line.ts";
import { byId } from "./elements.ts";
import { offerColumns, offerTables, readChoices, resetForm, watchForm } from "./form.ts";
import { watchInputs } from "./inputs.ts";
import type { Reply, Request, SavedFormat } from "./messages.ts";

/** The bundle of worker.ts, which the build puts here. */
declare const WORKER_SOURCE: string;

/** A browser needs the address of a download until it has begun. */
const DOWNLOAD_MS = 60_000;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
const progress = byId<HTMLProgressElement>("progress");
let files: File[] = [];
let worker: Worker | undefined;

const fileNames = (): string[] => files.map(({ name }) => name);
const ask = (request: Request): void => worker?.postMessage(request);

function tell(status: string): void {
  byId("status").textContent = status;
}

function show(state: "reading" | "result" | "nothing", status: string, failure = ""): void {
  tell(status);
  byId("failure").textContent = failure;
  progress.hidden = byId("cancel").hidden = state !== "reading";
  byId("result").hidden = state !== "result";
}

function download(file: Blob, format: SavedFormat): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `${files[0].name.replace(/(?<=.)\.\w+(?:\.gz)?$/, "")}-summary.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}

function hear(reply: Reply): void {
  if (reply.kind === "progress") progress.value = reply.share ?? 0;
  else if (reply.kind === "tables") offerTables(reply.choices);
  else if (reply.kind === "saved") download(reply.file, reply.format);
  else if (reply.kind === "failure") show("nothing", "", reply.message);
  else {
    // The renderer has escaped all of the file's text.
    byId("report").innerHTML = reply.markup;
    offerColumns(reply.columns);
    show("result", `Read ${reply.caption}.`);
  }
}

function read(): void {
  const choices = readChoices();
  byId("command").textContent = commandLine(fileNames(), choices);
  progress.removeAttribute("value");
  show("reading", `Reading ${sourceName(fileNames())}…`);
  worker?.terminate();
  worker = new Worker(workerUrl);
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => hear(data);
  worker.onerror = ({ message }): void => show("nothing", "", `The reader stopped: ${message}`);
  ask({ kind: "read", files, choices });
}

async function copyCommand(): Promise<void> {
  const command = byId("command");
  try {
    await navigator.clipboard.writeText(command.textContent ?? "");
    tell("The command is copied.");
  } catch {
    getSelection()?.selectAllChildren(command);
    tell("The command is selected. Press Ctrl+C to copy it.");
  }
}

watchInputs((opened) => {
  files = opened;
  resetForm();
  read();
});
// A choice that is only half made, such as a condition with no value yet, changes nothing.
watchForm((isOfReading) => {
  const isSame = commandLine(fileNames(), readChoices()) === byId("command").textContent;
  if (isOfReading || !isSame || byId("result").hidden) read();
});
byId("cancel").addEventListener("click", () => {
  worker?.terminate();
  show("nothing", "Cancelled.");
  byId("files").focus();
});
byId("copy").addEventListener("click", copyCommand);
for (const button of document.querySelectorAll<HTMLElement>("[data-format]")) {
  button.addEventListener("click", () => ask({ kind: "save", format: button.dataset.format as SavedFormat }));
}
