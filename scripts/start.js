// `npm start`: brings the build up to date, then runs the command in the caller's folder.
await import("./setup.js");
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/bin/spca.js");
