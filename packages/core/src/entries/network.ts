import '../wiring.js';

export {
  createLogServer,
  HttpHandler,
  SmtpHandler,
  SocketHandler,
  SyslogHandler,
  type HttpHandlerOptions,
  type LogServer,
  type LogServerOptions,
  type ServerTlsOptions,
  type SmtpHandlerOptions,
  type SocketHandlerOptions,
  type SyslogHandlerOptions,
  type TlsOptions,
} from '../handlers/network/index.js';
