export { type Token, tokenize } from "numfmt";
export { SaxesParser } from "saxes";
