using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Service.Tests.Running;

public sealed class PlanningTurnsTests
{
    private readonly PlanningTurns turns = new();
    private readonly List<string> passes = [];

    [Fact]
    public async Task Wakes_during_a_pass_hold_up_nobody_and_give_one_more_pass()
    {
        var slow = new TaskCompletionSource();
        var first = Take("huge", slow.Task);

        await Task.WhenAll(Take("huge", slow.Task), Take("huge", slow.Task), Take("small", Task.CompletedTask));
        slow.SetResult();
        await first;

        Assert.Equal(["huge", "small", "huge"], passes);
    }

    [Fact]
    public async Task A_pass_that_throws_does_not_keep_the_turn()
    {
        await Assert.ThrowsAsync<IOException>(() => Take("a", Task.FromException(new IOException())));
        await Take("a", Task.CompletedTask);

        Assert.Equal(["a", "a"], passes);
    }

    private Task Take(string campaignId, Task pass) => turns.Take(campaignId, () =>
    {
        passes.Add(campaignId);
        return pass;
    });
}
