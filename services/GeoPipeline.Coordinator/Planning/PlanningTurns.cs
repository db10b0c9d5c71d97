namespace GeoPipeline.Coordinator.Planning;

/// <summary>
/// One pass over a campaign at a time in this process. The sweep wakes a campaign for as long as its planning lasts, so a huge one would
/// otherwise be planned twice at once, and keep every other waiting.
/// </summary>
internal sealed class PlanningTurns
{
    private readonly Dictionary<string, bool> wokenAgain = [];
    private readonly Lock gate = new();

    /// <summary>Runs the pass. If one is under way, returns at once and has it repeated, since it may have missed the news.</summary>
    public async Task Take(string campaignId, Func<Task> pass)
    {
        lock (gate)
        {
            var isUnderWay = wokenAgain.ContainsKey(campaignId);
            wokenAgain[campaignId] = isUnderWay;
            if (isUnderWay)
                return;
        }
        try
        {
            do
                await pass();
            while (GoesOn(campaignId));
        }
        catch
        {
            lock (gate)
                wokenAgain.Remove(campaignId);
            throw;
        }
    }

    private bool GoesOn(string campaignId)
    {
        lock (gate)
            return wokenAgain.Remove(campaignId, out var again) && again && wokenAgain.TryAdd(campaignId, false);
    }
}
