/** JSON would write a typed array as an object with numbered keys. */
function listTypedArray(_name: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

export const toJson = (value: unknown): string => JSON.stringify(value, listTypedArray, 2);
