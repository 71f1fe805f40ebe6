export { zipSync } from "fflate";
export { default as readWorkbook, readSheet } from "read-excel-file/universal";
