using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Tenon.Model.Schema;

namespace Tenon.Scripts.Dlls;

/// <summary>Decodes the types in a DLL's signatures and attributes. The generic context is the declaring type's parameters.</summary>
internal sealed class Signatures(MetadataReader metadata,
    string assembly) : ISignatureTypeProvider<TypeRef, string[]>, ICustomAttributeTypeProvider<TypeRef>
{
    private const int MaxNesting = 100;

    /// <summary>The decoder recurses once for each byte at worst. Real signatures are far shorter.</summary>
    private const int MaxSignatureLength = 4096;

    public TypeRef Of(EntityHandle handle, string[] context) => handle.Kind switch
    {
        HandleKind.TypeDefinition => Of((TypeDefinitionHandle)handle, 0),
        HandleKind.TypeReference => Of((TypeReferenceHandle)handle, 0),
        HandleKind.TypeSpecification when Open(metadata.GetTypeSpecification((TypeSpecificationHandle)handle).Signature) is var blob =>
            Decoder(context).DecodeType(ref blob),
        _ => throw new BadImageFormatException(),
    };

    public TypeRef Of(FieldDefinition field, string[] context)
    {
        var blob = Open(field.Signature);
        return Decoder(context).DecodeFieldSignature(ref blob);
    }

    public MethodSignature<TypeRef> Of(MethodDefinition method, string[] context)
    {
        var blob = Open(method.Signature);
        return Decoder(context).DecodeMethodSignature(ref blob);
    }

    public TypeRef GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) => Of(handle, 0);

    public TypeRef GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) => Of(handle, 0);

    // Inside a signature only a modifier can be one, and modifiers are dropped.
    public TypeRef GetTypeFromSpecification(MetadataReader reader, string[] genericContext,
        TypeSpecificationHandle handle, byte rawTypeKind) =>
        TypeRef.Library("System.Object");

    public TypeRef GetPrimitiveType(PrimitiveTypeCode typeCode) => TypeRef.Library("System." + typeCode);

    public TypeRef GetSZArrayType(TypeRef elementType) => new(TypeRefKind.Array, "", "[]", elementType);

    public TypeRef GetArrayType(TypeRef elementType, ArrayShape shape) =>
        new(TypeRefKind.Array, "", $"[{new string(',', Math.Clamp(shape.Rank - 1, 0, 31))}]", elementType);

    public TypeRef GetGenericInstantiation(TypeRef genericType, ImmutableArray<TypeRef> typeArguments) =>
        new(genericType.Kind, genericType.Assembly, genericType.FullName, [.. typeArguments]);

    public TypeRef GetGenericTypeParameter(string[] genericContext, int index) =>
        new(TypeRefKind.Parameter, "", genericContext.ElementAtOrDefault(index) ?? "T");

    public TypeRef GetGenericMethodParameter(string[] genericContext, int index) => new(TypeRefKind.Parameter, "", MethodParameter(index));

    public static string MethodParameter(int index) => index == 0 ? "TMethod" : FormattableString.Invariant($"TMethod{index + 1}");

    public TypeRef GetByReferenceType(TypeRef elementType) =>
        new(TypeRefKind.Named, elementType.Assembly, elementType.FullName + "&", [.. elementType.Arguments]);

    public TypeRef GetPointerType(TypeRef elementType) => TypeRef.Library("System.IntPtr");

    public TypeRef GetFunctionPointerType(MethodSignature<TypeRef> signature) => TypeRef.Library("System.IntPtr");

    public TypeRef GetModifiedType(TypeRef modifier, TypeRef unmodifiedType, bool isRequired) => unmodifiedType;

    public TypeRef GetPinnedType(TypeRef elementType) => elementType;

    public TypeRef GetSystemType() => TypeRef.Library("System.Type");

    public bool IsSystemType(TypeRef type) => type.Is("System.Type");

    public TypeRef GetTypeFromSerializedName(string name) => StoredTypeName.FromQualified(name ?? "") ?? TypeRef.Library("System.Object");

    public PrimitiveTypeCode GetUnderlyingEnumType(TypeRef type) => PrimitiveTypeCode.Int32;

    private SignatureDecoder<TypeRef, string[]> Decoder(string[] context) => new(this, metadata, context);

    private BlobReader Open(BlobHandle signature) =>
        metadata.GetBlobReader(signature) is { Length: <= MaxSignatureLength } blob ? blob : throw new BadImageFormatException();

    private TypeRef Of(TypeDefinitionHandle handle, int depth)
    {
        var type = depth < MaxNesting ? metadata.GetTypeDefinition(handle) : throw new BadImageFormatException();
        return Named(type.GetDeclaringType().IsNil ? null : Of(type.GetDeclaringType(), depth + 1), assembly, type.Namespace, type.Name);
    }

    private TypeRef Of(TypeReferenceHandle handle, int depth)
    {
        var type = depth < MaxNesting ? metadata.GetTypeReference(handle) : throw new BadImageFormatException();
        var scope = type.ResolutionScope;
        var home = scope.Kind == HandleKind.AssemblyReference
            ? metadata.GetString(metadata.GetAssemblyReference((AssemblyReferenceHandle)scope).Name) : assembly;
        return Named(scope.Kind == HandleKind.TypeReference ? Of((TypeReferenceHandle)scope, depth + 1) : null,
            home, type.Namespace, type.Name);
    }

    private TypeRef Named(TypeRef? outer, string home, StringHandle space, StringHandle name) => outer != null
        ? new TypeRef(TypeRefKind.Named, outer.Assembly, $"{outer.FullName}/{metadata.GetString(name)}")
        : new TypeRef(TypeRefKind.Named, TypeRef.NormalizeAssembly(home),
            $"{metadata.GetString(space)}.{metadata.GetString(name)}".TrimStart('.'));
}
