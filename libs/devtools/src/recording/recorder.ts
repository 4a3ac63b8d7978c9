import { inject, signal } from '@angular/core';
import { watchState } from '@ngrx/signals';
import { InternalStore } from 'ngx-i18n-store';
import { internalLanguageLineage as languageLineage } from 'ngx-i18n-store/messages';
import { pseudoText } from './pseudo-text';

const MAX_RECORDS = 5000;

type Layer = ReturnType<InternalStore['layer']>;

/** A key that was shown, and where. */
export interface Use {
  readonly key: string;
  readonly layer: Layer;
  readonly text: string;
}

/** A key that a language lacks. */
export interface Gap {
  readonly key: string;
  readonly language: string;
  /** What was shown in its place, if any language has it. */
  readonly fallback?: { readonly language: string; readonly source: string };
}

/** Watches the store from the start, because the panel loads later, and applies the panel's switches. */
export class Recorder {
  readonly showKeys = signal(false);
  readonly pseudo = signal(false);
  readonly gaps = signal<readonly Gap[]>([]);
  /** The milliseconds that each load took, by its id in the store's state. */
  readonly durations = new Map<string, number>();
  /** The latest uses, oldest first. */
  readonly uses = new Map<string, Use>();

  private readonly store = inject(InternalStore);
  private readonly knownGaps = new Set<string>();

  constructor() {
    this.timeLoads();
    const { seams } = this.store;
    const { translate, missing } = seams;

    seams.missing = (key, language) => {
      this.addGap({ key, language });
      return missing(key, language);
    };
    seams.translate = (layer, key, params, options) => {
      const real = translate(layer, key, params, options);
      if (typeof key !== 'string' || !key) return real;
      const text = this.showKeys() ? key : this.pseudo() ? pseudoText(real) : real;
      this.addUse({ key, layer, text });
      if (!options?.language) this.noteFallback(layer, key);
      return text;
    };
  }

  private timeLoads(): void {
    const started = new Map<string, number>();
    watchState(this.store, ({ loads }) => {
      for (const [id, start] of started) {
        if (loads.get(id)?.status === 'loading') continue;
        this.durations.set(id, performance.now() - start);
        started.delete(id);
      }
      for (const [id, { status }] of loads) {
        if (status === 'loading' && !started.has(id)) started.set(id, performance.now());
      }
    });
  }

  private addUse(use: Use): void {
    const id = `${use.layer.locals}\n${use.key}\n${use.text}`;
    this.uses.delete(id);
    if (this.uses.size >= MAX_RECORDS) this.uses.delete(this.uses.keys().next().value ?? '');
    this.uses.set(id, use);
  }

  /** Text from a parent, as `de` under `de-CH`, is by design and no gap. */
  private noteFallback(layer: Layer, key: string): void {
    const [message, language] = [this.store.find(layer, key), this.store.language()];
    if (message && !languageLineage(language, [message.language]).length) {
      this.addGap({
        key,
        language,
        fallback: { language: message.language, source: message.source },
      });
    }
  }

  private addGap(gap: Gap): void {
    const id = `${gap.language} ${gap.key}`;
    if (this.knownGaps.has(id) || this.knownGaps.size >= MAX_RECORDS) return;
    this.knownGaps.add(id);
    // Later, because gaps come to light while views are being drawn.
    queueMicrotask(() => this.gaps.update((gaps) => [...gaps, gap]));
  }
}
