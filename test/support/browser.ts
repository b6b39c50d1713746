import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { NO_CHROMIUM } from './chromium.js';

const UNWANTED_FEATURES = [
  // Each of these starts one more process for every page.
  'SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // This list replaces Playwright's, so it repeats those that call outside hosts or change how a page loads.
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning',
];

const FLAGS = [
  // The packing page beeps, and PulseAudio would leave a folder behind.
  '--disable-audio-output',
  // A test's page lives for seconds, so an emulated GPU and the optimising compiler cost more than they save.
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--js-flags=--no-opt',
  `--disable-features=${UNWANTED_FEATURES.join()}`,
];

/**
 * One Chromium for a file's tests, and a function that opens an address in a fresh profile. A test fails if its page
 * throws, breaks its content security policy, or asks for anything from an origin that is not its own or in `otherOrigins`.
 */
export function useBrowser(
  otherOrigins: () => string[] = () => [],
): (url: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser | undefined;
  const faults: string[] = [];
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM_PATH;
    if (!executablePath) throw new Error(NO_CHROMIUM);
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser?.contexts().map((context) => context.close()) ?? []);
    expect(faults.splice(0)).toEqual([]);
  });

  return async (url, options) => {
    const page = await (browser as Browser).newPage({
      locale: 'en-US',
      timezoneId: 'UTC',
      viewport: { width: 1280, height: 900 },
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content.Security.Policy|Trusted/i.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        ['null', new URL(url).origin, ...otherOrigins()].includes(new URL(request.url()).origin) ||
        faults.push(request.url()),
    );
    await page.goto(url);
    return page;
  };
}
