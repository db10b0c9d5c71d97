namespace GeoPipeline.Engineering.Buildings;

internal enum StoreyQuantity
{
    DisplacementXMm,
    DisplacementYMm,
    ShearXKn,
    ShearYKn,
    GravityKn,
}

/// <summary>One number of an export: a floor's displacement, or a force at the bottom of a storey.</summary>
internal sealed record ExportedValue(string Storey, string OutputCase, StoreyQuantity Quantity, double Value);

/// <summary>The output cases that hold the earthquake in x and in y, and the gravity load of the seismic situation.</summary>
internal sealed record OutputCases(string? X, string? Y, string? Gravity);

/// <summary>The tables that a structural analysis program wrote.</summary>
internal sealed record ExportedResults(IReadOnlyList<ModeSummary> Modes, IReadOnlyList<ExportedValue> Values)
{
    private const int MostNamesListed = 40;

    /// <summary>Several files as one. The modes are those of the first that has any, so that no mass is counted twice.</summary>
    public static ExportedResults Join(IReadOnlyList<ExportedResults> files) =>
        new(files.FirstOrDefault(file => file.Modes.Count > 0)?.Modes ?? [], [.. files.SelectMany(file => file.Values)]);

    /// <summary>Names are compared without case, spaces and quotes.</summary>
    public static string Simplify(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('"' or '\''))).ToUpperInvariant();

    /// <summary>The building with these results wherever none were typed.</summary>
    /// <exception cref="BuildingRejectedException">An output case or a storey is not in the exports.</exception>
    public Building Fill(Building building, OutputCases cases)
    {
        var x = Case(cases.X, StoreyQuantity.DisplacementXMm, StoreyQuantity.ShearXKn);
        var y = Case(cases.Y, StoreyQuantity.DisplacementYMm, StoreyQuantity.ShearYKn);
        var gravity = Case(cases.Gravity, StoreyQuantity.GravityKn);
        return building with
        {
            Modes = building.Modes.Count > 0 ? building.Modes : Modes,
            Storeys = [.. building.Storeys.Select((storey, i) => storey with
            {
                DisplacementMm = new(
                    storey.DisplacementMm.X ?? Largest(x[StoreyQuantity.DisplacementXMm], storey, i),
                    storey.DisplacementMm.Y ?? Largest(y[StoreyQuantity.DisplacementYMm], storey, i)),
                ShearKn = new(
                    storey.ShearKn.X ?? Largest(x[StoreyQuantity.ShearXKn], storey, i),
                    storey.ShearKn.Y ?? Largest(y[StoreyQuantity.ShearYKn], storey, i)),
                TotalGravityKn = storey.TotalGravityKn ?? Largest(gravity[StoreyQuantity.GravityKn], storey, i),
            })],
        };
    }

    /// <summary>Over the steps, signs and diaphragms of a storey. Null if the exports have no such table.</summary>
    private static double? Largest(IEnumerable<ExportedValue> values, Storey storey, int index)
    {
        if (!values.Any())
            return null;
        if (storey.Name is null)
            throw BuildingRejectedException.MissingInput(
                $"Storey {index + 1} has no name to find it by in the exports.",
                $"They have: {Listed(values.Select(value => value.Storey))}.");
        var name = Simplify(storey.Name);
        return values.Where(value => Simplify(value.Storey) == name).Max(value => (double?)Math.Abs(value.Value))
            ?? throw BuildingRejectedException.NotFound(
                $"Storey '{storey.Name}' is not in the exports for output case '{values.First().OutputCase}'.",
                $"They have: {Listed(values.Select(value => value.Storey))}.");
    }

    private static string Listed(IEnumerable<string> names) => names.Distinct().ToList() switch
    {
        [] => "none",
        { Count: > MostNamesListed } many => string.Join(", ", many.Take(MostNamesListed)) + " and more",
        var few => string.Join(", ", few),
    };

    private ILookup<StoreyQuantity, ExportedValue> Case(string? outputCase, params StoreyQuantity[] quantities)
    {
        var candidates = outputCase is null ? [] : Values.Where(value => quantities.Contains(value.Quantity)).ToList();
        var name = Simplify(outputCase ?? "");
        var found = candidates.Where(value => Simplify(value.OutputCase) == name).ToLookup(value => value.Quantity);
        return outputCase is null || found.Count > 0 ? found : throw BuildingRejectedException.NotFound(
            $"Output case '{outputCase}' is not in the exported storey forces or displacements.",
            $"They have: {Listed(candidates.Select(value => value.OutputCase))}.");
    }
}
