import { attributeOf, type Container, type Element } from './nodes';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const CODE = words('code pre kbd samp var tt script style math');
const PHRASING = words(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q s samp small span strong ' +
    'sub sup time tt u var wbr ng-container',
);
const EMBEDDED = words('br button img input label meter output progress select svg ng-content');
/** White space at the start and end of these does not show. */
const BOXES = words(
  'address article aside blockquote button caption dd div dt figcaption footer h1 h2 h3 h4 h5 h6 ' +
    'header legend li main nav ol p section summary td th ul',
);
const TEXT_ONLY = words('option textarea title');
const HTML_ATTRIBUTES = words(
  'class style id href target rel title type role tabindex name value for lang dir disabled hidden ' +
    'download src alt width height placeholder datetime colspan rowspan scope checked required ' +
    'readonly i18n routerLink routerLinkActive queryParams fragment ngClass ngStyle',
);

export function isCustom({ name }: Element): boolean {
  return name.includes('-') && !/^ng-(container|template|content)$/.test(name);
}

/** An element that marks up words, as `<a>` and `<b>` do. */
export function isPhrasing({ name, isForeign }: Element): boolean {
  return isForeign ? name === 'tspan' : PHRASING.has(name);
}

/** An element that may stand in a line of text without being part of it, as a field or a component. */
export function isEmbedded(element: Element): boolean {
  return EMBEDDED.has(element.name) || isCustom(element);
}

export function isBox({ name }: Element): boolean {
  return BOXES.has(name);
}

export function takesOnlyText(container: Container | undefined): boolean {
  if (container?.kind !== 'element' || container.name === 'ng-container')
    return !!container && takesOnlyText(container.parent);
  return (
    TEXT_ONLY.has(container.name) || (container.isForeign && container.name !== 'foreignObject')
  );
}

export function isCode({ name }: Element): boolean {
  return CODE.has(name);
}

/** Its text, if it has any, is the name of a picture. */
export function isIcon(element: Element): boolean {
  const classes = attributeOf(element, 'class')?.value ?? '';
  if (/(^|\s)material-(icons|symbols)/.test(classes)) return true;
  if (/(^|-)icon$|^i-/.test(element.name)) return true;
  const [name, ...others] = element.children.filter(({ kind }) => kind !== 'space');
  const isName = name?.kind === 'text' && !others.length && /^[a-z\d_-]+$/.test(name.text);
  return isName && /(icons?|symbols?)(\s|$)/.test(classes) && /^(i|span)$/.test(element.name);
}

/** Whether `*ngIf` or its like decides if and how often it is there. */
export function isStructural({ name, attributes }: Element): boolean {
  return name === 'ng-template' || attributes.some((attribute) => attribute.name.startsWith('*'));
}

/** Whether it may be a component's host, which takes no second one and may place its content itself. */
export function mayBeComponent(element: Element): boolean {
  const isPlain = (name: string): boolean =>
    /^[(*#]|^\[?(aria-|data-|attr\.|class\.|style\.|i18n-)/.test(name) ||
    HTML_ATTRIBUTES.has(name.replace(/^\[|\]$/g, ''));
  return isCustom(element) || !element.attributes.every(({ name }) => isPlain(name));
}
