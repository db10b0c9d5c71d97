using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Concrete;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Contracts.Piles;

internal sealed record PileSectionEntry : IChecked
{
    public const double LeastDiameterM = 0.005;
    public const double MostDiameterM = 15;

    [Key("Outer diameter.", Min = LeastDiameterM, Max = MostDiameterM)]
    public required double DiameterM { get; init; }

    [Key("The width on which the soil acts, such as the grout around a micropile. Without it, the diameter.",
        Min = LeastDiameterM, Max = MostDiameterM)]
    public double? ShaftDiameterM { get; init; }

    [Key("The strength class, which makes the section solid concrete.", Choices = typeof(Classes))]
    public string? Concrete { get; init; }

    [Key("The wall's thickness, which makes the section a steel tube. Half the diameter gives a solid bar.", Min = 0.1)]
    public double? WallMm { get; init; }

    [Key("Bending stiffness, for a section that has no area, weight or strength.", Min = 0.001, Max = 1e12)]
    public double? EiKnm2 { get; init; }

    [Key("Young's modulus. Without it, Ecm of the concrete's class, or 210000 for steel.", Min = 500, Max = 1e6)]
    public double? EMpa { get; init; }

    [Key("Concrete: the coefficient for long-term effects on the strength.", Min = 0.1, Max = 1)]
    public double AlphaCc { get; init; } = ConcretePileSection.DefaultAlphaCc;

    [Key("Concrete: its partial factor, before the allowance for an uncased pile.", Min = 1, Max = 5)]
    public double GammaC { get; init; } = ConcreteClass.GammaC;

    [Key("Concrete: true if precast or in a permanent casing. Otherwise the design diameter and strength are reduced.")]
    public bool Cased { get; init; }

    [Key("Concrete: the longitudinal bars. Without them the section's strength is not checked.")]
    public PileBarsEntry? Bars { get; init; }

    [Key("Steel: yield strength.", Min = 10, Max = 3000)]
    public double FyMpa { get; init; } = SteelPileSection.DefaultFyMpa;

    [Key("Steel: the column curve of EN 1993-1-1, for `vogt_resistance_kn`.")]
    public BucklingCurve BucklingCurve { get; init; } = BucklingCurve.C;

    public PileSection ToSection()
    {
        PileSection section = this switch
        {
            { Concrete: { } name } => new ConcretePileSection
            {
                DiameterM = DiameterM,
                FckMpa = ConcreteClass.Find(name)!.FckMpa,
                EMpa = EMpa,
                AlphaCc = AlphaCc,
                GammaC = GammaC,
                Cased = Cased,
                Bars = Bars is null ? null : new(Bars.Count, Bars.DiameterMm, Bars.AxisDistanceMm, Bars.FykMpa),
            },
            { WallMm: { } wallMm } => new SteelPileSection
            {
                DiameterM = DiameterM,
                WallMm = wallMm,
                EMpa = EMpa ?? SteelPileSection.DefaultEMpa,
                FyMpa = FyMpa,
                BucklingCurve = BucklingCurve,
            },
            _ => new ElasticPileSection { DiameterM = DiameterM, EiKnm2 = EiKnm2 ?? double.NaN },
        };
        return section with { ShaftDiameterM = ShaftDiameterM };
    }

    public void Check(ManifestCheck check)
    {
        if (new object?[] { Concrete, WallMm, EiKnm2 }.Count(kind => kind is not null) != 1)
        {
            check.Fault(null,
                "give exactly one of `concrete` (solid concrete), `wall_mm` (a steel tube) and `ei_knm2` (a stiffness alone).");
            return;
        }
        void OnlyFor(bool applies, string what, params string[] properties)
        {
            foreach (var property in properties.Where(property => !applies && check.IsGiven(property)))
                check.Fault(property, $"applies only to {what}. Remove it.");
        }
        OnlyFor(Concrete is not null, "a section with `concrete`", nameof(AlphaCc), nameof(GammaC), nameof(Cased), nameof(Bars));
        OnlyFor(WallMm is not null, "a steel section, with `wall_mm`", nameof(FyMpa), nameof(BucklingCurve));
        OnlyFor(EiKnm2 is null, "concrete or steel: `ei_knm2` already holds the modulus", nameof(EMpa));
    }

    private sealed class Classes : IChoices
    {
        public IEnumerable<string> Choices => ConcreteClass.All.Select(concrete => concrete.Name);
    }
}

internal sealed record PileBarsEntry
{
    [Key("How many bars lie evenly on the ring.", Min = 2, Max = 500)]
    public required int Count { get; init; }

    [Key("Diameter of one bar.", Min = 1, Max = 100)]
    public required double DiameterMm { get; init; }

    [Key("From the pile's surface to a bar's centre.", Above = 0)]
    public required double AxisDistanceMm { get; init; }

    [Key("Characteristic yield strength.", Min = 100, Max = 2000)]
    public double FykMpa { get; init; } = PileBars.DefaultFykMpa;
}
