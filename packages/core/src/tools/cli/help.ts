export type CommandName = 'check' | 'tree' | 'explain' | 'pretty' | 'stats' | 'pseudonym' | 'serve';

const SOURCE = `FILE is a config in JSON, YAML or INI. Reading it creates no log file and opens no connection.

Options:
  --name NAME     With FILE: as if an app of this name had set up its logging too
  --app ENTRY     In place of FILE: start this program, on a free loopback port, and end it
                  once it is set up. Arguments after -- go to the program
  --wait SECONDS  With --app: how long its set-up may take (default: 5)
  --json          Print JSON`;

const LOGS = `  --request ID       Only records of this request (may be repeated)
  --level LEVEL      Only records of this level and above
  --logger NAME      Only records of this logger and its descendants (may be repeated)
  --since TIME       Only records from then on: 2026-12-24T09:30, 09:30, or an age such as 15m
  --until TIME       Only records up to then
  --where KEY=VALUE  Only records with such a field; also != > < >= <=, and dotted keys (may be repeated)
  --grep TEXT        Only records that contain this text, in any letter case (if repeated, any may match)
  --key PART=KEY     Where the lines keep time, level, logger, msg, err, requestId, method, url, route,
                     status, durationMs or sampleRate, if that key is unusual (may be repeated)`;

const COLOR = `  --color            Use colour, even in a pipe
  --no-color         Use no colour, even on a terminal`;

export const HELP: Record<CommandName | 'main', string> = {
  main: `Usage: dendrolog COMMAND [OPTIONS]

Commands:
  check FILE                 Find mistakes in a config, and set-ups that lose or double lines
  tree FILE                  Draw the loggers, with their levels, filters and handlers
  explain FILE LOGGER LEVEL  Say where such a record would go, or what stops it
  pretty [FILE...]           Merge and filter JSON lines, and show them as text
  stats [FILE...]            Sum up JSON lines: traffic, slow routes and kinds of error
  pseudonym VALUE...         Print what a log has in place of an e-mail or IP address
  serve --config FILE        Take records from other processes' SocketHandlers

check, tree and explain take --app ENTRY in place of FILE, to inspect a program.

Options:
  -h, --help     Show this help, or a command's
  -v, --version  Show the version

Exit codes: 0 sound, 1 problems, 2 wrong usage.
Problems are a finding of check, a bad or missing file, an app that failed, or a port in use.`,

  check: `Usage: dendrolog check (FILE | --app ENTRY) [OPTIONS]

Finds mistakes in a config, and set-ups that lose or double lines. Exits with 1 if there are any.
${SOURCE}

The JSON is { ok, problems: [{ path, message, line }], findings: [{ code, logger, message }] }.
tree and explain print that too if the config or the app cannot be loaded.
LOG_LEVEL, LOG_FORMAT and NODE_ENV count, as they would for the app.`,

  tree: `Usage: dendrolog tree (FILE | --app ENTRY) [OPTIONS]

Draws the loggers, with their levels, filters and handlers.
${SOURCE}

The JSON is { name, placeholder, level, effectiveLevel, propagate, disabled, filters, handlers,
children }. A handler is { name, description, destination, level, filters, formatter }, with target
or targets if it passes records on.`,

  explain: `Usage: dendrolog explain (FILE | --app ENTRY) LOGGER LEVEL [OPTIONS]

Says where a record of this logger and level would go, or what stops it and how to change that.
${SOURCE}

The JSON is { logger, level, handlers, reason }, with each handler as tree prints it.`,

  pretty: `Usage: dendrolog pretty [FILE...] [OPTIONS]

Turns the JSON lines of dendrolog and other loggers into text, and passes other lines through.
Several files are merged by time. With no FILE, or with -, it reads stdin. A .gz FILE is decompressed.

Options:
${LOGS}
  --follow           Keep reading as the files grow and rotate
  --compact          Use the dev format: the time of day, and short stacks
  --json             Print the chosen records as they came, and no other lines
${COLOR}

A record is shown if it passes every filter.
TIME is an age (90s, 15m, 1h30m, 2d, 1w), a date, a time or epoch milliseconds. It is local unless
it ends in Z or an offset. A date alone is the start of that day, and both ends are included.
KEY is a field, level, logger, msg, a part of the error such as err.code, or any key of the line.
> and < compare numbers or levels. A record that lacks the key passes != and nothing else.

It reads our presets, pino, bunyan, winston, python-json-logger, structlog, zap and ECS, by these
keys. Those in brackets count only in a line that has none of the others.
  time       time, timestamp, @timestamp, ts, asctime [created, date, datetime]
  level      level, log.level, severity, levelname [levelno, lvl, loglevel, status]
  logger     logger, log.logger, logger_name [name]
  msg        msg, message [event]
  err        err, error, exception, exc_info, stack, stacktrace, stack_trace, errorVerbose
  requestId  requestId, reqId, req_id, request_id, req.id
It unwraps Docker's json-file, CRI and journalctl's JSON, and reads behind the prefixes of pm2,
docker compose, kubectl, Heroku, journalctl and syslog.`,

  stats: `Usage: dendrolog stats [FILE...] [OPTIONS]

Shows traffic and failures over time, the routes by total time, and the errors by kind.
It reads what pretty reads. With no FILE, or with -, it reads stdin.

Options:
${LOGS}
  --new-since TIME   Mark the kinds of error that were first seen after then
  --json             Print every route and kind of error, as JSON
${COLOR}

Terms:
  request  An access record, or a request line of pino-http, Fastify, ECS or Google Cloud. With
           --key durationMs=KEY, any record with that key and a status. A sampled one counts as
           1 / sampleRate requests
  failed   It ended in a 5xx, or had a route's error that did not end in a 4xx
  route    The record's route, or else its path with :id for each number, UUID or hash
  error    A record at ERROR or above that is no request, or a request line with an error
  kind     Errors of one type and route whose messages differ only in words with digits

The JSON is { requests, routes: [{ method, route, count, failed, p50, p95, p99, max }],
errors: [{ type, message, route, count, first, last, requestId, new }] }. Durations are in
milliseconds, times are ISO 8601, and what is unknown is null.`,

  pseudonym: `Usage: dendrolog pseudonym VALUE...

Prints the pseudonym of each e-mail or IP address, to search a log for. The variable
DENDROLOG_PSEUDONYM_KEY holds the pseudonymKey that the log was written with.`,

  serve: `Usage: dendrolog serve --config FILE [OPTIONS]

Takes records from SocketHandlers, and routes them by the config, until SIGINT or SIGTERM.
Once it is ready, it prints "Listening on HOST:PORT" on stdout.

Options:
  --config FILE  A config in JSON, YAML or INI
  --port N       The port; 0 picks a free one (default: 9020)
  --host HOST    The address (default: 127.0.0.1). Whoever can connect can write to the logs`,
};
