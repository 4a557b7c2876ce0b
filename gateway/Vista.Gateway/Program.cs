using Vista.Gateway.Commands;

return await CommandLine.RunAsync(args, SystemTerminal.Open());
