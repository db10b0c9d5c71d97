namespace GeoPipeline.Contracts;

/// <summary>A request was not carried out, and changed nothing. Over HTTP the code is part of the answer.</summary>
internal sealed class RefusalException(string code, string message) : Exception(message)
{
    public const string TooLarge = "too_large", NotFound = "not_found", Conflict = "conflict", BadRequest = "bad_request";

    public string Code => code;
}
