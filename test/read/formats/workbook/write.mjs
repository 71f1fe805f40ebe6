// A small writer of workbooks.
import { zipSync } from "fflate";

export const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const relationships = (...list) =>
  `<Relationships>${list.map(([type, target], i) => `<Relationship Id="r${i}" Type="${RELATION}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/**
 * `sheets` maps each name to the XML of its rows. Style `n` has the number format `formats[n - 1]`: an id, or a pattern.
 * `after` follows the rows of each sheet.
 */
export function partsOf(
  sheets,
  { book = "", hidden, formats = [22], strings = ["<t>é &amp; co</t>"], after = "" } = {},
) {
  const names = Object.keys(sheets);
  const idOf = (format, i) => (typeof format === "number" ? format : 164 + i);
  const patterns = formats.map((format, i) =>
    typeof format === "number"
      ? ""
      : `<numFmt numFmtId="${164 + i}" formatCode="${format.replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"/>`,
  );
  const list = names.map(
    (name, i) => `<sheet name="${name}" ${name === hidden ? 'state="hidden"' : ""} r:id="r${i}"/>`,
  );
  const styles = [0, ...formats.map(idOf)].map((id) => `<xf numFmtId="${id}"/>`);
  return {
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}">${book}<sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ...names.map((_, i) => ["worksheet", `sheets/s${i}.xml`]),
      ["styles", "looks.xml"],
      ["sharedStrings", "texts.xml"],
    ),
    "xl/looks.xml": `<styleSheet><numFmts>${patterns.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/texts.xml": `<sst>${strings.map((string) => `<si>${string}</si>`).join("")}</sst>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/sheets/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
}

export function zip(parts, options) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])), options),
  );
}

export const workbook = (sheets, options) => zip(partsOf(sheets, options));

export const cell = (value, attributes = "") => `<c ${attributes}><v>${value}</v></c>`;

/** A number, a text, `null` for an empty cell, or a cell's XML. */
function cellOf(value) {
  if (typeof value !== "string") return value === null ? "<c/>" : cell(value);
  return value.startsWith("<c") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}

export const rows = (...list) => list.map((values) => `<row>${values.map(cellOf).join("")}</row>`).join("");
