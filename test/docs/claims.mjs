// Reads what an example claims: `expression; // literal`, or `expression; // throws Name: message`.
import { parseAst } from "vitest/node";

export const parse = (code) => parseAst(code, { lang: "ts" });

function* nodesOf(node) {
  if (typeof node?.type === "string") yield node;
  for (const child of Object.values(node)) if (child && typeof child === "object") yield* nodesOf(child);
}

/** How a value starts, also in the spellings that no example may use: `=> 3`, `about 3`, `3.14...`. */
const VALUE =
  /^\s*((=+>?|->|→|≈|~|about|returns|gives|prints)\s*)?([-+]?\.?\d|["'`]|\[|\{|(true|false|null|undefined|NaN|-?Infinity)\s*$|new [A-Z]\w*\(|throws\b|\w*Error:|(Map|Set)\()/;

export const showsValue = (text) => [...text.matchAll(/(?<!:)\/\/(.*)/g)].some((comment) => VALUE.test(comment[1]));

function isLiteral(node) {
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return ["undefined", "NaN", "Infinity"].includes(node.name);
    case "UnaryExpression":
      return node.operator === "-" && isLiteral(node.argument);
    case "ArrayExpression":
      return node.elements.every(isLiteral);
    case "ObjectExpression":
      return node.properties.every((property) => property.type === "Property" && isLiteral(property.value));
    case "NewExpression":
      return node.arguments.every(isLiteral);
    default:
      return false;
  }
}

function spellsLiteral(text) {
  try {
    return isLiteral(parse(`x = (${text}\n)`).body[0].expression.right);
  } catch {
    return false;
  }
}

function commentsOf(code, nodes) {
  let bare = code;
  for (const { type, start, end } of nodes) {
    if (type === "Literal" || type === "TemplateElement")
      bare = bare.slice(0, start) + "_".repeat(end - start) + bare.slice(end);
  }
  return [...bare.matchAll(/\/\/(.*)|\/\*([\s\S]*?)\*\//g)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: (match[1] ?? match[2]).trim(),
  }));
}

/**
 * Each claim has its `statement`, and a `literal` or an `error`. A comment beside an expression is always a claim. A
 * long value may start on the line below and run on over further comment lines. Any other comment must be prose.
 */
export function claimsOf(code, program = parse(code)) {
  const nodes = [...nodesOf(program)];
  const comments = commentsOf(code, nodes);
  const claims = [];
  while (comments.length) {
    let { start, end, text } = comments.shift();
    const before = code.slice(0, start).trimEnd().length;
    const statement = nodes.find((node) => node.type === "ExpressionStatement" && node.end === before);
    const isBeside = statement && !code.slice(before, start).includes("\n");
    if (!isBeside && !VALUE.test(text)) continue;
    if (!statement) throw new Error(`"// ${text}" looks like a value, but follows no expression`);
    if (text.startsWith("throws ")) {
      claims.push({ statement, error: text.slice("throws ".length) });
      continue;
    }
    while (!spellsLiteral(text) && comments.length && !code.slice(end, comments[0].start).trim()) {
      const next = comments.shift();
      [end, text] = [next.end, `${text}\n${next.text}`];
    }
    if (!spellsLiteral(text)) throw new Error(`"// ${text}" is no literal; prose goes on a line of its own`);
    claims.push({ statement, literal: text });
  }
  return claims;
}
