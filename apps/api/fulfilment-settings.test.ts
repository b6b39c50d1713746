import { checkFulfilment, withEnvironment } from './fulfilment-settings.ts';

const read = (environment: Record<string, string>, options = {}) =>
  checkFulfilment(withEnvironment(options, environment));
const ups = {
  UPS_CLIENT_ID: 'id',
  UPS_CLIENT_SECRET: 'secret',
  UPS_ACCOUNT: 'a1b2c3',
  UPS_BASE_URL: 'http://127.0.0.1:1/',
};
const warehouse = {
  WAREHOUSE_NAME: 'Dispatch',
  WAREHOUSE_LINE1: '1 Dock Road',
  WAREHOUSE_CITY: 'Boston',
  WAREHOUSE_REGION: 'MA',
  WAREHOUSE_POSTAL_CODE: '02134',
  WAREHOUSE_COUNTRY: 'us',
  WAREHOUSE_PHONE: '617 555 0100',
  WAREHOUSE_TIME_ZONE: 'America/New_York',
};

it('needs no setting, and takes an empty variable as unset', () => {
  expect(read({ UPS_CLIENT_ID: '', SMTP_URL: '' })).toMatchObject({ warehouse: { name: 'main' }, paper: 'a4' });
  expect(read({ UPS_CLIENT_ID: '' }).ups).toBeUndefined();
});

it("takes the paper from the warehouse's country", () => {
  expect(read({ ...ups, ...warehouse })).toMatchObject({
    paper: 'letter',
    ups: { account: 'A1B2C3', baseUrl: 'http://127.0.0.1:1' },
  });
});

it('lets a variable win over the one option that it names, and changes no option in place', () => {
  const options = Object.freeze({ warehouse: Object.freeze({ readyAt: '07:00', closeAt: '16:00' }) });
  const settings = read({ WAREHOUSE_CLOSE_AT: '18:00', WAREHOUSE_WORKING_DAYS: 'Sun, Mon' }, options);
  expect(settings.warehouse).toMatchObject({ ready_at: '07:00', close_at: '18:00', working_days: ['sun', 'mon'] });
});

it('reads the boxes of main from a variable', () => {
  const { warehouse } = read({
    WAREHOUSE_BOXES: 'Small=200x150x100+80, Long box=900x100x100',
    WAREHOUSE_DEFAULT_BOX: 'small',
  });
  expect(warehouse.boxes).toEqual([
    { name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100, weight_grams: 80 },
    { name: 'Long box', length_mm: 900, width_mm: 100, height_mm: 100 },
  ]);
});

it('names all that UPS lacks at once', () => {
  expect(() => read({ ...ups, WAREHOUSE_CITY: 'Boston' })).toThrow(
    /WAREHOUSE_TIME_ZONE[^]*WAREHOUSE_LINE1[^]*WAREHOUSE_COUNTRY[^]*WAREHOUSE_NAME[^]*WAREHOUSE_PHONE/,
  );
  expect(() => read({ UPS_CLIENT_ID: 'id' })).toThrow(/UPS_CLIENT_SECRET[^]*UPS_ACCOUNT[^]*UPS_BASE_URL/);
});

it.each([
  ['WAREHOUSE_TIME_ZONE', 'Mars/Olympus', 'must be a time zone'],
  ['WAREHOUSE_POSTAL_CODE', '2134', 'is not valid for United States: write it like 02134.'],
  ['WAREHOUSE_COMPANY', 'c'.repeat(28), 'is too long for UPS: shorten it to 27 characters'],
  ['WAREHOUSE_READY_AT', '9am', 'must be a time such as 09:00'],
  ['WAREHOUSE_CUT_OFF_AT', '18:00', 'must not be after the closing time'],
  ['WAREHOUSE_WORKING_DAYS', ',', 'must list a day'],
  ['WAREHOUSE_HOLIDAYS', '2027-02-30', 'must list dates'],
  ['WAREHOUSE_BOXES', 'Small=20x15', 'each with a name and three sides'],
  ['WAREHOUSE_DEFAULT_BOX', 'Small', 'does not exist'],
  ['WAREHOUSE_CARRIER', 'dhl', 'must be one of: ups, built_in'],
  ['WAYBILL_UNITS', 'stone', 'must be metric or imperial'],
  ['WAYBILL_TRACK_EVERY_SECONDS', '0', 'must be a length of time'],
  ['UPS_TIMEOUT_SECONDS', 'soon', 'must be a length of time'],
  ['UPS_SERVICE', 'warp', "must be one of UPS's"],
  ['UPS_BASE_URL', 'nonsense', 'must be a URL'],
  ['SMTP_URL', 'user:hunter2@mail', 'must look like smtp://'],
  ['MAIL_FROM', 'a@example.com, b@example.com', 'must be one address'],
])('refuses %s=%s', (name, value, message) => {
  const reading = () => read({ ...ups, ...warehouse, [name]: value });
  expect(reading).toThrow(new RegExp(`^${name} \\(`));
  expect(reading).toThrow(message);
  expect(reading).not.toThrow('hunter2');
});

it('refuses a table of shipping methods that could not be followed, and EasyPost without a sender', () => {
  const shippingMethods = { Post: { carrier: 'easypost' }, ' post': { carrier: 'ups', service: 'Warp' } };
  expect(() => read({}, { shippingMethods })).toThrow(
    /Post.carrier must be one that is set up: built_in.\n.*is listed twice.*\n.*\n.*service must be one of UPS's services/,
  );
  expect(() => read({ EASYPOST_API_KEY: 'key', ...warehouse, WAREHOUSE_NAME: '' })).toThrow(
    'WAREHOUSE_NAME (warehouse.address.name) is needed for EasyPost.',
  );
});

it('refuses an SMTP server without a sender, a misspelt option and half a carrier', () => {
  expect(() => read({ SMTP_URL: 'smtp://127.0.0.1:1' })).toThrow('MAIL_FROM (mail.from) is needed to send mail.');
  expect(() => read({}, { mail: { form: 'a@example.com' } })).toThrow('mail has no option called form.');
  expect(() => read({}, { carrier: { name: 'bikes' } })).toThrow(
    'carrier must have a name in small letters, and a ship function.',
  );
});
