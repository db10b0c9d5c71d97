using System.Diagnostics.Tracing;

namespace GeoPipeline.FaultyHost;

/// <summary>Prints every connection that the process opens and every name that it looks up, whichever library does it.</summary>
internal sealed class ConnectionLog : EventListener
{
    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name is "System.Net.Sockets" or "System.Net.NameResolution")
            EnableEvents(eventSource, EventLevel.Informational);
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        if (eventData.EventName is "ConnectStart" or "ResolutionStart")
            Console.WriteLine($"{eventData.EventName} {eventData.Payload?[0]}");
    }
}
