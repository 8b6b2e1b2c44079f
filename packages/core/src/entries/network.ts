import '../wiring.js';

export {
  createLogServer,
  HttpHandler,
  SmtpHandler,
  SocketHandler,
  SyslogHandler,
} from '../handlers/network/index.js';
export type {
  HttpHandlerOptions,
  LogServer,
  LogServerOptions,
  ServerTlsOptions,
  SmtpHandlerOptions,
  SocketHandlerOptions,
  SyslogHandlerOptions,
  TlsOptions,
} from '../handlers/network/index.js';
