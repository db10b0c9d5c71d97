using GeoPipeline.Host;

return await CommandLine.Run(args, Console.Out, Console.Error);

// Declared only because ASP.NET would otherwise make it public.
internal sealed partial class Program;
