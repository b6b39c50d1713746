export { builtInHooks } from './built-in-hooks.ts';
export type { Carrier } from './carriers/carrier.ts';
export { Carriers } from './carriers/carriers.ts';
export { html } from './mail/html.ts';
export type { TrackingMailTemplate } from './mail/tracking-mail.ts';
export { defaultFulfilmentSettings, type FulfilmentSettings } from './settings.ts';
