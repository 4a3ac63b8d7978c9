import { untracked } from '@angular/core';
import {
  compileMessage,
  internalFormatLocale as formatLocale,
  internalSplitSimple as splitSimple,
  type InternalMarkedFormat,
  type MessageParams,
} from 'ngx-i18n-store/messages';
import { describe, storeError, type StoreErrorCode } from '../contract/store-error';
import type { Scopes } from '../dictionaries/scope-registry';
import type { Languages } from '../language/languages';
import type { Door } from '../state/door';
import type { Lookup, Place } from './lookup';
import type { Message } from './message';

/** One translation, shared by all the references in it. */
interface Job {
  readonly place: Place;
  readonly params: MessageParams | null | undefined;
  /** Set when it asks for a language of its own. */
  readonly chain: readonly string[] | undefined;
  /** The characters that references have brought in so far. */
  size: number;
}

/** Turns a message into text: compiles it, follows its references, and reports what is amiss. */
export interface Formatter {
  /** The text of a key, reactively; `undefined` if it has no message. */
  format(place: Place, key: string, params: Job['params'], chain: Job['chain']): string | undefined;
}

export function createFormatter(store: Door & Languages & Scopes & Lookup): Formatter {
  const MAX_REFERENCE_DEPTH = 20;
  const MAX_EXPANSION = 1_000_000;

  function complain(
    code: StoreErrorCode,
    key: string,
    problem: string,
    cause?: unknown,
  ): undefined {
    store.reportOnce(storeError(code, `The message "${key}" ${problem}`, cause));
  }

  /** Fills a placeholder that has no param. `trail` is the keys being expanded, outermost first. */
  function resolve(job: Job, trail: string[], name: string, isKey: boolean): string | undefined {
    const message = isKey && store.find(job.place, name, job.chain);
    if (!message) {
      if (isKey && store.loadsOf(job.place, name, job.chain).some((load) => load.awaited))
        return '';
      return complain('missing-param', trail.at(-1) as string, `has no param "${name}"`);
    }
    const before = job.size;
    if (trail.includes(name) || trail.length > MAX_REFERENCE_DEPTH || before > MAX_EXPANSION) {
      return complain('reference-limit', trail[0] as string, 'has too many references');
    }
    // Source counts as well as output: references that give nothing still take time.
    job.size += message.source.length;
    const text = format(job, name, message, trail) ?? message.source;
    job.size = Math.max(job.size, before + text.length);
    return text;
  }

  /** Gives the next language's text for a broken message, and nothing if all are broken. */
  function format(job: Job, key: string, message: Message, trail: string[]): string | undefined {
    const { source, language, scope } = message;
    const syntax = store.scopeOf(scope)?.syntax ?? store.config.syntax;
    const simple = !message.compiled && !store.hasStep('compile') && splitSimple(source, syntax);
    if (simple) {
      const [, before, param, after] = simple;
      const value = valueOf(param, job.params);
      if (!param || typeof value === 'string' || typeof value === 'number') {
        message.param = param;
        message.value = value;
        message.text = param ? before + value + after : source;
        return message.text;
      }
    }
    const chain = job.chain ?? untracked(store.chain);
    try {
      message.compiled ??= store.step(
        'compile',
        { source, language, scope, syntax, locale: formatLocale(language, chain) },
        (request) => compileMessage(request.source, request),
      );
      const text = message.compiled.format(job.params, (name, isKey) =>
        resolve(job, [...trail, key], name, isKey),
      );
      if ((message.compiled.format as InternalMarkedFormat).isConstant) message.text = text;
      return text;
    } catch (cause) {
      if (store.mustPass(cause)) throw cause;
      complain('invalid-message', key, `in "${language}" is broken: ${describe(cause)}`, cause);
      const next = store.find(job.place, key, chain.slice(chain.indexOf(language) + 1));
      return next && format(job, key, next, trail);
    }
  }

  return {
    format(place, key, params, chain) {
      const message = store.find(place, key, chain);
      if (!message) return undefined;
      if (message.text && Object.is(message.value, valueOf(message.param, params)))
        return message.text;
      return format({ place, params, chain, size: 0 }, key, message, []) ?? message.source;
    },
  };
}

function valueOf(param: string | undefined, params: Job['params']): unknown {
  return param && params?.[param as keyof object];
}
