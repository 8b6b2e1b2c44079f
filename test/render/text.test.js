import { generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import { sanitize, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { logged } from '../formatters/formatters.js';
import { HOSTILE_UNITS, PERSONAL_UNITS } from './hostile.js';
import { leakOf, randomText } from './secrets.js';

const S = `k${randomText(18, 1)}4`;

// § is the secret, and « » enclose what is masked.
test.each([
  'x-api-key:«7§»',
  'password:«1§»',
  'password:«12345678»',
  'cvv: «123»',
  'Bearer «42|§»',
  'Bearer «AAA%2B§»',
  'sent (Bearer «§»), and failed',
  '{"h":"Bearer «§»","n":1}',
  'BEARER «§»',
  'bearer\t«§»',
  'DB_PASSWORD=«ab&§»',
  'DB_PASSWORD=«§» npm start',
  'A=1\nDB_PASSWORD=«two words §»\nB=2',
  'Server=h;Password=«ab&§»;User Id=u',
  'Password=«a b;§»;User Id=u',
  'password=«§»&user=ana',
  'jdbc:mysql://h/db?password=«ab&§»&ssl=true',
  '/a?token=«§»&pretty',
  'sent authorization: «Bot §»',
  'Authorization=«Token §» status=401',
  'postgres://«u:a/b@§»@host',
  'postgres://«u:12/§»@host/db',
  'postgres://«u:§»@host/db?owner=ana@a.test',
  'https://«u:§»@a.test/@scope/name',
  'smtp://«ana@a.test:a/§»@mail',
  'redis://«:§»@a,redis://«:§»@b',
  'postgres:\\/\\/«u:§»@host',
  '[{"name":"password","value":"«§»"},{"name":"user","value":"ana"}]',
  '- name: DB_PASSWORD\n  value: "«§»"\n- name: HOST\n  value: "db"',
  "{ command: { name: 'auth', args: «[ '§' ]» } }",
  "CREATE USER ana IDENTIFIED BY '«§»' REQUIRE SSL",
  "ALTER USER ana IDENTIFIED WITH caching_sha2_password BY '«§»'",
  'Key (api_key)=(«§») already exists.',
  "Duplicate entry '«§»' for key 'users.users_token_unique'",
  '<user>ana</user><password>«§»</password>',
  'docker login -u ana -p «§» registry.test',
  'charged with «sk_live_§».',
  'GET /hooks/«sk_live_§»/events',
  'line\\n«ghp_§»',
  'POST /«bot12345678:AA§§»/sendMessage',
  'https://hooks.slack.com/services/«T01/B01/§» failed',
  'got «eyJhbGciOiJSU0EifQ.§.aXY.§.dGFn».',
  'got «eyJhbGciOiJkaXIifQ..aXY.§.dGFn» today',
  'Failed query: insert into "users" ("hash") values ($1)\nparams: «ana@a.test,§»',
  '{"message":"Failed query: select $1\\nparams: «§»","code":1}',
  'invalid input syntax for type uuid: "«§»"',
  'Failing row contains («1, §»).',
  "{ property: 'password', value: '«§»' }",
  '<add key="ApiKey" value="«§»"/><add key="Mode" value="fast"/>',
  '<name>db.password</name><value>«§»</value><name>db.host</name><value>db</value>',
  'name=user value=ana name=token value=«§»',
  'DB_PASSWORD:              «§»',
  '│ password │ «§» │',
  '{"conf":"user=ana\\npass=«§»\\nhost=db"}',
  'conf is user=ana\\npass=«§»',
  '/f?a=1&amp;sig=«§»&amp;b=2',
  '{&quot;password&quot;:&quot;«§»&quot;,&quot;n&quot;:1}',
  'curl -u«ana:§» a.test',
  'msg="Failed query: select $1\\nparams: «a,§»" n=1',
  'query failed: INSERT INTO a VALUES ($1) -- PARAMETERS: «["§"]»',
  'password: !!binary | # old\n  «§»',
  '?a=1\\u0026sig=«§»',
  '{"field":"password","rejectedValue":"«§»"}',
  '_gitlab_session=«§»',
  'curl --user=«ana:§» a.test',
  'db:\n  password: |\n    «§\n    more»\n  host: db',
  '- name: DB_PASSWORD\n  value: |\n    «§»\n- name: HOST',
  'https://discord.com/api/v10/webhooks/«1234567890/§» failed',
])('only the secret is masked in %j', (template) => {
  const text = template.replace(/[«»]/g, '').replaceAll('§', S);
  const { json, all } = logged(text, { text }, new Error(text));
  expect(json.text).toBe(template.replace(/«.*?»/gs, '[redacted]'));
  expect(leakOf(S, all)).toBeUndefined();
  expect(logged(json.text).json.msg).toBe(json.text);
});

test.each(
  `ops_eyJ sk-ant- dop_v1_ dckr_pat_ dp.st. gho_ github_pat_ glpat- gldt- ya29. GOCSPX- glc_ glsa_ gsk_ pat-na1- hf_
  lin_api_ xkeysib- NRAK- ntn_ npm_ sk- pscale_pw_ pypi-AgE r8_ SG. sntrys_ shpca_ xoxb- xoxe. xapp- xwfp- sq0atp- rk_test_
  whsec_ sbp_ sb_secret_ hvb. AIza dp.said. dp.scim. dp.audit. glrtr- glffct- glwt- sntrya_ sntryi_ sntrym_`.split(
    /\s+/,
  ),
)('a token that begins with %s is masked', (prefix) => {
  expect(logged(`used ${prefix}${S} twice`).json.msg).toBe('used [redacted] twice');
});

test.each(['a', 'ab', 'abc'])(
  "a Sentry organization's token is masked to the end of its secret: %s",
  (org) => {
    const facts = Buffer.from(JSON.stringify({ iat: 1, org })).toString('base64');
    expect(logged(`used sntrys_${facts}_a/b+${S}.`).json.msg).toBe('used [redacted].');
  },
);

test('a long URL that was just masked is still masked by the words around it, and by new settings', () => {
  const url = `/${S}?pin=1&token=[redacted]&${'a=1&'.repeat(300)}`;
  expect(sanitize(url)).toBe(url);
  expect(sanitize(`GET ${url} token=${S}`)).toBe(`GET ${url} token=[redacted]`);
  expect(sanitize(`sent Bearer ${url} twice`)).toBe('sent Bearer [redacted] twice');
  setRedaction({ keys: ['pin'] });
  expect(sanitize(url)).toContain('?pin=[redacted]&');
});

test('a secret that is the argument after its name is masked', () => {
  expect(logged('password=', S).json.msg).toBe('password= [redacted]');
  expect(logged('token:', S).json.msg).toBe('token: [redacted]');
});

test('coloured text loses its colours only if it has a secret', () => {
  const coloured = (value) => inspect(value, { colors: true });
  expect(logged(coloured({ password: S })).json.msg).toBe("{ password: '[redacted]' }");
  expect(logged(coloured({ user: 'ana' })).json.msg).toBe(coloured({ user: 'ana' }));
});

test('an encrypted PKCS#1 key is masked with its headers, however it is printed', () => {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const pem = privateKey.export({ type: 'pkcs1', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'x' });
  const body = pem.split('\n').slice(2, -2).join('\n');
  for (const text of [pem, JSON.stringify({ file: pem }), inspect({ file: pem }), pem.slice(0, 400)])
    expect(leakOf(body, logged(text, new Error(text)).all)).toBeUndefined();
});

test.each([
  'listening on localhost:3000 at 2026-12-24T09:30:04.310Z',
  'from ::ffff:127.0.0.1 and fe80::1',
  'Failed to read secret: /run/secrets/db-password',
  'Invalid token: TokenExpiredError',
  'refresh token: ECONNREFUSED',
  'reset password: ana@example.test',
  'bad token: überfällig',
  'BEARER TOKEN MISSING',
  'send Bearer <token> in the header',
  'a basic example, Basic Auth',
  'password= user=ana',
  'hasPassword=true {"hasPassword":false}',
  '/items?pageToken=CiAKGjBpNDd2Nmp2&nextToken=abc123def',
  'access-control-allow-credentials: true',
  'http://localhost:3000/users/ana@a.test',
  'mongodb://a:27017,b:27017/db?appName=ana@laptop',
  'npm_config_user_agent npm_package_version sk-circle-bounce-delay hf_hub_download_timeout',
  'task_live_0123456789abcdefgh pk_live_0123456789abcdefgh',
  'mkdir -p build && docker run -p 80:80 -u 1000:1000 app',
  '["password","email"] ["Authorization","Content-Type"]',
  '{"hint":"Enter your password ","n":1}',
  '{"name":"user","value":"ana"} {"name":"password"}',
  'Key (email)=(ana@a.test) already exists.',
  '<token></token><b>text</b>',
  '{"label":"Password:","type":"text"}',
  "{ label: 'Password:', type: 'text' }",
  '["token=","Bearer ","--password ","x"]',
  'https://API.example.com:8443/users/ana@example.com',
  'amqp://mq.internal:5672/ana@example.com',
  'invalid input syntax for type uuid: "undefined"',
  "INSERT INTO items (name) VALUES ('tea') - 3ms",
  'update 3 items - Done',
  'Password    required',
  '10 cookies     675,345.67',
  'curl -s a.test | sort -un',
  's.getElementsByTagNameNode is not a function',
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAA/EAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA',
])('%j is left alone', (text) => expect(logged(text).json.msg).toBe(text));

// A search that took quadratic time would need minutes for each of these, and one that recursed would overflow.
test.each([...HOSTILE_UNITS, ...PERSONAL_UNITS])('masking copes with 300 KB of %j', (unit) => {
  setRedaction({ personal: PERSONAL_UNITS.includes(unit) });
  const masked = sanitize(`pwd=fake-pw @ ${unit.repeat(Math.ceil(3e5 / unit.length))}`);
  expect(masked.slice(0, 15)).toBe('pwd=[redacted] ');
});

test.for([{}, { keys: ['page'] }])(
  'a harmless parameter hides no secret one from the rules, under %j',
  (rules) => {
    setRedaction(rules);
    const names = [
      'page',
      'sort_by',
      'token',
      'sig',
      'code',
      'api-key',
      'pass%77ord',
      'user[pin]',
      'name',
      'value',
      'u0026',
    ];
    const piece = fc.constantFrom(...names, ...'?&&===;\\:" ', '7', 'q7Hk2mZp9Rt4Vx8Lw3Nb');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const url = `/items?${pieces.join('')}`;
        // An assignment outside a query makes the rules read all of the text.
        expect(`a=1 ${sanitize(url)}`).toBe(sanitize(`a=1 ${url}`));
      }),
      { seed: 31, numRuns: 3000 },
    );
  },
);
