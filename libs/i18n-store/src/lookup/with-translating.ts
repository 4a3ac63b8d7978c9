import { untracked } from '@angular/core';
import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import {
  compileMessage,
  type InternalMarkedFormat,
  type MessageParams,
} from 'ngx-i18n-store/messages';
import { describe, storeError } from '../errors/store-error';
import { type Load, loadId } from '../loading/load';
import { keySources } from './key-sources';
import type { Layer, Message } from './layer';
import { reportOnce } from './report-once';
import type { LookupFeature } from './with-lookup';

const MAX_REFERENCE_DEPTH = 20;
const MAX_EXPANSION = 1_000_000;

interface Added extends EmptyFeatureResult {
  props: { instant: Layer['translate']; has(key: string): boolean };
}

export type TranslatingFeature = LookupFeature & Added;

/** One translation, shared by all the references in it. */
interface Job {
  readonly layer: Layer;
  readonly params: MessageParams | null | undefined;
  /** Set when it asks for a language of its own. */
  readonly languages: readonly string[] | undefined;
  /** The characters that references have brought in so far. */
  expanded: number;
}

/** Turns a key into text: formats its message, follows references, and reports what is amiss. */
export function withTranslating(): SignalStoreFeature<LookupFeature, Added> {
  return withProps((store) => {
    const { seams } = store;
    const reported = new Map<string, string | undefined>();
    let lastReport: unknown;

    function complain(
      code: Parameters<typeof storeError>[0],
      key: string,
      problem: string,
      cause?: unknown,
    ): undefined {
      const text = `The message "${key}" ${problem}`;
      reportOnce(
        reported,
        text,
        () => void seams.report((lastReport = storeError(code, text, cause))),
      );
    }

    /** The loads that may yet bring a key. */
    function pending({ layer, languages = store.chain() }: Job, key: string): Load[] {
      return keySources(key, layer.locals, store.namespaces)
        .flatMap(([scope]) =>
          languages.flatMap((language) => store.loads().get(loadId(language, scope ?? '')) ?? []),
        )
        .filter((load) => load.status === 'loading');
    }

    function missing(job: Job, key: string): string {
      const loads = pending(job, key);
      if (loads.some((load) => load.awaited)) return '';
      const language = job.languages?.[0] ?? store.language();
      const id = loadId(language, key);
      return (
        (loads.length
          ? reported.get(id)
          : reportOnce(reported, id, () => seams.missing(key, language))) ?? key
      );
    }

    /** Fills a placeholder that has no param. `trail` is the keys being expanded, outermost first. */
    function resolve(job: Job, trail: string[], name: string, isKey: boolean): string | undefined {
      const message = isKey && store.find(job.layer, name, job.languages);
      if (!message) {
        if (isKey && pending(job, name).some((load) => load.awaited)) return '';
        return complain('missing-param', trail.at(-1) as string, `has no param "${name}"`);
      }
      const before = job.expanded;
      if (trail.includes(name) || trail.length > MAX_REFERENCE_DEPTH || before > MAX_EXPANSION) {
        return complain('reference-limit', trail[0] as string, 'has too many references');
      }
      // Source counts as well as output: references that give nothing still take time.
      job.expanded += message.source.length;
      const text = format(job, name, message, trail);
      job.expanded = Math.max(job.expanded, before + text.length);
      return text;
    }

    function format(
      job: Job,
      key: string,
      message: Message,
      trail: string[] = [],
      source = message.source,
    ): string {
      const { language, scope } = message;
      try {
        message.compiled ??= compileMessage(message.source, {
          language,
          syntax: store.definitions.get(scope)?.syntax ?? seams.syntax,
        });
        const text = message.compiled.format(job.params, (name, isKey) =>
          resolve(job, [...trail, key], name, isKey),
        );
        message.param = (message.compiled.format as InternalMarkedFormat).soleParam;
        const value = valueOf(message, job.params);
        if (typeof value === 'string' || typeof value === 'number') {
          message.value = value;
          message.text = text;
        }
        return text;
      } catch (cause) {
        // A reporter may throw what it is given, and that is no second fault.
        if (cause === lastReport) throw cause;
        complain('invalid-message', key, `in "${language}" is broken: ${describe(cause)}`, cause);
        const chain = job.languages ?? store.chain();
        const next = store.find(job.layer, key, chain.slice(chain.indexOf(language) + 1));
        return next ? format(job, key, next, trail, source) : source;
      }
    }

    /** The chain of a language that one translation asks for. What it lacks starts to load. */
    function ownChain(tag: string): string[] {
      return untracked(() => {
        const chain = store.chainOf(store.require(tag));
        for (const language of chain) {
          for (const scope of store.uses.keys()) {
            if (!store.loads().has(loadId(language, scope))) store.request(language, scope);
          }
        }
        return chain;
      });
    }

    seams.translate = (layer, value, params, options) => {
      const key = `${value ?? ''}`;
      if (!key) return key;
      const languages = options?.language ? ownChain(options.language) : undefined;
      const message = store.find(layer, key, languages);
      if (message?.text && Object.is(message.value, valueOf(message, params))) return message.text;
      const job = { layer, params, languages, expanded: 0 };
      return message ? format(job, key, message) : missing(job, key);
    };

    const root = store.layer([]);
    return { instant: root.translate, has: (key: string) => !!store.find(root, key) };
  });
}

function valueOf({ param }: Message, params?: MessageParams | null): unknown {
  return param && params?.[param as keyof object];
}
