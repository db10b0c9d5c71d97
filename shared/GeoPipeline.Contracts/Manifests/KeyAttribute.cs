using System.Runtime.CompilerServices;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>
/// Makes a property a key of the manifest. Its default is the property's initial value, and <c>required</c> makes it required.
/// Limits and choices apply to every value under the key, through lists and maps.
/// Validation, the JSON Schema and the reference follow from this.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string description, [CallerLineNumber] int line = 0) : Attribute
{
    public string Description => description;

    /// <summary>Keeps keys in the order of their declaration.</summary>
    public int Line => line;

    /// <summary>The key, where the property's name in snake case is not it.</summary>
    public string? Name { get; init; }

    public double Min { get; init; } = double.NaN;

    public double Max { get; init; } = double.NaN;

    /// <summary>An exclusive lower limit.</summary>
    public double Above { get; init; } = double.NaN;

    /// <summary>An exclusive upper limit.</summary>
    public double Below { get; init; } = double.NaN;

    /// <summary>The fewest items of the outermost list.</summary>
    public int MinItems { get; init; }

    /// <summary>The most items of the outermost list.</summary>
    public int MaxItems { get; init; } = int.MaxValue;

    /// <summary>An <see cref="IChoices"/> that lists the allowed texts. An enum needs none.</summary>
    public Type? Choices { get; init; }

    /// <summary>An <see cref="IChoices"/> that lists the allowed keys of a map.</summary>
    public Type? KeyChoices { get; init; }

    /// <summary>Says that the texts are paths or globs, and who reads the files that they match.</summary>
    public FileClaim Path { get; init; }
}

internal interface IChoices
{
    IEnumerable<string> Choices { get; }
}

/// <summary>Who reads a file that the manifest names. Of several claims the first here wins, and each must match a file.</summary>
internal enum FileClaim
{
    NotAPath,

    /// <summary>The pattern only selects files: it claims none and may match none.</summary>
    None,
    LiquefactionCases,
    BuildingResults,
    Masw,
    Motions,
}

/// <summary>An entry whose id must be unique within its list.</summary>
internal interface IIdentified
{
    string Id { get; }
}

/// <summary>A manifest record with rules across its keys. It is asked once the whole manifest has been read without a fault.</summary>
internal interface IChecked
{
    void Check(ManifestCheck check);
}
