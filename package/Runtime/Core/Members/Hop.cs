using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using Tenon.Serialization;

namespace Tenon.Linking
{
    /// <summary>The loaded member that one step of a path names.</summary>
    internal sealed class Hop
    {
        private const BindingFlags Any = MemberRules.Declared | BindingFlags.Static;

        private Hop(Type owner, MemberInfo member, bool isExtension)
        {
            (Owner, Member, IsExtension, Parameters) = (owner, member, isExtension, Array.Empty<ParameterInfo>());
            IsOwnerMortal = MemberRules.IsUnityObject(owner);
            switch (member)
            {
                case FieldInfo field:
                    (Type, IsStatic, CanGet, CanSet) = (field.FieldType, field.IsStatic, true, !field.IsInitOnly && !field.IsLiteral);
                    (Getter, Setter) = (Generated("__TenonGet_", field), Generated("__TenonSet_", field));
                    break;
                case PropertyInfo property:
                    (Type, Getter, Setter) = (property.PropertyType, property.GetMethod ?? Inherited(property, true),
                        property.SetMethod ?? Inherited(property, false));
                    (IsStatic, CanGet, CanSet) = ((Getter ?? Setter)!.IsStatic, Getter != null, Setter != null);
                    break;
                default:
                    var method = (MethodInfo)member;
                    (Type, IsStatic, Parameters) = (method.ReturnType, method.IsStatic && !isExtension, ParametersOf(method, isExtension));
                    Getter = (CanGet = Parameters.Length == 0 && Type != typeof(void)) ? method : null;
                    break;
            }
        }

        /// <summary>The type that the path has reached before this step.</summary>
        public Type Owner { get; }

        /// <summary>Whether that is one of Unity's objects, which equal null once they are destroyed.</summary>
        public bool IsOwnerMortal { get; }

        public MemberInfo Member { get; }

        /// <summary>The type of its value or result.</summary>
        public Type Type { get; }

        public bool IsStatic { get; }

        public bool IsExtension { get; }

        public bool CanGet { get; }

        public bool CanSet { get; }

        public ParameterInfo[] Parameters { get; }

        /// <summary>What reads it. For a field that is a generated static method which takes the owner, or null.</summary>
        public MethodInfo? Getter { get; }

        /// <inheritdoc cref="Getter"/>
        public MethodInfo? Setter { get; }

        /// <summary>The nearest member of the step's name, or else of that former name. A stated signature must match exactly.</summary>
        /// <exception cref="TenonException">There is none, or several. The message is a clause that follows the type's name.</exception>
        public static Hop Find(Type owner, MemberStep step)
        {
            var home = step.Extension == null ? owner
                : step.Extension.Find() ?? throw Fault($"has no {step.Name}, since the class {step.Extension} is missing");
            var all = Levels(home).SelectMany(level => level.GetMembers(Any))
                .Where(member => member is FieldInfo or MethodInfo { IsSpecialName: false }
                || (member is PropertyInfo property && property.GetIndexParameters().Length == 0)).ToArray();
            var named = all.Where(member => member.Name == step.Name).ToArray();
            var fitting = Fitting(named, owner, step) is { Length: > 0 } present ? present
                : Fitting(all.Where(member => WasCalled(member, step.Name)), owner, step);
            if (fitting.Length == 0)
            {
                throw Fault(named.Length == 0 ? $"has no member '{step.Name}'"
                    : $"has no {step}, only "
                        + string.Join(" and ", named.Select(member => StepOf(member, step.Extension != null)).Distinct()));
            }

            var overloads = fitting.Select(member => StepOf(member, step.Extension != null).Named(step.Name).ToString()).Distinct()
                .ToArray();
            return fitting[0] is MethodInfo && overloads.Length > 1
                ? throw Fault($"has {string.Join(" and ", overloads)}. Name one of them")
                : new Hop(owner, fitting[0], step.Extension != null);
        }

        public static MemberStep StepOf(MemberInfo member, bool isExtension) =>
            member is not MethodInfo method ? new MemberStep(member.Name)
            : new MemberStep(method.Name, ParametersOf(method, isExtension).Select(parameter => TypeNameSyntax.Of(parameter.ParameterType))
                .ToArray(),
                method.GetGenericArguments().Select(TypeNameSyntax.Of).ToArray(), isExtension ? TypeNameSyntax.Of(method.DeclaringType!)
                    : null);

        public object? Get(object? owner) => Member is FieldInfo field ? field.GetValue(owner)
            : Call(Getter!, owner, Array.Empty<object?>());

        public void Set(object? owner, object? value)
        {
            if (Member is FieldInfo field)
                field.SetValue(owner, value);
            else
                Call(Setter!, owner, new[] { value });
        }

        /// <summary>What the method throws comes out as it is.</summary>
        public object? Call(MethodInfo method, object? owner, object?[] arguments) => method.Invoke(
            method.IsStatic ? null : owner, BindingFlags.DoNotWrapExceptions, null, IsExtension ? arguments.Prepend(owner).ToArray()
                : arguments, null);

        private static TenonException Fault(string clause) => new TenonException(clause);

        private static IEnumerable<Type> Levels(Type type)
        {
            for (var level = type; level != null; level = level.BaseType)
                yield return level;
            foreach (var face in type.IsInterface ? type.GetInterfaces() : Type.EmptyTypes)
                yield return face;
        }

        private static ParameterInfo[] ParametersOf(MethodInfo method, bool isExtension) => method.GetParameters().Skip(isExtension ? 1 : 0)
            .ToArray();

        private static MethodInfo? Generated(string prefix, FieldInfo field) => field.DeclaringType!.GetMethod(prefix + field.Name, Any);

        // An override may have only one of the accessors.
        private static MethodInfo? Inherited(PropertyInfo property, bool isGetter) =>
            (property.GetMethod ?? property.SetMethod)!.GetBaseDefinition().DeclaringType is var first && first != property.DeclaringType
            && first!.GetProperties(Any).FirstOrDefault(other => other.Name == property.Name) is { } original
                ? (isGetter ? original.GetMethod : original.SetMethod) : null;

        // The former names of an auto-property's field are those of the property.
        private static bool WasCalled(MemberInfo member, string name) => member is FieldInfo field
            ? !field.Name.StartsWith('<') && MemberRules.FormerNames(field).Contains(name)
            : member is PropertyInfo && member.DeclaringType!.GetField($"<{member.Name}>k__BackingField", Any) is { } backing
                ? MemberRules.FormerNames(backing).Contains(name)
                : member.GetCustomAttributes<FormerNameAttribute>().Any(former => former.Name == name);

        private static MemberInfo[] Fitting(IEnumerable<MemberInfo> members, Type owner, MemberStep step) => members
            .Select(member => member is MethodInfo method ? Close(method, step) : step.IsCall ? null : member)
            .Where(member => member is not MethodInfo method || Fits(method, owner, step)).OfType<MemberInfo>().ToArray();

        private static MethodInfo? Close(MethodInfo method, MemberStep step)
        {
            if (method.GetGenericArguments().Length != step.TypeArguments.Length)
                return null;
            try
            {
                return step.TypeArguments.Length == 0 ? method : method.MakeGenericMethod(step.TypeArguments
                    .Select(argument => argument.Find() ?? throw Fault($"has no {step}, since the type {argument} is missing")).ToArray());
            }
            catch (ArgumentException)
            {
                return null;
            }
            catch (Exception error) when (Instantiations.IsMissingCode(error))
            {
                throw Fault($"has no compiled code for {step}. Mention it once in the source");
            }
        }

        private static bool Fits(MethodInfo method, Type owner, MemberStep step)
        {
            var parameters = ParametersOf(method, step.Extension != null);
            return (step.Extension == null
                || (method.IsDefined(typeof(ExtensionAttribute)) && method.GetParameters()[0].ParameterType.IsAssignableFrom(owner)))
                && (step.Parameters == null || (parameters.Length == step.Parameters.Length
                    && parameters.Zip(step.Parameters, (parameter, stated) => stated.Means(parameter.ParameterType)).All(same => same)));
        }
    }
}
