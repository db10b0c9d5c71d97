namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Powers by way of Exp and Log, which take half the time of Math.Pow and Math.Log10 and lose only the last digits.</summary>
internal static class Powers
{
    private const double Ln10 = 2.302585092994046;

    /// <summary>For x ≥ 0, and not 0 to the power 0.</summary>
    public static double Pow(double x, double power) => Math.Exp(power * Math.Log(x));

    public static double Log10(double x) => Math.Log(x) * (1 / Ln10);

    public static double Exp10(double x) => Math.Exp(x * Ln10);

    public static double Square(double x) => x * x;

    public static double Cube(double x) => x * x * x;

    public static double Fourth(double x) => Square(x * x);
}
