using System.Buffers;
using System.IO.Pipelines;
using System.Text.Json;
using Vista.Gateway.Store;

namespace Vista.Gateway.Api;

/// <summary>Sends every exchange that matches the list's filters as a file, one at a time and no faster than the caller reads.</summary>
internal sealed class ExchangeExport(IExchangeStore store, ExchangeRecorder recorder, AdminToken token)
{
    private const int PageSize = 500;

    private static readonly Format JsonLines = new("jsonl", "application/x-ndjson", _ => { }, WriteLine);
    private static readonly Format Csv = new("csv", "text/csv", ExchangeCsv.WriteHeader, ExchangeCsv.WriteRow);

    public async Task GetAsync(HttpContext context)
    {
        token.Require(context);
        var format = context.Request.Query.One("format") switch
        {
            null or "jsonl" => JsonLines,
            "csv" => Csv,
            _ => throw ApiError.BadRequest("\"format\" must be jsonl or csv."),
        };
        var query = ExchangeFilters.Read(context.Request.Query) with { Limit = PageSize };
        await recorder.CatchUpAsync(context.RequestAborted);

        // The first page is read before the answer starts, so that a store that is down still gets its 503.
        var page = await store.ListAsync(query, context.RequestAborted);
        context.Response.ContentType = $"{format.MediaType}; charset=utf-8";
        context.Response.Headers.ContentDisposition = $"attachment; filename=\"vista-exchanges.{format.Extension}\"";
        await context.Response.StartAsync(context.RequestAborted);
        format.WriteStart(context.Response.BodyWriter);
        try
        {
            while (page.Count > 0)
            {
                await WriteAsync(context.Response.BodyWriter, format, page, context.RequestAborted);
                page = page.Count < PageSize ? [] : await store.ListAsync(query with { After = page[^1].Id }, context.RequestAborted);
            }
        }
        catch (StoreUnavailableException)
        {
            // Half a file must not look whole.
            context.Abort();
        }
    }

    private static void WriteLine(IBufferWriter<byte> output, StoredExchange exchange)
    {
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            json.WritePropertiesOf(exchange.Summary, StoreJson.Default.ExchangeSummary);
            json.WritePropertiesOf(exchange, StoreJson.Default.StoredExchange, except: "summary");
            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    private async Task WriteAsync(PipeWriter output, Format format, List<ExchangeSummary> page, CancellationToken cancellationToken)
    {
        foreach (var summary in page)
        {
            if (await store.FindAsync(summary.Id) is { } exchange)
            {
                format.Write(output, exchange);
                await output.FlushAsync(cancellationToken);
            }
        }
    }

    private sealed record Format(
        string Extension, string MediaType, Action<IBufferWriter<byte>> WriteStart, Action<IBufferWriter<byte>, StoredExchange> Write);
}
