export type {
  CompressionCodec,
  FileMetaData,
  RowGroup,
  SchemaElement,
  SchemaTree,
} from "hyparquet";
export { alpDecode } from "hyparquet/src/alp.js";
export { assembleLists, assembleNested } from "hyparquet/src/assemble.js";
export { parquetHeader } from "hyparquet/src/column.js";
export { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
export { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from "hyparquet/src/delta.js";
export { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
export { getTreePath } from "hyparquet/src/schema.js";
export { snappyUncompress } from "hyparquet/src/snappy.js";
export { readVarInt } from "hyparquet/src/thrift.js";
export { snappyUncompressor } from "hysnappy";
