import { expect, type Page } from '@playwright/test';
import { address } from './address';
import { plain } from './showcase-text';

/** What a visitor does with the showcase, in whichever language it is shown. */
export class Visitor {
  /** The paths of all requests so far. */
  readonly requests: string[] = [];

  constructor(private readonly page: Page) {
    page.on('request', (request) => this.requests.push(new URL(request.url()).pathname));
  }

  async open(url: string) {
    const response = await this.page.goto(url);
    await this.hydrated();
    return response!;
  }

  /** Angular takes `ngh` off each component that it has taken over. */
  async hydrated() {
    await this.page.locator('[ngh]').first().waitFor({ state: 'detached' });
  }

  async enter(section: string) {
    await this.link(section).click();
  }

  /** The navigation's link to a section, whichever language it is in. */
  link(section: string) {
    if (!section) return this.page.locator('nav a:first-child');
    const endings = ['en', 'de', 'ja'].map((language) => address(language, `/${section}`).slice(3));
    return this.page.locator(endings.map((ending) => `nav a[href$="${ending}"]`).join());
  }

  async pick(language: string) {
    await this.page.locator('[popovertarget=languages]').click();
    await this.page.locator(`#languages [hreflang="${language}"]`).click();
  }

  async seesHeading(text: string) {
    const heading = async () => plain(await this.page.locator('h1').textContent());
    await expect.poll(heading, { intervals: [20, 50, 100] }).toBe(text);
  }

  /** The built dictionaries that were requested, as `orders/de`, in alphabetical order. What an idle page fetches does not count. */
  dictionaries() {
    return this.requests
      .filter((path) => !path.includes('.rest.'))
      .flatMap((path) => /^\/i18n\/(.+?)\./.exec(path)?.[1] ?? [])
      .sort();
  }

  /** Keeps the answers to some requests back until `release` is called. */
  async holdBack(url: RegExp) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const requested = this.page.waitForRequest(url);
    await this.page.route(url, (route) => released.then(() => route.continue()));
    return { requested, release };
  }
}
