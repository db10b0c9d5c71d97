namespace GeoPipeline.Contracts.Manifests;

/// <summary>
/// What an <see cref="IChecked"/> record reports its faults to. Name keys with <c>nameof</c>; the line and path are added.
/// </summary>
internal sealed class ManifestCheck(ManifestDocument document, object record, List<ManifestFault> faults)
{
    public Manifest Manifest => document.Manifest;

    public bool IsGiven(string property) => document.IsGiven(record, property);

    public void Fault(string? property, string message) => Fault(record, property, message);

    /// <summary>A fault in another record, such as an item of this one's list.</summary>
    public void Fault(object other, string? property, string message) => faults.Add(document.FaultAt(other, property, message));

    /// <summary>Faults a reference, such as a scenario's id, that names nothing.</summary>
    public void RequireKnown(string property, string? value, IEnumerable<string> known, string what)
    {
        if (value is null || known.Contains(value))
            return;
        var nearest = Names.Nearest(value, known);
        Fault(property, $"there is no {what} `{value}`. {(nearest is null ? "Define it first." : $"The nearest is `{nearest}`.")}");
    }
}
