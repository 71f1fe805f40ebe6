// A file's schema as columns. A struct gives one for each of its fields, as an object in JSON does.
import type { SchemaElement, SchemaTree } from "../../libraries/parquet.ts";

/** The part of the schema that one chunk in each row group stores. */
export interface Leaf {
  element: SchemaElement;
  /** How many of it and the groups around it may be null or empty, and how many of them repeat. */
  depth: number;
  lists: number;
}

export interface Column {
  name: string;
  /** The positions of its chunks in a row group. */
  chunks: number[];
  /** It is a struct, whose fields are columns too. */
  isStruct: boolean;
  /** A list, a map, a struct or a shape has the schema from the root down to it, with no other branch. */
  source: Leaf | { root: SchemaTree; path: string[] };
}

const MAX_SCALE = 1000;

export function scaleOf({
  converted_type: converted,
  logical_type: logical,
  scale = 0,
}: SchemaElement): number | undefined {
  const places = logical?.type === "DECIMAL" ? logical.scale : converted === "DECIMAL" ? scale : undefined;
  if (Math.abs(places ?? 0) > MAX_SCALE) throw new Error(`a decimal column has a scale of ${places}`);
  return places;
}

export function isString({ source }: Column): boolean {
  if (!("element" in source)) return false;
  const { type, converted_type: converted, logical_type: logical } = source.element;
  return type === "BYTE_ARRAY" && /^(?:STRING|UTF8|ENUM)$/.test(logical?.type ?? converted ?? "UTF8");
}

export function isShape({ logical_type: logical }: SchemaElement): boolean {
  return logical?.type === "GEOMETRY" || logical?.type === "GEOGRAPHY";
}

/** `branch` leads from the root to the leaf. */
export function leafOf([, ...branch]: SchemaTree[]): Leaf {
  const countOf = (kind: string): number => branch.filter(({ element }) => element.repetition_type === kind).length;
  const lists = countOf("REPEATED");
  return { element: branch[branch.length - 1].element, depth: countOf("OPTIONAL") + lists, lists };
}

export function leavesOf(node: SchemaTree): SchemaTree[] {
  return node.children.length ? node.children.flatMap(leavesOf) : node.element.type ? [node] : [];
}

export function columnsOf(root: SchemaTree): Column[] {
  const positions = new Map(leavesOf(root).map((leaf, i) => [leaf, i]));
  const within = (node: SchemaTree, above: SchemaTree[]): Column[] => {
    const { element, children, path } = node;
    const chunks = leavesOf(node).map((leaf) => positions.get(leaf) as number);
    if (chunks.length === 0) return [];
    const kind =
      element.repetition_type === "REPEATED" ? "LIST" : (element.logical_type?.type ?? element.converted_type);
    const column = { name: path.join("."), chunks, isStruct: children.length > 0 && !kind };
    if (children.length === 0 && kind !== "LIST" && !isShape(element))
      return [{ ...column, source: leafOf([...above, node]) }];
    const branch = above.reduceRight((child, parent) => ({ ...parent, children: [child] }), node);
    const fields = column.isStruct ? children.flatMap((child) => within(child, [...above, node])) : [];
    return [{ ...column, source: { root: branch, path } }, ...fields];
  };
  return root.children.flatMap((child) => within(child, [root]));
}
