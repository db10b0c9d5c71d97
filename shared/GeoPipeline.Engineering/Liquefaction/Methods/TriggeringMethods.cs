namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Every method, in the order in which the manual lists them.</summary>
internal static class TriggeringMethods
{
    public static IReadOnlyList<TriggeringMethod> All { get; } =
    [
        new BoulangerIdriss2014(), new IdrissBoulanger2008(), new RobertsonWride1998(), new Robertson2009(),
        new Juang2006(), new Juang2012(), new Moss2006(),
        SptIdrissBoulanger.Of2014, SptIdrissBoulanger.Of2008, new SptNceer(), new SptJuang2000(), new SptCetin2004(),
        new VsAndrusStokoe2000(), new VsKayen2013(),
    ];

    public static IReadOnlyList<string> Ids { get; } = [.. All.Select(method => method.Id)];

    public static TriggeringMethod Named(string id) => All.FirstOrDefault(method => method.Id == id)
        ?? throw new ArgumentException($"There is no triggering method '{id}'. Choose from {string.Join(", ", Ids)}.", nameof(id));
}
