/**
 * The data and actions that a widget presents. Extend it once for each kind of content.
 *
 * @example
 * export class Sales extends WidgetControl {
 *   constructor(readonly rows: Row[]) { super(); }
 * }
 */
export abstract class WidgetControl {
  /** Keeps other objects from passing as controls. It does not exist at run time. */
  declare private readonly isWidgetControl: true;
}

/** A subclass of `WidgetControl`. */
export type ControlType<Control extends WidgetControl> = abstract new (...args: never[]) => Control;
