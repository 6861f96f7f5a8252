// Serves dist/ until stopped. The port is fixed because the browser keeps saved work by address.

import { serve } from "./server.js";

const port = Number(process.env.PORT ?? 8417);
try {
  const { url } = await serve({ port, base: "/" });
  console.log(`Sabil is at ${url.replace("127.0.0.1", "localhost")} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}; choose another with PORT=… scripts/serve\n${error}`);
  process.exitCode = 1;
}
