/** The text of a param with no format, as ngx-translate prints it. */
export function printParam(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return value.join(', ');
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString
    ? value.toString()
    : JSON.stringify(value);
}
