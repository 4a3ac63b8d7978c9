import { hash } from 'node:crypto';
import { wording } from '../merge/wording';

/** Eight characters that stand for a message. White space and the encoding of accents do not count. */
export function fingerprint(message: string): string {
  return hash('sha256', wording([message.normalize()]), 'base64url').slice(0, 8);
}
