using System.Reflection;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts;

/// <summary>Marks a static class whose public static fields are tables or task kinds. That is all the registration they need.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class DefinitionsAttribute : Attribute;

/// <summary>Every table and task kind that this build knows.</summary>
internal static class Catalog
{
    private static readonly object?[] Definitions =
    [
        .. typeof(Catalog).Assembly.GetTypes()
            .Where(type => type is { IsAbstract: true, IsSealed: true } && type.IsDefined(typeof(DefinitionsAttribute)))
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(field => field.GetValue(null)),
    ];

    public static IReadOnlyList<Table> Tables { get; } =
        [.. Definitions.OfType<Table>().OrderBy(table => table.Name, StringComparer.Ordinal)];

    public static IReadOnlyDictionary<string, TaskKind> Kinds { get; } = Definitions.OfType<TaskKind>().ToDictionary(kind => kind.Name);

    public static IReadOnlyList<string> Queues { get; } =
        [.. Kinds.Values.Select(kind => kind.Queue).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>One instance of each concrete <typeparamref name="T"/> in an assembly, in order of name.</summary>
    public static IReadOnlyList<T> Implementations<T>(Assembly assembly) =>
    [
        .. assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .Select(type => (T)Activator.CreateInstance(type)!),
    ];
}
