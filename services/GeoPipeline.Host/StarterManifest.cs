using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Host.Local;

namespace GeoPipeline.Host;

/// <summary>
/// The manifest that <c>init</c> writes. Whatever only the engineer can know stays a comment, so that no made-up value is ever analysed.
/// Notes start with "##" and suggested lines with "# ": taking off the latter leaves a valid manifest.
/// </summary>
internal sealed partial class StarterManifest
{
    private const int MostListed = 50;
    private const int NoteWidth = 110;

    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly StringBuilder text = new();

    public static string For(Inspection found)
    {
        var manifest = new StarterManifest();
        manifest.Line($"# yaml-language-server: $schema={ManifestSchema.FileName}");
        manifest.Line($"name: {Quoted(found.Name)}");
        manifest.Note($"Files: {Inspection.Tally(found.Files, "status")}. Locations: {Inspection.Tally(found.Locations, "kind")}. "
            + "To use a line below, take off its \"# \" and put in your own values: those shown are only examples.");
        manifest.Scenarios();
        manifest.Locations(found.Locations);
        manifest.Records(found.Files);
        manifest.Files(found.Problems);
        return manifest.text.ToString();
    }

    // A JSON string is a YAML string.
    private static string Quoted(string value) => JsonSerializer.Serialize(value, Unescaped);

    private static string Listed(List<TableRow> rows, string column) =>
        string.Join(", ", rows.Take(10).Select(row => row.Text(column))) + (rows.Count > 10 ? $" and {rows.Count - 10} more" : "");

    private void Scenarios()
    {
        Note("The earthquakes. Without one the files are only read and tabulated; with one, every sounding is checked for liquefaction.");
        Suggest("scenarios:", "  - id: design", "    magnitude: 6.5   # moment magnitude", "    pga_g: 0.25      # at the ground surface");
    }

    private void Locations(List<TableRow> locations)
    {
        if (locations.FindAll(row => row.Text("x") != "" && row.Text("crs") == "") is [_, ..] unplaced)
        {
            Note($"These have coordinates but name no system: {Listed(unplaced, "location")}.");
            Suggest("crs: EPSG:32634");
        }
        var dry = locations.FindAll(row => row.Text("water_depth_m") == "");
        var needed = dry.Count > 0 ? $" No water depth is stated for {Listed(dry, "location")}." : "";
        Note($"What holds where a location's own file is silent.{needed}");
        Suggest("ground:", "  water_depth_m: 1.5");
        if (locations.Count == 0)
            return;
        Note("Facts that replace a file's own, by id or glob: water_depth_m, unit_weight_kn_m3, area_ratio, x, y, crs, elevation_m.");
        Suggest("locations:");
        foreach (var row in locations.Take(MostListed))
        {
            var water = row.Text("water_depth_m") is { Length: > 0 } stated ? $"{{ water_depth_m: {stated} }}" : "{}";
            var what = $"{row.Text("kind")} to {row.Number("max_depth_m"):0.#} m, {row.Text("file")}";
            Suggest($"  {Quoted(row.Text("location"))}: {water}   # {what}");
        }
    }

    private void Records(List<TableRow> files)
    {
        (string Kind, string What)[] uses =
        [
            ("masw_record", "Shot records, for a line under masw"), ("dispersion_curve", "Dispersion curves, for a line under masw"),
            ("motion", "Accelerograms, for site_response and a profile under sites"),
            ("building_results", "Results of an analysis, for buildings"),
        ];
        foreach (var (kind, what) in uses)
        {
            if (files.FindAll(row => row.Text("kind") == kind) is [_, ..] found)
                Note($"{what}: {Listed(found, "file")}.");
        }
    }

    private void Files(List<TableRow> problems)
    {
        var doubts = problems.Select(problem => (Problem: problem, Entry: FileEntry().Match(problem.Text("message"))))
            .Where(doubt => doubt.Entry.Success).DistinctBy(doubt => doubt.Problem.Text("subject")).Take(MostListed).ToList();
        if (doubts.Count == 0)
            return;
        Note("These files need a word from you. `geopipeline check` tells whether it was the right one.");
        Suggest("files:");
        foreach (var (problem, entry) in doubts)
        {
            Wrap($"{problem.Text("subject")}: {problem.Text("message")[..entry.Index]}");
            Suggest($"  - {{ match: {Quoted(problem.Text("subject"))}, {entry.Groups[1].Value} }}");
        }
    }

    private void Note(string note)
    {
        Line("");
        Wrap(note);
    }

    private void Wrap(string note)
    {
        var line = "##";
        foreach (var word in note.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length + word.Length > NoteWidth && line.Length > 2)
            {
                Line(line);
                line = "##";
            }
            line += " " + word;
        }
        Line(line);
    }

    private void Suggest(params string[] lines) => Array.ForEach(lines, line => Line($"# {line}"));

    // A line break in a file's name would end the comment.
    private void Line(string line) =>
        text.Append(string.Concat(line.ReplaceLineEndings(" ").Where(letter => !char.IsControl(letter)))).Append('\n');

    [GeneratedRegex("""`files: \[\{ match: ".*?", (.*?) \}\]""")]
    private static partial Regex FileEntry();
}
