using CsCheck;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Tests;
using static GeoPipeline.Engineering.Tests.Buildings.Samples;

namespace GeoPipeline.Engineering.Tests.Buildings;

public class FramePropertyTests
{
    private static readonly Gen<double[]> Lines =
        Gen.Double[3, 8].Array[1, 3].Select(bays => Enumerable.Range(0, bays.Length + 1).Select(line => bays.Take(line).Sum()).ToArray());

    private static readonly Gen<Storey> Storeys = Gen.Select(Gen.Double[2.8, 4.5], Gen.Double[60, 300], Gen.Double[0, 3], Gen.Double[0, 3],
        (heightM, massT, x, y) => new Storey(heightM, massT) { CentreOfMassM = new(x, y) });

    private static readonly Gen<Building> Buildings = Gen.Select(Lines, Lines, Storeys.Array[1, 3], Gen.Double[300, 900], Gen.Int[0, 2],
        (xM, yM, storeys, cornerMm, walls) =>
        {
            var frame = Grid(xM, yM);
            FrameWall[] corner = [new("W1", new(0, 0), new(1, 0), 200), new("W2", new(0, 0), new(0, 1), 250)];
            ColumnLayout stout = new(FrameSection.Column(cornerMm, 400), new HashSet<GridNode> { new(1, 1) });
            return Framed(frame with { Columns = [.. frame.Columns, stout], Walls = corner[..walls] }, storeys);
        });

    [Fact]
    public void Modal_masses_sum_to_the_total() => ForAll(building =>
    {
        var modes = new Structure(building).Models.Single().Modes;
        foreach (var direction in Directions.Both)
            AssertClose(building.Storeys.Sum(storey => storey.MassT!.Value), modes.Sum(mode => Math.Pow(mode.Participation[direction], 2)));
    });

    [Fact]
    public void Mirroring_a_frame_mirrors_its_results() => ForAll(building =>
    {
        var frame = building.Frame!;
        GridNode Across(GridNode node) => node with { X = frame.LinesM.X.Count - 1 - node.X };
        var mirrored = building with
        {
            Storeys = [.. building.Storeys.Select(
                storey => storey with { CentreOfMassM = storey.CentreOfMassM!.Value with { X = -storey.CentreOfMassM.Value.X } })],
            Frame = frame with
            {
                LinesM = frame.LinesM with { X = [.. frame.LinesM.X.Reverse().Select(x => -x)] },
                Columns = [.. frame.Columns.Select(column => column with { At = column.At?.Select(Across).ToHashSet() })],
                Walls = [.. frame.Walls.Select(wall => wall with { From = Across(wall.From), To = Across(wall.To) })],
            },
        };
        var names = frame.Nodes.ToDictionary(node => node.Name, node => Across(node).Name);
        string Mirror(string member) =>
            string.Join('-', member.Split('-').Select(name => names.GetValueOrDefault(name, name)).Order(StringComparer.Ordinal));

        var (original, image) = (Verify(building), Verify(mirrored));

        AssertScaled(1, StoreyValues(original), StoreyValues(image));
        var imageForces = image.Forces.ToDictionary(forces => (forces.Member, forces.Storey));
        Assert.All(original.Forces,
            forces => AssertScaled(1, ForceValues(forces), ForceValues(imageForces[(Mirror(forces.Member), forces.Storey)])));
    });

    [Fact]
    public void Results_are_proportional_to_the_PGA() => ForAll(building =>
    {
        var (weak, strong) = (Verify(building, agG: 0.1), Verify(building, agG: 0.37));

        AssertScaled(3.7, StoreyValues(weak), StoreyValues(strong));
        AssertScaled(3.7, weak.Forces.SelectMany(ForceValues), strong.Forces.SelectMany(ForceValues));
    });

    private static void ForAll(Action<Building> holds) => Assert.All(Buildings.Examples(25), holds);

    private static IEnumerable<double> StoreyValues(Verification verification) =>
        verification.Directions.SelectMany(direction => direction.Storeys)
        .SelectMany(storey => new[] { storey.ShearKn, storey.DesignMm, storey.DriftMm, storey.EdgeMm!.Value });

    private static IEnumerable<double> ForceValues(MemberForces forces) =>
        new[] { forces.AxialKn, forces.ShearKn.X, forces.ShearKn.Y, forces.MomentKnm.X, forces.MomentKnm.Y }.Select(value => value ?? 0);

    private static void AssertScaled(double factor, IEnumerable<double> originals, IEnumerable<double> scaled) =>
        Assert.Equal(originals.Select(value => factor * value), scaled, (a, b) => Math.Abs(a - b) <= 1e-4 + 1e-6 * Math.Abs(a));
}
