using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Linking;

namespace Tenon.Model.Schema
{
    /// <summary>A field, property or method as a member reference sees it, with the type arguments of its class filled in.</summary>
    internal sealed class SchemaMember
    {
        private SchemaMember(TypeRef level, TypeSchema definition, object declaration, string name, MemberKinds kind, TypeRef type) =>
            (Level, Definition, Declaration, Name, Kind, Type) = (level, definition, declaration, name, kind,
                type.Within(level, definition));

        /// <summary>The class that declares it.</summary>
        public TypeRef Level { get; }

        public TypeSchema Definition { get; }

        public object Declaration { get; }

        public string Name { get; }

        public MemberKinds Kind { get; }

        /// <summary>The type of its value or result.</summary>
        public TypeRef Type { get; private set; }

        public IReadOnlyList<TypeRef> Parameters { get; private set; } = Array.Empty<TypeRef>();

        public IReadOnlyList<TypeRef> TypeArguments { get; private set; } = Array.Empty<TypeRef>();

        public IEnumerable<string> FormerNames { get; private set; } = Array.Empty<string>();

        public bool IsStatic { get; private set; }

        public bool CanSet { get; private set; }

        public MemberTraits Traits { get; private set; }

        /// <summary>What an extension method extends; null for any other member, and where it is called as a static one.</summary>
        public TypeRef? Extended { get; private set; }

        public MethodSchema? Method => Declaration as MethodSchema;

        public bool CanGet => Parameters.Count == 0 && !Type.Is("System.Void");

        /// <summary>The types that a call takes: a method's parameters, or the value of a field or property.</summary>
        public IReadOnlyList<TypeRef> Takes => Method != null ? Parameters : new[] { Type };

        public MemberStep Step => Method == null ? new MemberStep(Name)
            : new MemberStep(Name, Parameters.Select(Format).ToArray(), TypeArguments.Select(Format).ToArray(),
                Extended == null ? null : Format(Level));

        public static TypeNameSyntax Format(TypeRef type) =>
            type.Kind == TypeRefKind.Array ? Format(type.Arguments[0]).ArrayOf(type.FullName)
            : new TypeNameSyntax(type.FullName.Replace('/', '+'), type.Arguments.Select(Format).ToArray());

        /// <summary>What a spelling may stand for, since it does not say whether its arguments are those of an outer type.</summary>
        public static IEnumerable<string> FullNamesOf(TypeNameSyntax type)
        {
            var (levels, count) = (type.Name.TrimEnd('&').Split('+'), type.Arguments.Length);
            return Enumerable.Range(0, levels.Length).Reverse().Select(generic => string.Join("/",
                levels.Select((level, index) => index == generic && count > 0
                    ? FormattableString.Invariant($"{level}`{count}") : level))).Distinct();
        }

        /// <summary>A property of which only the setter is known.</summary>
        public static SchemaMember OfSetter(TypeRef level, TypeSchema definition, MethodSchema setter) =>
            new SchemaMember(level, definition, setter.Name, MethodSchema.MemberName(setter.Name), MemberKinds.Properties,
                setter.Parameters[0])
            {
                IsStatic = setter.IsStatic,
                CanSet = true,
            };

        public static IEnumerable<SchemaMember> DeclaredBy(TypeRef level, TypeSchema definition) => definition.Fields
            .Where(field => field.Name == field.MemberName)
            .Select(field => new SchemaMember(level, definition, field, field.Name, MemberKinds.Fields, field.Type)
            {
                IsStatic = field.Has(FieldTraits.Static),
                CanSet = !field.Has(FieldTraits.ReadOnly | FieldTraits.Constant),
                Traits = (field.Has(FieldTraits.Public) ? 0 : MemberTraits.NonPublic)
                    | (field.HasAttribute("System.ObsoleteAttribute") ? MemberTraits.Obsolete : 0),
                FormerNames = field.FormerNames.Concat(field.TenonFormerNames),
            })
            .Concat(definition.Properties.Select(
                property => new SchemaMember(level, definition, property, property.Name, MemberKinds.Properties, property.Type)
                {
                    IsStatic = property.IsStatic,
                    CanSet = property.CanSet,
                    Traits = property.Traits,
                    FormerNames = FormerNamesIn(property.Attributes).Concat(definition.Fields
                        .Where(field => field.Name == FieldSchema.BackingFieldOf(property.Name))
                        .SelectMany(field => field.FormerNames.Concat(field.TenonFormerNames)).Select(FieldSchema.MemberNameOf)),
                }))
            .Concat(definition.Methods.Where(method => MethodSchema.MemberName(method.Name) == method.Name).Select(method =>
                new SchemaMember(level, definition, method, method.Name, MemberKinds.Methods,
                    method.Result ?? (method.ReturnsValue ? new TypeRef(TypeRefKind.Unresolved, "", "?") : TypeRef.Library("System.Void")))
                {
                    IsStatic = method.IsStatic,
                    Parameters = method.Parameters.Select(parameter => parameter.Within(level, definition)).ToArray(),
                    Traits = method.Traits,
                    FormerNames = FormerNamesIn(method.Attributes),
                }));

        /// <summary>The name of what a call takes at a position; null where that was not read.</summary>
        public string? NameOf(int position) =>
            Method == null ? Name : Method.ParameterNames.ElementAtOrDefault(position + (Extended == null ? 0 : 1));

        /// <summary>An extension method, as a member of what it extends.</summary>
        public SchemaMember AsExtension()
        {
            var copy = (SchemaMember)MemberwiseClone();
            (copy.Extended, copy.Parameters, copy.IsStatic) = (Parameters[0], Parameters.Skip(1).ToArray(), false);
            return copy;
        }

        /// <summary>A generic method with these type arguments.</summary>
        public SchemaMember Closed(IReadOnlyList<TypeRef> arguments)
        {
            TypeRef Fill(TypeRef type) =>
                type.Kind == TypeRefKind.Parameter && Array.IndexOf(Method!.TypeParameters, type.FullName) is >= 0 and var index
                ? arguments[index] : new TypeRef(type.Kind, type.Assembly, type.FullName, type.Arguments.Select(Fill).ToArray());
            var copy = (SchemaMember)MemberwiseClone();
            (copy.TypeArguments, copy.Type, copy.Parameters) = (arguments, Fill(Type), Parameters.Select(Fill).ToArray());
            copy.Extended = Extended == null ? null : Fill(Extended);
            return copy;
        }

        private static IEnumerable<string> FormerNamesIn(IEnumerable<AttributeSchema> attributes) => attributes
            .Where(attribute => attribute.FullName == "Tenon.FormerNameAttribute").Select(attribute => attribute["name"]).OfType<string>();
    }
}
