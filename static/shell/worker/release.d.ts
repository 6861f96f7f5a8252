/** The build writes this at the top of the service worker. */
declare const RELEASE: { id: string; files: string[] };
