import type { Order } from '#orders';
import { readPdf } from '../../../test/support/read-pdf.ts';
import { BuiltInCarrier } from '../carriers/built-in-carrier.ts';
import { anOrder } from '../fixtures/order.ts';
import { inNewYork } from '../fixtures/settings.ts';
import { pickListOf } from '../hooks/pick-list.ts';
import type { Paper, Units } from '../settings.ts';
import draw from './draw.ts';
import { pickListFor } from './goods-lists.ts';

const line = (name: string, sku?: string, quantity = 1) => ({ name, sku, quantity, unit_price: 100, discount: 0 });
const scripts = ['Łódź façade Nguyễn', 'Ελληνικός καφές', 'Чай зелёный', '龙井绿茶', '抹茶ラテのもと', '보리차'];

const pickListPart = (changes: Partial<Order>) => ({
  list: pickListFor(anOrder(changes), pickListOf(anOrder(changes)), { ...inNewYork, name: undefined }),
});

async function printPickList(changes: Partial<Order>, paper: Paper = 'a4') {
  return readPdf(await draw({ title: '', paper, parts: [pickListPart(changes)] }));
}

describe('the pick list', () => {
  it('shows the lines as shelves are numbered, under a barcode of the reference', async () => {
    const lines = [line('Gift wrap'), line('Cups', 'A-10', 6), line('Pot', 'A-2', 12)];
    const [page, ...others] = await printPickList({ lines });
    expect(others).toEqual([]);
    expect(page?.size).toEqual([595, 842]);
    expect(page?.text).toContain('3 lines, 19 units');
    expect(page?.text).toContain('A-2 Pot 12 A-10 Cups 6 Gift wrap 1');
    expect(page?.barcodes).toEqual([{ format: 'Code128', text: 'A-1001' }]);
  });

  it('runs over as many Letter pages as 300 lines take, and loses none', async () => {
    const lines = Array.from({ length: 300 }, (_, n) => line(`Item number ${n} ${'word '.repeat(n % 30)}end`, `S${n}`));
    const pages = await printPickList({ lines }, 'letter');
    const text = pages.map((page) => page.text).join(' ');
    expect(text.match(/Item number \d+/g)).toEqual(lines.map((_, n) => `Item number ${n}`));
    expect(text.match(/\bend\b/g)).toHaveLength(300);
    pages.forEach((page, index) => {
      expect(page.size).toEqual([612, 792]);
      expect(page.text).toContain('SKU Item Quantity');
      expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
    });
  });

  it('prints Latin, Greek, Cyrillic and CJK names, and marks a character that it cannot print', async () => {
    const [page] = await printPickList({ lines: [...scripts, 'Tea ก'].map((name) => line(name)) });
    for (const name of scripts) expect(page?.text).toContain(name);
    expect(page?.text).toContain('Tea \uFFFD');
  });

  it.each([
    ['Code128', '#1001 (a^b)'],
    ['QRCode', 'Заказ-注文-7'],
    ['QRCode', 'x'.repeat(255)],
    ['QRCode', '注'.repeat(255)],
  ])('scans as %s for an awkward reference (%#)', async (format, reference) => {
    const [page] = await printPickList({ reference });
    expect(page?.barcodes).toEqual([{ format, text: reference }]);
  });

  it('shares a PDF with others, each of which has its own pages, numbers and barcode', async () => {
    const lines = Array.from({ length: 40 }, () => line('Théière'));
    const parts = [pickListPart({ reference: 'ONE', lines }), pickListPart({ reference: 'TWO' })];
    const pages = await readPdf(await draw({ title: '', paper: 'a4', parts }), { scan: 3 });
    expect(pages.map(({ text }) => /\w+ Page . of ./.exec(text)?.[0])).toEqual([
      'ONE Page 1 of 2',
      'ONE Page 2 of 2',
      'TWO Page 1 of 1',
    ]);
    expect(pages.map(({ barcodes }) => barcodes[0]?.text)).toEqual(['ONE', undefined, 'TWO']);
  });

  it("scans as the order's id when there is no reference", async () => {
    const [page] = await printPickList({ reference: null });
    expect(page?.barcodes).toEqual([{ format: 'Code128', text: anOrder().id }]);
  });
});

describe("the built-in carrier's label", () => {
  const address = { company: 'Teehaus', line1: 'Hafenstraße 1', city: 'Hamburg', postal_code: '20359', country: 'DE' };

  async function printLabel(changes: Partial<Order>, units: Units = 'metric') {
    const order = anOrder(changes);
    const carrier = new BuiltInCarrier({ ...inNewYork, address, units });
    const label = await carrier.ship({ order, parcels: order.parcels }, 'reference-1');
    const file = await draw({ title: '', paper: 'a4', parts: [{ label, of: order.id }] });
    return { label, pages: await readPdf(file, { scan: 2 }) };
  }

  it('is a 4×6 inch page for each parcel, with both addresses, the weight and its own barcode', async () => {
    const { label, pages } = await printLabel({ parcels: [{ weight_grams: 1200 }, { weight_grams: 35 }] });
    expect(pages.map(({ size }) => size.join('×'))).toEqual(['288×432', '288×432']);
    expect(pages.map(({ barcodes }) => barcodes[0]?.text)).toEqual(label.tracking_numbers);
    expect(new Set(label.tracking_numbers).size).toBe(2);
    expect(pages[0]?.text).toContain('Teehaus Hafenstraße 1 20359 Hamburg GERMANY');
    expect(pages[0]?.text).toContain('Ada Example 12 Example Street Allston, MA 02134 UNITED STATES');
    expect(pages[0]?.text).toMatch(/Parcel 1 of 2.*1\.20 kg/);
    expect(pages[1]?.text).toMatch(/Parcel 2 of 2.*0\.04 kg/);
    expect(pages[0]?.text).not.toMatch(/\bUPS\b|\b1Z/);
  });

  it('weighs in pounds when the units are imperial', async () => {
    expect((await printLabel({}, 'imperial')).pages[0]?.text).toContain('2.65 lb');
  });

  it('keeps all of a very long address in several scripts, and still scans', async () => {
    const shipping_address = {
      name: scripts.join(' '),
      line1: 'Long '.repeat(50),
      line2: '若林'.repeat(100),
      country: 'JP',
    };
    const { label, pages } = await printLabel({ shipping_address });
    const text = pages[0]?.text.replaceAll(' ', '');
    for (const part of Object.values(shipping_address).slice(0, 3)) expect(text).toContain(part.replaceAll(' ', ''));
    expect(pages[0]?.barcodes[0]?.text).toBe(label.tracking_number);
  });
});
