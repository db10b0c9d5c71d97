using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Platform.Objects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Platform.Web;

/// <summary>Every error as RFC 9457 problem details, with a stable <c>code</c> beside the message.</summary>
internal static partial class ProblemAnswers
{
    public static IResult Of(int status, string code, string detail, IReadOnlyList<ManifestFault>? faults = null)
    {
        var extensions = new Dictionary<string, object?> { ["code"] = code };
        if (faults is not null)
            extensions["faults"] = faults;
        return TypedResults.Problem(detail, statusCode: status, extensions: extensions);
    }

    public static void UseProblemAnswers(this WebApplication app) => app.Use(async (context, next) =>
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status, ContentType: null }
                && !HttpMethods.IsHead(context.Request.Method))
            {
                var reason = ReasonPhrases.GetReasonPhrase(status);
                await Of(status, reason.ToLowerInvariant().Replace(' ', '_'), $"{reason}. The routes are described at /openapi/v1.json.")
                    .ExecuteAsync(context);
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // The client went away, as when an upload breaks off. Nobody is left to answer.
        }
        // Once bytes have gone out, only a broken connection tells the client that it does not have the whole file.
        catch (Exception fault) when (!context.Response.HasStarted)
        {
            context.Response.Clear();
            await For(fault, context, app.Logger).ExecuteAsync(context);
        }
    });

    private static IResult For(Exception fault, HttpContext context, ILogger log)
    {
        switch (fault)
        {
            case ManifestException faulty:
                return Of(StatusCodes.Status422UnprocessableEntity, "faulty_manifest", faulty.Message, faulty.Faults);
            case RefusalException refusal:
                return Of(StatusOf(refusal), refusal.Code, refusal.Message);
            case BadHttpRequestException bad:
                return Of(
                    bad.StatusCode,
                    bad.StatusCode == StatusCodes.Status413PayloadTooLarge ? RefusalException.TooLarge : RefusalException.BadRequest,
                    bad.Message);
            case JsonException:
                return Of(StatusCodes.Status400BadRequest, RefusalException.BadRequest,
                    $"The body is not the JSON that /openapi/v1.json describes. {fault.Message}");
            case OutageException:
                Failed(log, fault, context.Request.Path);
                context.Response.Headers.RetryAfter = "5";
                return Of(StatusCodes.Status503ServiceUnavailable, "unavailable",
                    "The ledger or the object store cannot be reached. Try again shortly.");
            case DamagedObjectException:
                Failed(log, fault, context.Request.Path);
                return Of(StatusCodes.Status500InternalServerError, "damaged", $"{fault.Message} {Running.BatchRunner.DamagedAdvice}");
            default:
                Failed(log, fault, context.Request.Path);
                return Of(StatusCodes.Status500InternalServerError, "internal_error",
                    "The request failed. The server's log has the cause.");
        }
    }

    private static int StatusOf(RefusalException refusal) => refusal.Code switch
    {
        RefusalException.BadRequest => StatusCodes.Status400BadRequest,
        RefusalException.NotFound => StatusCodes.Status404NotFound,
        RefusalException.Conflict => StatusCodes.Status409Conflict,
        RefusalException.TooLarge => StatusCodes.Status413PayloadTooLarge,
        _ => StatusCodes.Status422UnprocessableEntity,
    };

    [LoggerMessage(LogLevel.Error, "The request for {Path} failed.")]
    private static partial void Failed(ILogger log, Exception fault, PathString path);
}
