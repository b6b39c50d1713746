import setUp from '../support/global-setup.js';
import { buildOld } from './old-build.ts';

export default async function buildAndSetUp() {
  buildOld('0.1.0');
  buildOld('0.2.0');
  await setUp();
}
