import { connect } from 'node:net';

const AGENTS = [
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.0.0 Safari/537.36',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1',
  'Mozilla/5.0 (X11; Linux x86_64; rv:143.0) Gecko/20100101 Firefox/143.0',
  'okhttp/4.12.0',
  'node',
];
const BODY = JSON.stringify({ name: 'a hat', quantity: 2, address: { city: 'Lisbon', zip: '1100-148' } });
const AFTER_HEADERS = {
  GET: '\r\n',
  POST: `Content-Type: application/json\r\nContent-Length: ${BODY.length}\r\n\r\n${BODY}`,
};
// Only Linux has every address of 127.0.0.0/8 on its loopback interface.
const CLIENTS = process.platform === 'linux' ? 8 : 1;

/** The path of request number `i`, and the status that must answer it. One GET in eight is a 404. */
function target(method, i) {
  if (method === 'POST' || i % 2 === 0) return [`/items/${i}`, 200];
  // With only one name in all queries, V8 misses a cache each time that pino-http parses one.
  const name = i % 3 === 0 ? 'limit' : 'page';
  return i % 8 === 7 ? [`/carts/${i}`, 404] : [`/users/${i}/orders?${name}=${i % 9}`, 200];
}

/** Sends `count` requests over kept-alive connections, one at a time on each, and checks every answer. */
export async function load(port, count, { method = 'GET', connections = 32, proxied = false } = {}) {
  let sent = 0;
  const oneConnection = (index) => (resolve, reject) => {
    const localAddress = `127.0.0.${1 + (index % CLIENTS)}`;
    const socket = connect({ port, host: '127.0.0.1', localAddress })
      .setEncoding('latin1')
      .on('error', reject);
    let answer = '';
    let expected;
    const next = () => {
      if (sent === count) return void socket.end(resolve);
      const [path, status] = target(method, sent);
      const client = sent % 1000;
      const forwarded = proxied ? `X-Forwarded-For: 10.0.${client >> 8}.${client & 255}\r\n` : '';
      const headers = `Host: shop.test\r\nUser-Agent: ${AGENTS[sent++ % AGENTS.length]}\r\nAccept: */*\r\n`;
      expected = `HTTP/1.1 ${status}`;
      socket.write(`${method} ${path} HTTP/1.1\r\n${headers}${forwarded}${AFTER_HEADERS[method]}`);
    };
    socket.on('connect', next).on('data', (chunk) => {
      if (!(answer += chunk).endsWith('}')) return;
      if (!answer.startsWith(expected)) return reject(new Error(`The server answered: ${answer}`));
      answer = '';
      next();
    });
  };
  await Promise.all(Array.from({ length: connections }, (_, index) => new Promise(oneConnection(index))));
}
