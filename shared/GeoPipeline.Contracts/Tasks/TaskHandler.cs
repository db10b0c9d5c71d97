using System.Text.Json;

namespace GeoPipeline.Contracts.Tasks;

internal interface ITaskHandler
{
    TaskKind Kind { get; }

    TaskResult Execute(string inputJson, TaskContext context);
}

/// <summary>
/// Does one kind of task: load, call the pure code, write. Bad input is reported through the context; an exception is a fault of ours,
/// which is retried and then becomes the problem <c>task_failed</c>. One instance serves every thread, so keep no state.
/// </summary>
internal abstract class TaskHandler<TInput, TOutput>(TaskKind<TInput, TOutput> kind) : ITaskHandler
{
    public TaskKind Kind => kind;

    public TaskResult Execute(string inputJson, TaskContext context) =>
        context.Finish(JsonSerializer.SerializeToElement(Run(Json.Read<TInput>(inputJson), context), Json.Options));

    protected abstract TOutput Run(TInput input, TaskContext context);
}
