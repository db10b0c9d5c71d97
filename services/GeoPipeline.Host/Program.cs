using GeoPipeline.Host;

return await CommandLine.Run(args, Console.Out, Console.Error);
