export { StatisticsError, type StatisticsErrorCode } from "./input/errors.ts";
