// The one place that knows what differs between a page's output and a real run.

/** As a page shows it: without the server's banner, and with one frame of each stack. */
export const shortened = (text) =>
  text
    .replace(/^(?:\[.*?\] \w+ in http\.server: |\{.*"logger":"http\.server").*\n/gm, '')
    .replace(/^( +at .*\n)(?: +(?:at |\.\.\. ).*\n)+/gm, '$1')
    .replace(/(\\n +at [^\\"]*)(?:\\n +at [^\\"]*)+/g, '$1');

/** Without times, ids, durations and the places in stacks. */
export const steady = (text) =>
  text
    .replace(/\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d[,.]\d{3}Z?/g, 'TIME')
    .replace(/\d\d\/\w{3}\/\d{4}(?::\d\d){3}/g, 'TIME')
    .replace(/\b[a-z0-9]{8}(?=-[a-z0-9]{1,3}\b)/g, 'ID')
    .replace(/(?<=Ms(?:=|":))[\d.]+/g, 'N')
    .replace(/\b[\d.]+(?=ms requestId=)/g, 'N')
    .replace(/(?<=127\.0\.0\.1:)\d+/g, 'PORT')
    .replace(/(?<=(?:^|\\n) +at )[^\\"\n]*/gm, 'PLACE')
    .replace(/(?<=^<\d+>1 TIME )\S+ (\S+) \d+/gm, 'HOST $1 PID');
