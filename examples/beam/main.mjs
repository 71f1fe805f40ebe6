import { readings, summarise } from "./pipeline.mjs";

console.table(await summarise(readings(6000)));
