import { isPublicAddress } from './public-address.ts';
import { hostOf } from './target.ts';

// These are only ever compared as text: nothing here opens a connection or looks up a name.
const words = (text: string) => text.trim().split(/\s+/);

const notPublicV4 = words(`
  0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.255
  168.63.129.16 169.254.0.0 169.254.169.254 169.254.255.255 172.16.0.0 172.31.255.255 192.0.0.192 192.0.2.1
  192.88.99.1 192.168.0.0 192.168.255.255 198.18.0.0 198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1
  255.255.255.255`);

const publicV4 = words(`
  1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0
  172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255`);

test('private, loopback, link-local and reserved IPv4 addresses are not public, to the ends of each range', () => {
  expect(notPublicV4.filter(isPublicAddress)).toEqual([]);
});

test('the addresses just outside those ranges are public', () => {
  expect(publicV4.filter(isPublicAddress)).toEqual(publicV4);
});

test.each(['::ffff:', '64:ff9b::'])('an IPv4 address behind %s is judged as itself', (prefix) => {
  expect([...notPublicV4, ...publicV4].filter((address) => isPublicAddress(prefix + address))).toEqual(publicV4);
});

test('only global IPv6 addresses are public', () => {
  const others = words(`
    :: ::1 0:0:0:0:0:0:0:1 ::127.0.0.1 ::ffff:7f00:1 ::FFFF:A9FE:A9FE 64:ff9b:1::1 100::1 fc00::1 fd00:ec2::254 fe80::1
    fe80::1%eth0 fec0::1 ff02::1 2001::1 2001:db8::1 2002:7f00:1:: 3fff::1 ::1.1.1.1`);
  const global = ['2001:200::1', '2606:4700::1', '2a00:1450::1'];
  expect([...others, ...global].filter(isPublicAddress)).toEqual(global);
});

test('text that is not an address is not public', () => {
  expect(['', 'localhost', '1.1.1', '1.1.1.1 ', '0x7f.0.0.1'].filter(isPublicAddress)).toEqual([]);
});

test.each(words('2130706433 0x7f.1 0177.0.0.1 127.1 127.0.0.1. ①②⑦.0.0.1 %31%32%37.0.0.1'))(
  'the host %s is seen to be loopback',
  (host) => expect(hostOf(new URL(`http://${host}/`))).toBe('127.0.0.1'),
);
