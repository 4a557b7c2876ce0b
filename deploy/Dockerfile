# From the root of the checkout: docker build -f deploy/Dockerfile -t vista .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish gateway/Vista.Gateway -c Release -o /app --use-current-runtime --no-self-contained -p:PublishReadyToRun=true

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
ENV ASPNETCORE_URLS=http://*:5150
EXPOSE 5150
USER $APP_UID
ENTRYPOINT ["dotnet", "/app/vista.dll"]
CMD ["serve"]
