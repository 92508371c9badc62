// Stands in for a serverless host.
import { createServer } from 'node:http';
import { handler } from '../../dist/app/index.js';

const server = createServer(handler).listen(0, '127.0.0.1', () => {
  console.log(JSON.stringify({ msg: 'Listening', port: server.address().port }));
});
