namespace GeoPipeline.Platform;

/// <summary>How the pipeline paces itself. The defaults suit a laptop and a cluster alike.</summary>
internal sealed record PipelineOptions
{
    /// <summary>
    /// A service waits out an outage of its servers, records events, and flushes to disk before it answers. One command on a laptop
    /// stops at the first fault and leaves flushing to the system: whatever a power cut damages is found by its hash and computed again.
    /// </summary>
    public bool IsService { get; init; }

    /// <summary>Tells this very program from any other, even one with the same version number.</summary>
    public string Build { get; init; } = "";

    /// <summary>Tasks that this process runs at once.</summary>
    public int Concurrency { get; init; } = Environment.ProcessorCount;

    /// <summary>Batches of one campaign that may wait in one queue. Keeping it short lets a small campaign overtake a large one.</summary>
    public int QueuedBatches { get; init; } = 4;

    /// <summary>How long a worker may stay silent before its tasks go to another.</summary>
    public TimeSpan Lease { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Well inside the half hour after which RabbitMQ takes a message back.</summary>
    public TimeSpan TaskTimeout { get; init; } = TimeSpan.FromMinutes(10);

    public int MaxAttempts { get; init; } = 3;
}
