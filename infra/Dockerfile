# Built from the repository's root: docker build -f infra/Dockerfile .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish services/GeoPipeline.Host -c Release --use-current-runtime -p:PublishReadyToRun=true -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install -d -o "$APP_UID" /data
USER $APP_UID
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["dotnet", "/app/geopipeline.dll"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
