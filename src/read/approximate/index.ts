// What an approximate run needs, in one module that an exact run never loads.
export { stateOf } from "./save.ts";
export { SAVED_POWERS } from "./state.ts";
export { checkTallied, tallySummariser } from "./summarise.ts";
export { Tallies } from "./tally.ts";
