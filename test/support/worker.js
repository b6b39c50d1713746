// A worker process of runner.js. It runs the files that it is sent, and ends when the runner lets go of it or dies.
import { runFile } from './run-file.js';

process.on('disconnect', () => process.exit());
process.on('message', (args) =>
  runFile(...args).then(
    (result) => process.send({ result }),
    (error) => process.send({ error }),
  ),
);
