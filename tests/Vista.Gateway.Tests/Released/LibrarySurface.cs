using System.Reflection;
using System.Runtime.CompilerServices;

namespace Vista.Gateway.Tests.Released;

/// <summary>
/// Lists what compiled programs and their source rely on in a library. The public API analyzer accepts an edited list, and does not see
/// base types, sealing, or a new member that callers must set or implement.
/// </summary>
internal static class LibrarySurface
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(Assembly library) => library.GetExportedTypes()
        .SelectMany(type => Facts(type).Concat(type.GetMembers(Declared).SelectMany(Facts)).Select(fact => $"{type}: {fact}"));

    private static IEnumerable<string> Facts(Type type)
    {
        yield return type.IsEnum ? $"enum of {type.GetEnumUnderlyingType()}"
            : type.IsInterface ? "interface"
            : type.IsValueType ? $"{(type.IsByRefLike ? "ref " : "")}struct"
            : $"{(type is { IsAbstract: true, IsSealed: true } ? "static " : type.IsAbstract ? "abstract " : "")}class";

        for (var parent = type.BaseType; parent is not null && parent != typeof(object) && !type.IsValueType; parent = parent.BaseType)
        {
            yield return $"extends {parent}";
        }

        foreach (var contract in type.GetInterfaces().Where(contract => contract.IsVisible && !type.IsEnum))
        {
            yield return $"implements {contract}";
        }

        // Each of these is one line, so that an addition changes it: callers and implementers would have to follow.
        if (type is { IsEnum: false, IsInterface: false } and not { IsAbstract: true, IsSealed: true })
        {
            yield return $"requires [{Names(type.GetMembers().Where(member => member.IsDefined(typeof(RequiredMemberAttribute))))}]";
        }

        if (!type.IsSealed)
        {
            var methods = type.GetMethods(Declared & ~BindingFlags.DeclaredOnly).Concat(
                type.IsInterface ? type.GetInterfaces().SelectMany(contract => contract.GetMethods()) : []);
            yield return $"can be derived from, given [{Names(methods.Where(method => method.IsAbstract))}]";
        }

        if (type.IsGenericType)
        {
            yield return $"takes {Signatures.TypeParameters(type.GetGenericArguments())}";
        }
    }

    private static IEnumerable<string> Facts(MemberInfo member) => member switch
    {
        // The compiler marks a constructor with required members as obsolete, for compilers that do not know them.
        _ when member.IsDefined(typeof(ObsoleteAttribute)) && member.GetCustomAttribute<ObsoleteAttribute>()!.IsError
            && !member.IsDefined(typeof(CompilerFeatureRequiredAttribute)) => [],
        FieldInfo { IsSpecialName: false } field when field.IsPublic || field.IsFamily || field.IsFamilyOrAssembly =>
            [Signatures.Of(field)],
        MethodBase method when method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly => Facts(method),
        _ => [],
    };

    private static IEnumerable<string> Facts(MethodBase method)
    {
        var signature = Signatures.Of(method);
        var canBeOverridden = method is { IsVirtual: true, IsFinal: false, DeclaringType.IsSealed: false };
        return canBeOverridden ? [signature, $"{signature} is virtual"] : [signature];
    }

    private static string Names(IEnumerable<MemberInfo> members) =>
        string.Join(", ", members.Select(member => member.Name).Order(StringComparer.Ordinal));
}
