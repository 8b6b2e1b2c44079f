import { connect } from 'node:net';

const CONNECTIONS = 32;
const CLIENTS = 1000;
const HEADERS = 'Host: shop.test\r\nUser-Agent: bench/1.0\r\nAccept: */*\r\n';
const BODY = JSON.stringify({ name: 'a hat', quantity: 2, address: { city: 'Lisbon', zip: '1100-148' } });
const AFTER_HEADERS = {
  GET: '\r\n',
  POST: `Content-Type: application/json\r\nContent-Length: ${BODY.length}\r\n\r\n${BODY}`,
};

/** Sends `count` requests over kept-alive connections, one at a time on each, and checks every answer. */
export async function load(port, count, method = 'GET', proxied = false) {
  let sent = 0;
  const oneConnection = (resolve, reject) => {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1').on('error', reject);
    let answer = '';
    const next = () => {
      if (sent === count) return void socket.end(resolve);
      const client = sent % CLIENTS;
      const forwarded = proxied ? `X-Forwarded-For: 10.0.${(client >> 8) & 255}.${client & 255}\r\n` : '';
      socket.write(`${method} /items/${sent++} HTTP/1.1\r\n${HEADERS}${forwarded}${AFTER_HEADERS[method]}`);
    };
    socket.on('connect', next).on('data', (chunk) => {
      if (!(answer += chunk).endsWith('}')) return;
      if (!answer.startsWith('HTTP/1.1 20')) return reject(new Error(`The server answered: ${answer}`));
      answer = '';
      next();
    });
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise(oneConnection)));
}
