using System.Globalization;
using System.Reflection.Metadata;
using Tenon.Model.Schema;

namespace Tenon.Scripts.Dlls;

/// <summary>
/// Reads an attribute in a DLL. Parameter names are in the DLL that declares it, so only those that matter have arguments.
/// </summary>
internal static class DllAttributes
{
    private static readonly Dictionary<string, string[]> Known = new()
    {
        ["UnityEngine.Serialization.FormerlySerializedAsAttribute"] = ["oldName"],
        ["UnityEngine.Scripting.APIUpdating.MovedFromAttribute"] = ["autoUpdateAPI", "sourceNamespace", "sourceAssembly",
            "sourceClassName"],
        ["UnityEngine.HeaderAttribute"] = ["header"],
        ["UnityEngine.TooltipAttribute"] = ["tooltip"],
        ["UnityEngine.SpaceAttribute"] = ["height"],
        ["UnityEngine.RangeAttribute"] = ["min", "max"],
        ["UnityEngine.MinAttribute"] = ["min"],
        ["UnityEngine.InspectorNameAttribute"] = ["displayName"],
        ["System.Runtime.InteropServices.GuidAttribute"] = ["guid"],
    };

    public static AttributeSchema Read(MetadataReader metadata, Signatures signatures, CustomAttribute attribute)
    {
        var type = signatures.Of(attribute.Constructor.Kind == HandleKind.MemberReference
            ? metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
            : metadata.GetMethodDefinition((MethodDefinitionHandle)attribute.Constructor).GetDeclaringType(), []);
        var own = type.Assembly == TypeRef.TenonCore ? typeof(InspectorAttribute).Assembly.GetType(type.FullName) : null;
        if (own is not { IsPublic: true } && !Known.ContainsKey(type.FullName))
            return new AttributeSchema(type.FullName, []) { Class = type.IsSystem ? null : type };

        var value = attribute.DecodeValue(signatures);
        var constructor = own?.GetConstructors().FirstOrDefault(candidate => candidate.GetParameters().Length == value.FixedArguments.Length
            && candidate.GetParameters().Zip(value.FixedArguments).All(pair =>
                pair.First.ParameterType == typeof(object) || pair.First.ParameterType.IsArray
                    || pair.First.ParameterType.Name == pair.Second.Type.SimpleName));
        var names = constructor?.GetParameters().Select(parameter => parameter.Name!)
            .ToArray() ?? Known.GetValueOrDefault(type.FullName, []);
        var arguments = (names is ["autoUpdateAPI", ..] && value.FixedArguments is [{ Value: not bool }, ..] ? names[1..] : names)
            .Zip(value.FixedArguments, (name, given) => (Name: name, given.Value))
            .Concat(value.NamedArguments.Select(named => (Name: named.Name ?? "", named.Value)))
            .SelectMany(argument => argument.Value is IEnumerable<CustomAttributeTypedArgument<TypeRef>> items
                ? items.Select(item => (argument.Name, TextOf(item.Value)))
                : [(argument.Name, TextOf(argument.Value))]);
        return new AttributeSchema(type.FullName, [.. arguments])
        {
            Signature = string.Join(',', constructor?.GetParameters().Select(parameter => parameter.ParameterType.Name) ?? []),
            Class = type,
        };
    }

    private static string? TextOf(object? value) =>
        value is TypeRef type ? type.FullName : value == null ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
}
