import type { MessageArgument, MessagePart } from 'ngx-i18n-store/messages';

/** Every placeholder of a parsed message, also those in the branches of another. */
export function messageArguments(parts: readonly MessagePart[]): MessageArgument[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    return [part, ...[...(part.branches?.values() ?? [])].flatMap(messageArguments)];
  });
}
