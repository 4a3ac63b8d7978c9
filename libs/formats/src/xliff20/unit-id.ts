import { hexCode } from '../xml/markup';

/**
 * XLIFF 2.0 allows only name characters in an id, while a key may be any text. Other characters
 * are written as `_x0020_`, the usual escape for XML names.
 */
export function encodeUnitId(id: string): string {
  return id.replace(/[^\w.:-]|_(?=x[\dA-F]{4})/g, (unit) => `_x${hexCode(unit)}_`);
}

export function decodeUnitId(id: string): string {
  return id.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
