import { testLocations } from './locations.ts';

describe("Shopify's locations", () => testLocations());
