using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>A survey file that was read, and the warnings that it gathers while its locations are joined.</summary>
internal sealed class SurveyFileEntry(CampaignFile file, PlannedTask<RecognisedFile> read, string? statedId)
{
    private readonly List<Finding> joiningWarnings = [];

    public CampaignFile File => file;

    public PlannedTask Read => read;

    /// <summary>Each part under the id that the manifest states, else the one it declares, else the file's name.</summary>
    public List<StoredPart> Parts { get; } =
        [.. read.Output.Parts.Select(part => part with { Id = statedId ?? part.Id ?? Path.GetFileNameWithoutExtension(file.Path) })];

    public bool IsListOfPoints => Parts.TrueForAll(part => part.Data is null);

    public bool HoldsQt => read.Output.Warnings.Any(warning => warning.Code == "qt_as_qc");

    /// <summary>One for each code.</summary>
    public IEnumerable<Finding> Warnings => read.Output.Warnings.Concat(joiningWarnings).GroupBy(finding => finding.Code).Select(same =>
        same.Count() == 1 ? same.First() : same.First() with { Message = $"{same.Count()} times, the first: {same.First().Message}" });

    public void Warn(string code, FormattableString message) => joiningWarnings.Add(Finding.Warning(code, message));
}

/// <summary>Joins the parts of all files into locations, in the order of the files' paths.</summary>
internal sealed class LocationRegister
{
    private readonly SortedDictionary<string, Location> locations = new(StringComparer.Ordinal);

    // For each declared id, the locations ID, ID (2), ID (3)… that have been tried for it.
    private readonly Dictionary<string, List<Location>> namesakes = [];

    /// <summary>Settles the files, writes the <c>locations</c> table and returns what the analyses work from.</summary>
    public static SurveyLink Build(CampaignPlan plan, List<SurveyFileEntry> files)
    {
        var register = new LocationRegister();
        files = WithoutCopies(plan, files);
        foreach (var file in files)
        {
            foreach (var part in file.Parts.Where(part => part.Data is not null))
                register.Join(file, part);
        }
        foreach (var file in files)
        {
            foreach (var point in file.Parts.Where(part => part.Data is null))
                register.AddPoint(plan, file, point);
        }
        register.WarnOfSimilarIds(files);
        var link = new SurveyLink();
        foreach (var location in register.locations.Values)
            link.Locations[location.Id] = Deliver(plan, location);
        foreach (var file in files)
            plan.Settle(file.File, FileStatus.Read, file.Warnings);
        return link;
    }

    private static List<SurveyFileEntry> WithoutCopies(CampaignPlan plan, List<SurveyFileEntry> files)
    {
        var originals = new Dictionary<(Artifact Content, string Ids), string>();
        foreach (var entry in files)
        {
            var key = (entry.File.Content, string.Join('\n', entry.Parts.Select(part => part.Id)));
            if (!originals.TryAdd(key, entry.File.Path))
                plan.Settle(entry.File, FileStatus.Ignored,
                    Finding.Warning("duplicate_file", $"It is a copy of {originals[key]}, which is read instead."));
        }
        return files.FindAll(entry => entry.File.Status is null);
    }

    private static SurveyedLocation Deliver(CampaignPlan plan, Location location)
    {
        var conditions = plan.Manifest.ConditionsAt(location.Id, location.Facts);
        var (facts, doubt) = Positions.InForce(location.Facts, plan.Manifest.OverrideAt(location.Id), Epsg.Parse(plan.Manifest.Crs));
        if (doubt is not null)
            location.File.Warn("unknown_crs",
                $"{location.Id} gets no longitude and latitude: {doubt}. Check locations.{location.Id}.crs, x and y.");
        if (location.HoldsQt && conditions.AreaRatio < 1)
        {
            plan.Report(location.Id, null, Finding.Warning("qt_as_qc",
                $"Its qt is corrected again, by the area ratio {conditions.AreaRatio}. Set locations.{location.Id}.area_ratio to 1."));
        }
        facts = facts with { WaterDepthM = conditions.WaterDepthM, AreaRatio = conditions.AreaRatio };
        var counts = location.Counts;
        plan.Write(SurveyTables.Locations, location.Id, new LocationRow(location.Id, location.File.File.Path, facts, counts));
        return new SurveyedLocation(new LocationRef(location.Id, location.Data, conditions), counts.Cone, counts.Spt, counts.Vs,
            counts.Layers);
    }

    private void Join(SurveyFileEntry file, StoredPart part)
    {
        var id = part.Id!;
        namesakes.TryAdd(id, []);
        var tried = namesakes[id];
        var home = tried.Find(location => location.ConflictWith(part) is null);
        while (home is null)
        {
            var name = tried.Count == 0 ? id : $"{id} ({tried.Count + 1})";
            locations.TryAdd(name, new Location(name, file));
            tried.Add(locations[name]);
            home = tried[^1].ConflictWith(part) is null ? tried[^1] : null;
        }
        if (home != tried[0])
        {
            var cause = $"{tried[0].File.File.Path} has the same id, and {tried[0].ConflictWith(part)}";
            file.Warn("duplicate_id", $"{id} becomes {home.Id}: {cause}. To name it: {WayOut.Location}; to leave it out: {WayOut.Ignore}");
        }
        home.Data.Add(part.Data!);
        home.Counts += part.Counts;
        home.HoldsQt |= part.Counts.Cone > 0 && file.HoldsQt;
        home.Complete(part.Facts);
    }

    /// <summary>A hole that some other delivery merely lists may share only its name with this one.</summary>
    private void AddPoint(CampaignPlan plan, SurveyFileEntry file, StoredPart point)
    {
        var home = file.IsListOfPoints
            ? locations.GetValueOrDefault(point.Id!)
            : namesakes.GetValueOrDefault(point.Id!)?.Find(location => location.ConflictWith(point) is null);
        if (home is null)
            return;
        var before = (home.Facts.WaterDepthM, home.Facts.AreaRatio);
        home.Complete(point.Facts);
        if (before != (home.Facts.WaterDepthM, home.Facts.AreaRatio))
            plan.Accompany(home.Data[0], file.Read);
    }

    /// <summary>Ids join only when they are equal, so values given for "bh1" would be lost to "BH-1" in silence.</summary>
    private void WarnOfSimilarIds(List<SurveyFileEntry> files)
    {
        var similar = namesakes.ToLookup(pair => NameKey.Of(pair.Key), pair => pair.Value[0]);
        foreach (var file in files)
        {
            foreach (var part in file.Parts.Where(part => part.Data is not null || !locations.ContainsKey(part.Id!)))
            {
                var other = similar[NameKey.Of(part.Id)].FirstOrDefault(location =>
                    location.Id != part.Id && location.ConflictWith(part) is null);
                if (other is null || (part.Data is null && !file.IsListOfPoints))
                    continue;
                var cause = $"differ in case, punctuation, accents or their encoding, so {other.File.File.Path} is not joined to it";
                file.Warn("similar_id", $"\"{part.Id}\" and \"{other.Id}\" {cause}. If they are one location, give them one id.");
            }
        }
    }

    private sealed class Location(string id, SurveyFileEntry file)
    {
        public string Id => id;

        public SurveyFileEntry File => file;

        public List<Artifact> Data { get; } = [];

        public DataCounts Counts { get; set; }

        /// <summary>Whether its cone resistance is corrected for pore pressure already.</summary>
        public bool HoldsQt { get; set; }

        public LocationFacts Facts { get; private set; } = new();

        public string? ConflictWith(StoredPart part) => (Counts, part.Counts) switch
        {
            ({ Cone: > 0 }, { Cone: > 0 }) => "both bring cone readings",
            ({ Spt: > 0 }, { Spt: > 0 }) => "both bring SPTs",
            ({ Layers: > 0 }, { Layers: > 0 }) => "both bring layers",
            ({ Vs: > 0 }, { Vs: > 0 }) => "both bring velocities",
            _ => Positions.DistanceM(Facts, part.Facts) is > Positions.SamePlaceM and var apartM ? $"lies {apartM:0} m away" : null,
        };

        /// <summary>The first to give a fact wins.</summary>
        public void Complete(LocationFacts later) => Facts = Positions.Complete(Facts, later) with
        {
            ElevationM = Facts.ElevationM ?? later.ElevationM,
            WaterDepthM = Facts.WaterDepthM ?? later.WaterDepthM,
            AreaRatio = Facts.AreaRatio ?? later.AreaRatio,
        };
    }
}
