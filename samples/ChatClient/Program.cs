using System.ClientModel;
using Microsoft.Agents.AI.Workflows;
using Microsoft.Extensions.AI;
using OpenAI;
using Vista;

// `vista serve --demo` has a stand-in provider here. This address goes around the gateway, so only this program analyses the calls.
var endpoint = new Uri(args.FirstOrDefault() ?? "http://localhost:5150/vista/demo/v1");

const string Article =
    "The city council approved a budget of 42 million dollars for the harbour on Tuesday. The money will repair the northern pier, "
    + "which was damaged by a storm in March. Mayor Elena Brandt said that the work would create 300 jobs. Fishing crews have used a "
    + "temporary dock since the storm. The repairs should be finished within 18 months.";

// This model changes the numbers in its first answer.
var chatClient = new OpenAIClient(new ApiKeyCredential("demo"), new() { Endpoint = endpoint })
    .GetChatClient("demo-careless").AsIChatClient();
var prompt = $"Summarize this article:\n\n{Article}";

using var client = chatClient.AsBuilder()
    .UseFunctionInvocation()
    .UseVista(options => options.Strip = StripLevel.Balanced)
    .Build();

Console.WriteLine("A call:");
var response = await client.GetResponseAsync(prompt);

var report = response.GetVistaReport()!;
Console.WriteLine($"Top words: {string.Join(", ", report.TopWords.Select(word => word.Text))}");
Console.WriteLine($"Saved {report.TokensSaved} tokens. Verdict: {report.Gap?.Verdict}");

Console.WriteLine("\nThrowing when the check fails:");
try
{
    await client.GetResponseAsync(prompt, new ChatOptions().WithVista(options => options.Gaps.Reaction = GapReaction.Throw));
}
catch (GapCheckException exception)
{
    Console.WriteLine(string.Join('\n', exception.Gap.Feedback));
}

Console.WriteLine("\nAsking again instead:");
var better = await client.GetResponseAsync(prompt, new ChatOptions().WithVista(options => options.Gaps.Reaction = GapReaction.Retry));
Console.WriteLine($"{better}\nVerdict: {better.GetVistaReport()!.Gap?.Verdict}");

Console.WriteLine("\nA stream:");
var streamed = new ChatOptions()
    .WithVista(options => options.OnReport = exchange => Console.WriteLine($"\nVerdict: {exchange.Gap?.Verdict}"));
await foreach (var update in client.GetStreamingResponseAsync(prompt, streamed))
{
    Console.Write(update);
}

Console.WriteLine("\nA workflow of two agents:");
using var agentsClient = chatClient.AsBuilder().UseVista(options =>
{
    options.Strip = StripLevel.Balanced;
    options.OnReport = exchange => Console.WriteLine($"Saved {exchange.TokensSaved} tokens. Verdict: {exchange.Gap?.Verdict}");
}).Build();

var writer = agentsClient.AsAIAgent("You are a reporter who writes for the readers of a local paper.", "writer");
var editor = agentsClient.AsAIAgent("You are an editor. Please suggest a headline for the last message.", "editor");
await AgentWorkflowBuilder.BuildSequential(writer, editor).AsAIAgent().RunAsync(prompt);
