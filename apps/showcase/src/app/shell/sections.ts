import { markKey } from 'ngx-i18n-store';

/** The pages in the navigation. `icon` is an SVG path on a grid of 24. */
export const SECTIONS = [
  {
    path: '',
    label: markKey('nav.dashboard'),
    icon: 'M4 4h7v9H4zM15 4h5v5h-5zM15 13h5v7h-5zM4 17h7v3H4z',
  },
  {
    path: 'orders',
    label: markKey('nav.orders'),
    icon: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  },
  {
    path: 'products',
    label: markKey('nav.products'),
    icon: 'M4 6h12v10a4 4 0 0 1-4 4H8a4 4 0 0 1-4-4zM16 9h2a3 3 0 0 1 0 6h-2',
  },
  { path: 'reports', label: markKey('nav.reports'), icon: 'M4 4v16h16M9 16v-4M14 16V7M19 16v-6' },
  { path: 'status', label: markKey('nav.status'), icon: 'M3 12h4l3-7 4 14 3-7h4' },
  {
    path: 'help',
    label: markKey('nav.help'),
    icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9.5 9.5a2.5 2.5 0 1 1 2.5 2.5v1.5M12 17v.01',
  },
] as const;
