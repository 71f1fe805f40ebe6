// The three ways in: drop, choose and paste.
import { byId } from "./elements.ts";

const asFile = (text: string): File[] => (text.trim() ? [new File([text], "pasted.txt")] : []);

/** Cells copied from a spreadsheet come as text and as a picture; a copied file comes with its name as text. */
function filesIn({ files }: DataTransfer, text: string): File[] {
  const tables = [...files].filter(({ type }) => !(text && type.startsWith("image/")));
  return tables.length > 0 ? tables : asFile(text);
}

export function watchInputs(open: (files: File[]) => void): void {
  const take = (files: File[]): void => {
    if (files.length > 0) open(files);
  };
  const takeFrom = (event: Event, data: DataTransfer | null): void => {
    event.preventDefault();
    if (data) take(filesIn(data, data.getData("text/plain")));
  };
  const showDragging = (isDragging: boolean): void => void document.body.classList.toggle("dragging", isDragging);

  const [chooser, typed] = [byId<HTMLInputElement>("files"), byId<HTMLTextAreaElement>("paste")];
  chooser.addEventListener("change", () => {
    take([...(chooser.files ?? [])]);
    // Otherwise the same file could not be chosen again after it has changed.
    chooser.value = "";
  });
  typed.addEventListener("change", () => take(asFile(typed.value)));
  addEventListener("paste", (event) => {
    const isForField = event.target instanceof HTMLInputElement && ["text", "number"].includes(event.target.type);
    if (!isForField) takeFrom(event, event.clipboardData);
  });
  addEventListener("dragover", (event) => {
    event.preventDefault();
    showDragging(true);
  });
  addEventListener("dragleave", () => showDragging(false));
  // Text that is dragged out of the report itself is no new table.
  addEventListener("dragstart", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    showDragging(false);
    takeFrom(event, event.dataTransfer);
  });
}
