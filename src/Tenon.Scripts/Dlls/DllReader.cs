using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;

namespace Tenon.Scripts.Dlls;

/// <summary>Reads the types of a DLL from its metadata. The DLL is never loaded, and what it refers to need not be on disk.</summary>
internal sealed class DllReader(MetadataReader metadata, string assembly)
{
    // The flags behind [Serializable] and [NonSerialized], whose names in .NET are marked obsolete.
    private const TypeAttributes Serializable = (TypeAttributes)0x2000;
    private const FieldAttributes NotSerialized = (FieldAttributes)0x80;

    private readonly Signatures _signatures = new(metadata, assembly);

    public static DllRecord Read(string path, FileStamp stamp)
    {
        var empty = new DllRecord(path, stamp.Value, "", []);
        try
        {
            if (stamp.Length == 0)
                return empty with { WhyUnverified = UnverifiedReason.BinaryFile };
            using var stream = File.OpenRead(path);
            var head = new byte[FileContent.HeadLength];
            if (FileContent.FormatOf(
                Utf8Text.From(head, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false))) == FileFormat.LfsPointer)
            {
                return empty with { WhyUnverified = UnverifiedReason.LfsPointer };
            }

            stream.Position = 0;
            using var image = new PEReader(stream);
            if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } metadata)
                return empty;
            var name = metadata.GetString(metadata.GetAssemblyDefinition().Name);
            return new DllRecord(path, stamp.Value, name, [.. new DllReader(metadata, name).Types().Select(type => new PackedType(type))]);
        }
        catch (Exception error) when (error is BadImageFormatException or ArgumentException or InvalidOperationException
            or InvalidCastException or OverflowException)
        {
            return empty with { WhyUnverified = UnverifiedReason.BinaryFile };
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error))
        {
            return empty with { WhyUnverified = UnverifiedReason.BrokenFile };
        }
    }

    private IEnumerable<TypeSchema> Types()
    {
        foreach (var handle in metadata.TypeDefinitions)
        {
            if (_signatures.Of(handle, []) is var name && !name.FullName.Contains('<'))
                yield return Read(metadata.GetTypeDefinition(handle), name);
        }
    }

    private TypeSchema Read(TypeDefinition type, TypeRef name)
    {
        string[] parameters =
            [.. type.GetGenericParameters().Select(handle => metadata.GetString(metadata.GetGenericParameter(handle).Name))];
        var parent = type.BaseType.IsNil ? null : _signatures.Of(type.BaseType, parameters);
        var category = type.Attributes.HasFlag(TypeAttributes.Interface) ? TypeCategory.Interface : parent?.FullName switch
        {
            "System.Enum" => TypeCategory.Enum,
            "System.ValueType" => TypeCategory.Struct,
            "System.MulticastDelegate" => TypeCategory.Delegate,
            _ => TypeCategory.Class,
        };
        var properties = type.GetProperties().Select(metadata.GetPropertyDefinition)
            .ToLookup(property => FieldSchema.BackingFieldOf(metadata.GetString(property.Name)));
        FieldSchema[] fields = [.. type.GetFields()
            .Select(handle => Read(metadata.GetFieldDefinition(handle), parameters, properties))];
        var traits = (type.Attributes.HasFlag(TypeAttributes.Abstract) ? TypeTraits.Abstract : 0)
            | (type.Attributes.HasFlag(Serializable) ? TypeTraits.Serializable : 0)
            | (category == TypeCategory.Enum && fields is [{ Type.FullName: "System.Int64" or "System.UInt64" }, ..] ? TypeTraits.Wide : 0)
            | (IsPublic(type) ? TypeTraits.Public : 0);
        var hasMembers = category is TypeCategory.Class or TypeCategory.Struct;
        return new TypeSchema(name.Assembly, name.FullName, category, traits)
        {
            TypeParameters = parameters,
            BaseType = category == TypeCategory.Class && parent?.FullName != "System.Object" ? parent : null,
            BaseNumber = category == TypeCategory.Enum && fields.Length > 0 ? fields[0].Type.FullName : "",
            Interfaces = [.. type.GetInterfaceImplementations()
                .Select(handle => _signatures.Of(metadata.GetInterfaceImplementation(handle).Interface, parameters))],
            Attributes = Read(type.GetCustomAttributes()),
            Fields = hasMembers ? fields : [.. fields.Where(field => field.Has(FieldTraits.Static))],
            UnreadMembers = [.. type.GetProperties().Select(handle => metadata.GetString(metadata.GetPropertyDefinition(handle).Name)),
                .. type.GetMethods().Where(_ => !hasMembers)
                    .Select(handle => metadata.GetString(metadata.GetMethodDefinition(handle).Name))],
            Methods = hasMembers
                ? [.. type.GetMethods().Select(handle => Read(metadata.GetMethodDefinition(handle), parameters)).OfType<MethodSchema>()]
                : [],
        };
    }

    private bool IsPublic(TypeDefinition type) => (type.Attributes & TypeAttributes.VisibilityMask) switch
    {
        TypeAttributes.Public => true,
        TypeAttributes.NestedPublic => IsPublic(metadata.GetTypeDefinition(type.GetDeclaringType())),
        _ => false,
    };

    private FieldSchema Read(FieldDefinition field, string[] context, ILookup<string, PropertyDefinition> properties)
    {
        AttributeSchema[] attributes = [.. Read(field.GetCustomAttributes()),
            .. properties[metadata.GetString(field.Name)].SelectMany(property => Read(property.GetCustomAttributes()))];
        var traits = ((field.Attributes & FieldAttributes.FieldAccessMask) == FieldAttributes.Public ? FieldTraits.Public : 0)
            | (field.Attributes.HasFlag(FieldAttributes.Static) ? FieldTraits.Static : 0)
            | (field.Attributes.HasFlag(FieldAttributes.Literal) ? FieldTraits.Constant : 0)
            | (field.Attributes.HasFlag(FieldAttributes.InitOnly) ? FieldTraits.ReadOnly : 0)
            | (field.Attributes.HasFlag(NotSerialized) ? FieldTraits.NonSerialized : 0)
            | (attributes.Any(attribute => attribute.FullName == "System.Runtime.CompilerServices.FixedBufferAttribute")
                ? FieldTraits.FixedBuffer : 0);
        return new FieldSchema(metadata.GetString(field.Name), _signatures.Of(field, context), traits, attributes)
        {
            Initial = field.GetDefaultValue() is { IsNil: false } handle && metadata.GetConstant(handle) is var constant
                ? FieldSchema.Literal(metadata.GetBlobReader(constant.Value).ReadConstant(constant.TypeCode))
                : null,
        };
    }

    private MethodSchema? Read(MethodDefinition method, string[] context)
    {
        var name = metadata.GetString(method.Name);
        var isAccessor = method.Attributes.HasFlag(MethodAttributes.SpecialName);
        if (name.StartsWith('<') || (isAccessor && !name.StartsWith(MethodSchema.SetterPrefix, StringComparison.Ordinal)))
            return null;
        var signature = _signatures.Of(method, context);
        return new MethodSchema(name, method.Attributes.HasFlag(MethodAttributes.Static),
            !signature.ReturnType.Is("System.Void"), signature.ParameterTypes)
        {
            Result = signature.ReturnType.Is("System.Void") ? null : signature.ReturnType,
            Traits = ((method.Attributes & MethodAttributes.MemberAccessMask) == MethodAttributes.Public ? 0 : MemberTraits.NonPublic)
                | (method.Attributes.HasFlag(MethodAttributes.Static) && signature.ParameterTypes.Length > 0
                    && Read(method.GetCustomAttributes())
                    .Any(attribute => attribute.FullName == "System.Runtime.CompilerServices.ExtensionAttribute") ? MemberTraits.Extension
                    : 0),
            TypeParameters = [.. method.GetGenericParameters().Select((_, index) => Signatures.MethodParameter(index))],
            IsOverride = (method.Attributes & (MethodAttributes.Virtual | MethodAttributes.NewSlot)) == MethodAttributes.Virtual,
        };
    }

    private AttributeSchema[] Read(CustomAttributeHandleCollection handles) =>
        [.. handles.Select(handle => DllAttributes.Read(metadata, _signatures, metadata.GetCustomAttribute(handle)))];
}
