using System.Numerics;
using GeoPipeline.Engineering.Numerics;
using MathNet.Numerics;

namespace GeoPipeline.Engineering.Tests.Numerics;

public class PortableMathTests
{
    [Fact]
    public void Exp_matches_the_runtime() => Assert.All(
        Generate.LinearSpaced(5001, -700, 700),
        x => Assert.Equal(1, PortableMath.Exp(Vector.Create(x))[0] / Math.Exp(x), 2e-15));

    [Fact]
    public void Log_matches_the_runtime() => Assert.All(
        Generate.LogSpaced(2000, -300, 300).Concat(Generate.LinearSpaced(2000, 0.5, 2)),
        x => Assert.Equal(Math.Log(x), PortableMath.Log(Vector.Create(x))[0], 2e-15 * Math.Abs(Math.Log(x))));

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void Log_is_undefined_unless_its_argument_is_positive(double x) =>
        Assert.Equal(double.NaN, PortableMath.Log(Vector.Create(x))[0]);

    [Theory]
    [InlineData(double.PositiveInfinity, 3.023383144276055e307)]
    [InlineData(-1e9, 3.307553003638408e-308)]
    public void Exp_saturates_at_708(double x, double expected) => Assert.Equal(1, PortableMath.Exp(Vector.Create(x))[0] / expected, 1e-14);

    [Fact]
    public void Exp_keeps_an_undefined_value_undefined() => Assert.Equal(double.NaN, PortableMath.Exp(Vector.Create(double.NaN))[0]);
}
