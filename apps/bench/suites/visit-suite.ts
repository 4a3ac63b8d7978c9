import { median } from '../../../tools/median.ts';
import type { Lab } from '../runner/lab.ts';
import { interleave, type Measurement } from '../runner/measurement.ts';
import { buildSite, type Site } from '../visit/build-site.ts';
import { type ContenderId, CONTENDERS } from '../visit/contenders.ts';
import { dictionaries, type DictionaryId } from '../visit/dictionaries.ts';
import type { Expected } from '../visit/install-probe.ts';
import { type AppPlan, planApp } from '../visit/plan-app.ts';
import { serveSite } from '../visit/serve-site.ts';
import { type Figures, visitMeasurements } from '../visit/visit-measurements.ts';
import { type Visit, visitPage } from '../visit/visit-page.ts';
import { type VisitSettings, visitSettings } from '../visit/visit-settings.ts';
import { waterfall } from '../visit/waterfall.ts';

const VISITED_PAGE = 12;

function expectedOf(id: ContenderId, { languages, switchLabel, links, pages }: AppPlan): Expected {
  const shown = [switchLabel, ...links, ...(pages[VISITED_PAGE] ?? [])];
  return {
    language: languages.visited,
    texts: shown.map((message) => message.visitedText),
    textsAfterSwitch: CONTENDERS[id].library ? shown.map((message) => message.nextText) : [],
  };
}

async function visitSite(lab: Lab, { folder }: Site, expected: Expected): Promise<Visit> {
  const server = await serveSite(folder);
  try {
    return await visitPage(lab, `${server.origin}/page-${VISITED_PAGE}`, expected);
  } catch (error) {
    throw new Error(`The visit to ${folder} failed.`, { cause: error });
  } finally {
    server.close();
  }
}

function textKilobytes({ requests, rightText }: Visit, { preloadBytes }: Site): number {
  const text = requests.filter(({ path, start }) => path.startsWith('/i18n/') && start < rightText);
  return text.reduce((sum, { bytes }) => sum + bytes, preloadBytes) / 1000;
}

async function measure(
  lab: Lab,
  dictionaryId: DictionaryId,
  corpus: string | undefined,
  { contenders, rounds, trace }: VisitSettings,
): Promise<Measurement[]> {
  const project = dictionaries(dictionaryId, corpus);
  const plan = planApp(project);
  const sites = {} as Record<ContenderId, Site>;
  const visits = {} as Record<ContenderId, Visit[]>;
  for (const id of contenders) {
    sites[id] = buildSite(`visit/${dictionaryId}/${id}`, CONTENDERS[id], plan, project);
    visits[id] = [];
  }
  const visit = (id: ContenderId): Promise<Visit> =>
    visitSite(lab, sites[id], expectedOf(id, plan));

  // The browser's own first page is slow, whoever it shows.
  for (const id of contenders.slice(0, 1)) await visit(id);
  const rightText = await interleave(contenders, { rounds, warmUp: 0 }, async (id, round) => {
    const result = await visit(id);
    visits[id].push(result);
    if (trace && round === rounds - 1)
      console.error(waterfall(`${id} (${project.origin})`, result));
    return result.rightText;
  });

  const fetched: Figures = {};
  const firstSwitch: Figures = {};
  for (const id of contenders) {
    fetched[id] = median(visits[id].map((result) => textKilobytes(result, sites[id])));
    const switches = visits[id].flatMap((result) => result.firstSwitch ?? []);
    if (switches.length) firstSwitch[id] = median(switches);
  }
  return visitMeasurements(project.origin, { rightText, fetched, firstSwitch });
}

/** A first visit to one of an application's 24 lazy pages, on a slow network and a slow device. */
export async function visitSuite(lab: Lab, corpus: string | undefined): Promise<Measurement[]> {
  const settings = visitSettings();
  const measurements = [];
  for (const id of settings.dictionaries) {
    measurements.push(...(await measure(lab, id, corpus, settings)));
  }
  return measurements;
}
