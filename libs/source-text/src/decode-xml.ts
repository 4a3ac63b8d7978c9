/** Decodes an XML file by its byte-order mark, else by its declaration, else as UTF-8. */
export function decodeXml(buffer: ArrayBuffer, file: string): string {
  const bytes = new Uint8Array(buffer);
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  const unmarked = declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8';
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : unmarked;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${file} is not in ${encoding}; save it as UTF-8`, { cause });
  }
}
