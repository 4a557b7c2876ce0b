using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Vista.Gateway.Tests.Released;

/// <summary>Spells a member with all that a caller's source or binary can depend on: names, defaults, nullability and modifiers.</summary>
internal static class Signatures
{
    public static string Of(FieldInfo field) =>
        $"{Scope(field.IsPublic, field.IsStatic)}{(field.IsInitOnly ? "readonly " : "")}{field.Name}"
        + $"{(field.IsLiteral ? $" = {Value(field.GetRawConstantValue())}" : "")} -> {Name(new NullabilityInfoContext().Create(field))}";

    public static string Of(MethodBase method)
    {
        var typeParameters = method.IsGenericMethod ? TypeParameters(method.GetGenericArguments()) : "";
        var receiver = method.IsDefined(typeof(ExtensionAttribute)) ? "this " : "";
        var parameters = string.Join(", ", method.GetParameters().Select(Of));
        var result = method is MethodInfo { ReturnParameter: var returned } ? $" -> {Of(returned)}" : "";
        return $"{Scope(method.IsPublic, method.IsStatic)}{method.Name}{typeParameters}({receiver}{parameters}){result}";
    }

    public static string TypeParameters(Type[] parameters) => "<" + string.Join("; ", parameters.Select(parameter =>
        string.Join(' ', [parameter.Name, parameter.GenericParameterAttributes, .. parameter.GetGenericParameterConstraints()]))) + ">";

    private static string Of(ParameterInfo parameter)
    {
        var isList = parameter.IsDefined(typeof(ParamArrayAttribute)) || parameter.IsDefined(typeof(ParamCollectionAttribute));
        string?[] words =
        [
            isList ? "params" : parameter.IsOut ? "out" : parameter.IsIn ? "in" : null,
            Name(new NullabilityInfoContext().Create(parameter)),
            parameter.Name,
            parameter.HasDefaultValue && parameter.IsOptional ? $"= {Value(parameter.RawDefaultValue)}" : null,
            parameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) ? "init" : null,
            .. parameter.GetCustomAttribute<TupleElementNamesAttribute>()?.TransformNames ?? [],
        ];
        return string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word)));
    }

    private static string Name(NullabilityInfo use)
    {
        var type = Nullable.GetUnderlyingType(use.Type) ?? use.Type;
        var name = type.IsArray ? $"{Name(use.ElementType!)}[{new string(',', type.GetArrayRank() - 1)}]"
            : type.IsGenericType ? $"{type.GetGenericTypeDefinition().FullName}<{string.Join(", ", use.GenericTypeArguments.Select(Name))}>"
            : type.ToString();
        return use.ReadState == NullabilityState.Nullable ? name + "?" : name;
    }

    private static string Scope(bool isPublic, bool isStatic) => (isPublic ? "" : "protected ") + (isStatic ? "static " : "");

    private static string? Value(object? value) => value is null ? "default" : Convert.ToString(value, CultureInfo.InvariantCulture);
}
