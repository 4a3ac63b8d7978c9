import type { XmlElement } from '@rgrove/parse-xml';
import type { CatalogueFormat, Placeholder, Unit } from './catalogue';

/**
 * Ties a catalogue, unit or placeholder to the XML that it was read from. The key is a symbol so
 * that it survives `{ ...unit, state }` but stays out of JSON and out of the public types.
 */
export const ORIGIN = /* @__PURE__ */ Symbol('origin');

export interface DocumentOrigin {
  readonly format: CatalogueFormat;
  readonly text: string;
  readonly root: XmlElement;
}

export interface UnitOrigin {
  readonly document: DocumentOrigin;
  readonly element: XmlElement;
  /** The unit as it was read. */
  readonly unit: Unit;
}

export interface PlaceholderOrigin {
  readonly document: DocumentOrigin;
  readonly element: XmlElement;
  /** Which part of the element the placeholder is: one with content makes two placeholders. */
  readonly part: 'whole' | 'start' | 'end';
}

export type Traced<Value, Origin> = Value & { readonly [ORIGIN]?: Origin };
export type TracedUnit = Traced<Unit, UnitOrigin>;
export type TracedPlaceholder = Traced<Placeholder, PlaceholderOrigin>;
