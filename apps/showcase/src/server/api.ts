import { Router } from 'express';
import notices from './notices.json';
import tradeWording from './trade-wording.json';

const WORDING = new Map(
  Object.entries(tradeWording).flatMap(([scope, languages]) =>
    Object.entries(languages).map(([language, words]) => [`trade ${scope} ${language}`, words]),
  ),
);

/** The text that people edit while the application runs, and that is therefore not in its build. */
export const api = Router()
  // The protocol of `syncLoader`: the table is sent only if it is newer than the client's.
  .get('/notices', (request, response) => {
    const clientDate = Date.parse(String(request.query['clientDate']));
    const isUpToDate = clientDate >= Date.parse(notices.lastUpdateDate);
    response
      .set('Cache-Control', 'no-cache')
      .json({ data: { isUpToDate, translationsCache: isUpToDate ? undefined : notices } });
  })
  .get('/wording/:scope/:language', (request, response) => {
    const { scope, language } = request.params;
    response
      .set('Cache-Control', 'no-cache')
      .vary('X-Shop')
      .json({ wording: WORDING.get(`${request.get('X-Shop')} ${scope} ${language}`) ?? {} });
  });
