// Preloaded into every Node process of the tests, so that a client which has lost its base URL fails
// instead of calling GitHub. fetch, http, https and tls all connect through net.Socket.
const { Socket } = require('node:net');

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];
const { connect } = Socket.prototype;

Socket.prototype.connect = function (...args) {
  const host = hostOf(args.flat());
  if (LOOPBACK.includes(host)) return connect.apply(this, args);
  // A refused connection fails later, when the caller listens for errors.
  this.connecting = true;
  process.nextTick(() => this.destroy(new Error(`A test may not connect to ${host}`)));
  return this;
};

/** `connect` takes options, a port and a host, or the path of a Unix socket, which is local. */
function hostOf([first, second]) {
  if (typeof first === 'object') return (!first.path && first.host) || 'localhost';
  return (typeof second === 'string' && second) || 'localhost';
}
