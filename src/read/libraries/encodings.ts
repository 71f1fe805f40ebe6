export { analyse } from "chardet";
