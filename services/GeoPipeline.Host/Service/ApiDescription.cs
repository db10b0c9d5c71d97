using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace GeoPipeline.Host.Service;

/// <summary>What <c>/openapi/v1.json</c> cannot work out from the routes themselves.</summary>
internal static class ApiDescription
{
    private const string Scheme = "bearer";

    public static IServiceCollection AddApiDescription(this IServiceCollection services) => services.AddOpenApi(openApi =>
        openApi.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo
            {
                Title = "GeoPipeline",
                Version = "1",
                Description = "Errors are RFC 9457 problem details with a stable `code`.",
            };
            document.Servers = [];
            document.AddComponent(Scheme, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = Scheme });
            document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(Scheme, document)] = [] }];
            var probes = document.Paths.Where(path => path.Key.StartsWith("/health", StringComparison.Ordinal));
            foreach (var operation in probes.SelectMany(path => path.Value.Operations!.Values))
                operation.Security = [];

            // The routes take any content type; the description names the one to use.
            var bytes = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
            (string, HttpMethod, string)[] bodies =
            [
                ("campaigns", HttpMethod.Post, "application/zip"),
                ("campaigns/{id}/rerun", HttpMethod.Post, "application/yaml"),
                ("files", HttpMethod.Post, "application/zip"),
                ("files/{sha256}", HttpMethod.Put, "application/octet-stream"),
            ];
            foreach (var (path, method, type) in bodies)
            {
                var content = document.Paths[$"/api/v1/{path}"].Operations![method].RequestBody!.Content!;
                content.Remove("*/*");
                content[type] = bytes;
            }
            return Task.CompletedTask;
        }));
}
