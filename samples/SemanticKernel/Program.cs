using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista;
using Vista.SemanticKernel;

// `vista serve --demo` has a stand-in provider here. This address goes around the gateway, so only this program analyses the calls.
var endpoint = new Uri(args.FirstOrDefault() ?? "http://localhost:5150/vista/demo/v1");

const string Article =
    "The city council approved a budget of 42 million dollars for the harbour on Tuesday. The money will repair the northern pier, "
    + "which was damaged by a storm in March. Mayor Elena Brandt said that the work would create 300 jobs. Fishing crews have used a "
    + "temporary dock since the storm. The repairs should be finished within 18 months.";

// This model changes the numbers in its first answer.
var builder = Kernel.CreateBuilder().AddOpenAIChatCompletion("demo-careless", endpoint, apiKey: "demo");

builder.AddVista(options => options.Strip = StripLevel.Balanced);

builder.AddVistaToChatCompletion();

builder.Plugins.AddFromType<VistaPlugin>("vista");

var kernel = builder.Build();

Console.WriteLine("A prompt function:");
var summarize = kernel.CreateFunctionFromPrompt("Summarize this article:\n\n{{$article}}");
var result = await kernel.InvokeAsync(summarize, new() { ["article"] = Article });

var report = result.GetVistaReport()!;
Console.WriteLine($"Top words: {string.Join(", ", report.TopWords.Select(word => word.Text))}");
Console.WriteLine($"Saved {report.TokensSaved} tokens. Verdict: {report.Gap?.Verdict}");

Console.WriteLine("\nAsking again when the check fails:");
var arguments = new KernelArguments { ["article"] = Article }.WithVista(options => options.Gaps.Reaction = GapReaction.Retry);
var better = await kernel.InvokeAsync(summarize, arguments);

Console.WriteLine($"{better}\nVerdict: {better.GetVistaReport()!.Gap?.Verdict}");

Console.WriteLine("\nA stream:");
var streamed = new KernelArguments { ["article"] = Article }
    .WithVista(options => options.OnReport = exchange => Console.WriteLine($"\nVerdict: {exchange.Gap?.Verdict}"));
await foreach (var chunk in kernel.InvokeStreamingAsync(summarize, streamed))
{
    Console.Write(chunk);
}

Console.WriteLine("\nA direct call, which no filter sees:");
var chat = kernel.GetRequiredService<IChatCompletionService>();
var answer = await chat.GetChatMessageContentAsync($"Summarize this article:\n\n{Article}");
Console.WriteLine(string.Join('\n', answer.GetVistaReport()!.Gap!.Feedback));

Console.WriteLine("\nThe plugin:");
Console.WriteLine(await kernel.InvokeAsync("vista", "score", new() { ["text"] = Article, ["count"] = 3 }));
