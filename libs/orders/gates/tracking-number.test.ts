import { trackingLink, TrackingNumberValidator } from '#orders';
import { Errors } from '#validation';

function reasons(carrier: string | undefined, tracking_number: string): string[] {
  const errors = new Errors();
  new TrackingNumberValidator().validate({ data: { carrier, tracking_number } }, errors);
  return errors.fullMessages();
}

it.each([
  ['UPS', '1z 999 aa1 01 2345 6784', '1Z999AA10123456785'],
  ['fedex', '123456789012', '123456789013'],
  ['dhl', '1234567891', '1234567892'],
  ['usps', '9400 1000 0000 0000 0000 06', '9400100000000000000007'],
  ['usps', 'EE123456785US', 'EE123456786US'],
])('tells a right %s number from one with a wrong check digit', (carrier, right, wrong) => {
  expect(reasons(carrier, right)).toEqual([]);
  expect(reasons(carrier, wrong)).toEqual([expect.stringMatching(/^Tracking number fails the check digit of/)]);
});

it("refuses a number that is in none of its carrier's formats", () => {
  expect(reasons('ups', 'hello')).toEqual([expect.stringContaining('is not in a format that UPS uses')]);
});

it.each([undefined, 'bicycle courier', 'constructor'])('takes any number when the carrier is %j', (carrier) => {
  expect(reasons(carrier, 'hello')).toEqual([]);
});

it('links only to a carrier that it knows, with the number kept inside the query', () => {
  expect(trackingLink('UPS', '1z 9&a=b')).toBe('https://www.ups.com/track?tracknum=1Z9%26A%3DB');
  expect(trackingLink('bicycle courier', '1')).toBeNull();
});
