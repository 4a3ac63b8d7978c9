export function hasPoName(path: string): boolean {
  return /\.pot?$/i.test(path);
}

export function isTemplateName(path: string): boolean {
  return /\.pot$/i.test(path);
}

/** Whether a catalogue is PO or POT, and not XML. */
export function isPo(path: string, text: string): boolean {
  return hasPoName(path) || /^\s*(#|msgid|msgctxt)/.test(text.slice(0, 200));
}
