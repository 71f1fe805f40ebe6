// Preloaded into the command, so that pipes pass for a terminal on any system.
for (const name of process.env.TERMINAL_STREAMS.split(" ")) Object.assign(process[name], { isTTY: true, columns: 80 });
