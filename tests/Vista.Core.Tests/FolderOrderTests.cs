using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace Vista.Core.Tests;

/// <summary>Holds Core's folders to the order in docs/architecture.md, by what the compiled code of each type refers to.</summary>
public sealed partial class FolderOrderTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly string[] Layers =
    [
        "Text Vectors", "Languages", "Reading", "Prompts", "Scoring Ranking", "Stripping Compression Grounding", "Gaps",
        "Judging", "Exchanges Telemetry", "Reactions",
    ];

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private static readonly Dictionary<string, string> FolderByType = (
        from folder in Directory.GetDirectories(Repository.PathOf("src/Vista.Core"))
        where Path.GetFileName(folder) is not ("bin" or "obj")
        from source in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText)
        from type in TopLevelType().Matches(source)
        select ($"{Namespace().Match(source).Groups[1]}.{type.Groups[1]}", Path.GetFileName(folder))).Distinct().ToDictionary();

    [Fact]
    public void EveryFolder_HasAPlace() => Assert.All(FolderByType.Values.Distinct(), folder => Assert.True(LayerOf(folder) >= 0, folder));

    [Fact]
    public void NoFolder_UsesALaterOne()
    {
        var uses = (
            from type in typeof(VistaAnalyzer).Assembly.GetTypes()
            from used in UsedBy(type).SelectMany(WithArguments)
            let pair = (User: FolderOf(type), Used: FolderOf(used))
            where pair is (not null, not null)
            select (pair.User, pair.Used, Text: $"{type.FullName} uses {used.Name}")).ToList();

        Assert.Contains(uses, use => use is ("Stripping", "Prompts", _));
        var breaches = uses.Where(use => LayerOf(use.User) < LayerOf(use.Used)).Select(use => use.Text).ToHashSet();
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Split(' ').Contains(folder));

    private static string? FolderOf(Type type) =>
        type.DeclaringType is { } outer ? FolderOf(outer) : FolderByType.GetValueOrDefault($"{type.Namespace}.{type.Name.Split('`')[0]}");

    private static IEnumerable<Type> WithArguments(Type type) =>
        type.HasElementType ? WithArguments(type.GetElementType()!) : type.GenericTypeArguments.SelectMany(WithArguments).Append(type);

    private static IEnumerable<Type> UsedBy(Type type) => type.GetMembers(Declared).SelectMany(member => member switch
    {
        FieldInfo field => [field.FieldType],
        PropertyInfo property => [property.PropertyType],
        MethodBase method => method.GetParameters().Select(parameter => parameter.ParameterType).Concat(UsedInBody(method)),
        _ => [],
    });

    private static IEnumerable<Type> UsedInBody(MethodBase method)
    {
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < body.Length;)
        {
            var code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                var member = method.Module.ResolveMember(
                    BitConverter.ToInt32(body, at),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null)!;
                yield return member as Type ?? member.DeclaringType!;
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, at)),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )*?(?:class|struct|record|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();
}
