// Uses each library package through its one registration call.
using Microsoft.Extensions.AI;
using Microsoft.SemanticKernel;
using Vista;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddReverseProxy().LoadFromMemory([], []).AddVista();
builder.Build().MapReverseProxy(proxy => proxy.UseVista());

Kernel.CreateBuilder().AddVista(options => options.Strip = StripLevel.Balanced).Build();
new ChatClientBuilder(services => services.GetRequiredService<IChatClient>()).UseVista();

Console.WriteLine(VistaAnalyzer.Default.Score("Why do glaciers move?").MaxBy(word => word.Score).Text);
