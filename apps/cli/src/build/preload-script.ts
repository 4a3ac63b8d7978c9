/**
 * Runs in the page before the application's script has arrived. It guesses the language and the route,
 * and fetches their text, which `manifestLoader` takes from its element. It also makes the page's first
 * `Intl` objects, which are slow, while there is nothing else to do. All that differs between builds is
 * in the element before it, so that a Content Security Policy can name it by one hash.
 */
export const PRELOAD_SCRIPT = `
try {
  const element = document.getElementById('i18n-manifest');
  const { url, source, filled, key = 'lang' } = element.dataset;
  const { files, split } = JSON.parse(element.text);
  const roots = files[''];
  const plain = (tag) => tag.toLowerCase().replace(/_/g, '-');
  const spelt = (tag) => Object.keys(roots).find((each) => plain(each) === plain(tag));
  const parent = (tag) => spelt(plain(tag).split('-')[0]);
  const script = (tag) => new Intl.Locale(plain(tag)).maximize().script;
  const variety = (tag) => {
    const all = Object.keys(roots).filter((each) => plain(each).split('-')[0] === plain(tag).split('-')[0]);
    return all.length > 1 && all.find((each) => script(each) === script(tag)) || all[0];
  };
  const base = new URL('.', document.baseURI).pathname;
  const path = /^#\\//.test(location.hash) ? location.hash.slice(1) : location.pathname.slice(base.length);
  const segments = path.replace(/[?(].*/, '').split('/').filter(Boolean);
  const prefix = segments[0] && spelt(segments[0]);
  const tags = [
    prefix,
    new URLSearchParams(location.search).get(key),
    document.cookie.split('; ').find((cookie) => cookie.startsWith(key + '='))?.slice(key.length + 1),
    localStorage.getItem(key),
    sessionStorage.getItem(key),
    ...navigator.languages,
    source,
  ];
  const listed = (tag) => /^[a-z]{2,8}([-_][a-z\\d]{2,8})*$/i.test(tag || '') && (spelt(tag) || parent(tag) || variety(tag));
  const language = listed(tags.find(listed));
  const pageOf = (names) => Object.keys(split.routes).find((page) => {
    const pattern = page.split('/').filter(Boolean);
    const fits = (part, index) => part === '**' || part[0] === ':' || part === names[index]?.split(';')[0];
    return (page.endsWith('**') || pattern.length === names.length) && pattern.every(fits);
  });
  const isInRoutes = split && Object.keys(split.routes).some((page) => /^:lang/.test(page));
  const parts = split && [0, ...(split.routes[pageOf(segments.slice(prefix && !isInRoutes ? 1 : 0))] || [])];
  const preloads = document.currentScript.preloads = new Map();
  for (const tag of new Set(filled ? [language] : [language, parent(language), spelt(source)].filter(Boolean))) {
    for (const name of split ? parts.map((part) => [tag, part, split.hashes[tag], 'json'].join('.')) : [roots[tag]]) {
      const file = url.replace(/[^/?]*(\\?.*)?$/, name);
      const preload = { controller: new AbortController() };
      preload.answer = fetch(file, { signal: preload.controller.signal })
        .then((response) => response.ok ? response.json() : undefined)
        .then((json) => preload.json = json, () => {});
      preloads.set(file, preload);
    }
  }
  requestIdleCallback(() => {
    try {
      const locale = new Intl.Locale(plain(language)).maximize();
      new Intl.PluralRules(locale);
      new Intl.NumberFormat(locale);
    } catch {}
  });
} catch {}
`.replace(/\n */g, '');
