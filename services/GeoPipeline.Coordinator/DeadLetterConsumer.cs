using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Ledger;
using MassTransit;

namespace GeoPipeline.Coordinator;

/// <summary>Hears of messages that killed every process that took them. Without this the sweep would send them again for ever.</summary>
internal sealed class DeadLetterConsumer(TaskLedger tasks, CampaignLedger campaigns, OperationsLedger operations)
    : IConsumer<RunBatch>, IConsumer<AdvanceCampaign>
{
    public async Task Consume(ConsumeContext<RunBatch> context)
    {
        await operations.NoteDeadLetter(context.CancellationToken);
        await tasks.FailUndeliverable(context.Message, context.CancellationToken);
    }

    public async Task Consume(ConsumeContext<AdvanceCampaign> context)
    {
        await operations.NoteDeadLetter(context.CancellationToken);
        var outcome = new CampaignOutcome
        {
            Failure = "The coordinator died each time that it planned this campaign. Give it more memory, and retry.",
        };
        if (await campaigns.Find(context.Message.CampaignId, context.CancellationToken) is { } campaign)
            await campaigns.End(campaign, outcome, [], [], context.CancellationToken);
    }
}
