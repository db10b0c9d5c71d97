using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Events;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Coordinator.Http;

/// <summary>Following and steering campaigns.</summary>
internal static class CampaignRoutes
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan LongestDeletion = TimeSpan.FromSeconds(20);

    public static void MapCampaigns(this IEndpointRouteBuilder api)
    {
        api.MapGet("/campaigns", List).WithTags("Campaigns").WithSummary("The campaigns, newest first.");
        api.MapGet("/events", Events).WithTags("Events")
            .WithSummary("Every event in order, as CloudEvents 1.0. Keep `next`, and ask again with it.");
        var one = api.MapGroup("/campaigns/{id}").WithTags("Campaigns").ProducesProblem(StatusCodes.Status404NotFound);
        one.MapGet("", Status).WithSummary("A campaign's state and task counts.");
        one.MapGet("/progress", Progress).WithSummary("Server-sent events: the campaign's status whenever it changes, until it has ended.");
        one.MapGet("/tasks", Tasks).WithSummary("A campaign's tasks in the order of its plan.");
        one.MapPost("/cancel", Cancel).WithSummary("Stop a campaign. Its finished tasks are kept.")
            .ProducesProblem(StatusCodes.Status409Conflict);
        one.MapPost("/retry", Retry).WithSummary("Run what failed or was cancelled again.").ProducesProblem(StatusCodes.Status409Conflict);
        one.MapDelete("", Delete).WithSummary("Delete a campaign, and the objects that no other uses.");
    }

    private static async Task<Page<CampaignStatus>> List(
        string? after, int? limit, CampaignLedger campaigns, CancellationToken cancellation)
    {
        var size = Requests.PageSize(limit);
        if (after?.All(char.IsAsciiLetterOrDigit) == false)
            throw new RefusalException(RefusalException.BadRequest, "`after` must be the `next` of an earlier page.");
        var found = await campaigns.List(after is "" ? null : after, size + 1, cancellation);
        var items = new List<CampaignStatus>();
        foreach (var campaign in found.Take(size))
            items.Add(await campaigns.StatusOf(campaign, cancellation));
        return new(items, found.Count > size ? items[^1].Id : null);
    }

    private static async Task<CampaignStatus> Status(string id, CampaignLedger campaigns, CancellationToken cancellation) =>
        await campaigns.StatusOf(await campaigns.Require(id, cancellation), cancellation);

    private static async Task<ServerSentEventsResult<CampaignStatus>> Progress(
        string id, CampaignLedger campaigns, IHostApplicationLifetime lifetime, CancellationToken cancellation)
    {
        await campaigns.Require(id, cancellation);
        return TypedResults.ServerSentEvents(Changes(id, campaigns, lifetime, cancellation));
    }

    private static async IAsyncEnumerable<SseItem<CampaignStatus>> Changes(
        string id, CampaignLedger campaigns, IHostApplicationLifetime lifetime, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (sent, sentAt) = (default((CampaignState, TaskCounts)?), DateTime.MinValue);
        // A browser reconnects by itself, so a stopping server need not wait for its listeners.
        while (!lifetime.ApplicationStopping.IsCancellationRequested && await campaigns.Find(id, cancellation) is { } campaign)
        {
            var status = await campaigns.StatusOf(campaign, cancellation);
            // An unchanged status is repeated now and then, or a proxy would close the quiet connection.
            if (sent != (status.State, status.Tasks) || DateTime.UtcNow - sentAt > LongestSilence)
            {
                (sent, sentAt) = ((status.State, status.Tasks), DateTime.UtcNow);
                yield return new SseItem<CampaignStatus>(status);
            }
            if (campaign.HasEnded)
                yield break;
            await Task.Delay(ProgressInterval, cancellation);
        }
    }

    private static async Task<Page<TaskSummary>> Tasks(
        string id, string? state, string? after, int? limit, CampaignLedger campaigns, TaskLedger tasks, CancellationToken cancellation)
    {
        await campaigns.Require(id, cancellation);
        if (state is not (null or TaskStates.Waiting or TaskStates.Queued or TaskStates.Running or TaskStates.Done or TaskStates.Failed))
            throw new RefusalException(RefusalException.BadRequest, "`state` must be waiting, queued, running, done or failed.");
        var size = Requests.PageSize(limit);
        var found = await tasks.List(id, state, Requests.Position(after) ?? -1, size + 1, cancellation);
        var items = found.Take(size).Select(task =>
            new TaskSummary(
                task.Key, task.Kind, task.Queue, task.Subject, task.Scenario, task.State, task.Reused == 1, task.Attempts, task.Error));
        return new([.. items], found.Count > size ? $"{found[size - 1].Seq}" : null);
    }

    private static async Task<CampaignStatus> Cancel(string id, CampaignLedger campaigns, CancellationToken cancellation)
    {
        await campaigns.Cancel((await campaigns.Require(id, cancellation)).Id, cancellation);
        var status = await Status(id, campaigns, cancellation);
        return status.State == CampaignState.Cancelled
            ? status
            : throw new RefusalException(RefusalException.Conflict, $"The campaign has already ended as {Names.Of(status.State)}.");
    }

    private static async Task<Accepted<CampaignStatus>> Retry(string id, CampaignLedger campaigns, CancellationToken cancellation)
    {
        var campaign = await campaigns.Require(id, cancellation);
        return await campaigns.Retry(id, cancellation)
            ? TypedResults.Accepted(CampaignLinks.Of(campaign).Self, await Status(id, campaigns, cancellation))
            : throw new RefusalException(RefusalException.Conflict,
                $"The campaign is {Names.Of(campaign.State)}. Only one that failed, was cancelled or has errors can be retried.");
    }

    private static async Task<NoContent> Delete(string id, CampaignLedger campaigns, ObjectLedger objects, CancellationToken cancellation)
    {
        await campaigns.Cancel((await campaigns.Require(id, cancellation)).Id, cancellation);
        await campaigns.Delete([id], cancellation);
        using var limit = new CancellationTokenSource(LongestDeletion);
        try
        {
            await objects.Collect(limit.Token);
        }
        catch (Exception fault) when (fault is OperationCanceledException or OutageException)
        {
            // The campaign is gone. The hourly collection frees the rest of its objects.
        }
        return TypedResults.NoContent();
    }

    private static async Task<Page<CloudEvent>> Events(string? after, int? limit, EventFeed feed, CancellationToken cancellation)
    {
        var position = Requests.Position(after) ?? 0;
        var events = await feed.After(position, Requests.PageSize(limit), cancellation);
        return new(events.ConvertAll(stored => Json.Read<CloudEvent>(stored.Body)), $"{events.LastOrDefault()?.Seq ?? position}");
    }
}
