export const CURRENCY = 'EUR';

/** Set, so that the server and the browser write the same times. */
export const TIME_ZONE = 'Europe/Berlin';

/** The sample data stands still at this moment. */
export const NOW = Date.parse('2026-10-16T09:30:00+02:00');

export const HOUR = 3_600_000;

export const DAY = 24 * HOUR;
