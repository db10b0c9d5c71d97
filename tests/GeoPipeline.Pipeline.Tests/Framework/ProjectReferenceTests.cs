using System.Xml.Linq;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Framework;

public sealed class ProjectReferenceTests
{
    private static readonly string[] Shared = ["Engineering", "Formats", "Contracts", "Platform"];

    public static TheoryData<string> Services => [.. ProjectsIn("services").Except(["Host"])];

    [Theory, MemberData(nameof(Services))]
    public void A_service_refers_to_shared_projects_and_never_to_another_service(string service) =>
        Assert.Empty(ReferencesOf("services", service).Except(Shared));

    [Fact]
    public void A_shared_project_refers_only_to_those_beneath_it_and_engineering_to_none()
    {
        Assert.Equal(Shared.Order(), ProjectsIn("shared").Order());
        Assert.All(Shared, (project, level) => Assert.Empty(ReferencesOf("shared", project).Except(Shared[..level])));
    }

    [Fact]
    public void Engineering_uses_no_files_network_or_messages() => Assert.DoesNotContain(
        typeof(Engineering.Finding).Assembly.GetReferencedAssemblies(),
        reference => new[] { "System.Net", "System.Data", "System.IO.", "System.Console", "MassTransit" }.Any(reference.Name!.StartsWith));

    [Theory]
    [InlineData("GeoPipeline.Contracts")]
    [InlineData("GeoPipeline.Platform")]
    [InlineData("GeoPipeline.Ingestion")]
    [InlineData("GeoPipeline.Coordinator")]
    [InlineData("GeoPipeline.Workers")]
    [InlineData("GeoPipeline.Reporting")]
    [InlineData("geopipeline")]
    public void Only_the_two_packages_have_public_types(string assembly) =>
        Assert.Empty(System.Reflection.Assembly.Load(assembly).GetExportedTypes());

    private static IEnumerable<string> ProjectsIn(string folder) =>
        Directory.GetDirectories(Repository.PathOf(folder)).Select(path => Path.GetExtension(path)[1..]);

    private static IEnumerable<string> ReferencesOf(string folder, string project) =>
        XDocument.Load(Repository.PathOf($"{folder}/GeoPipeline.{project}/GeoPipeline.{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => reference.Attribute("Include")!.Value.Split('.')[^2]);
}
