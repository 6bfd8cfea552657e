using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Schema
{
    /// <summary>An answer about code of which only a part may be on disk.</summary>
    internal enum Answer : byte
    {
        No,
        Unknown,
        Yes,
    }

    /// <summary>A type and its base classes, as far as they are known.</summary>
    internal sealed class Lineage
    {
        /// <summary>Base lists that go round in a circle, which do not compile, end here.</summary>
        private const int MaxLevels = 64;

        private readonly ISchema _schema;

        public Lineage(ISchema schema, TypeRef type)
        {
            _schema = schema;
            Type = type;
            var levels = new List<(TypeRef, TypeSchema)>();
            for (TypeRef? level = type; level != null;)
            {
                var definition = level.Kind == TypeRefKind.Named && levels.Count < MaxLevels
                    ? schema.Find(level.Assembly, level.FullName) : null;
                if (definition == null)
                {
                    UnknownBase = level;
                    break;
                }

                levels.Add((level, definition));
                level = definition.BaseType?.Within(level, definition);
            }

            Levels = levels;
        }

        public TypeRef Type { get; }

        /// <summary>The known classes with their type arguments, the type itself first.</summary>
        public IReadOnlyList<(TypeRef Type, TypeSchema Definition)> Levels { get; }

        /// <summary>The first class that is not on disk, which may be the type itself; null where all are known.</summary>
        public TypeRef? UnknownBase { get; }

        public IEnumerable<MethodSchema> Methods => Levels.SelectMany(level => level.Definition.Methods);

        /// <summary>The types that an event passes; null for a class that is not known to be a UnityEvent.</summary>
        public IReadOnlyList<TypeRef>? EventArguments => Levels.Select(level => level.Type).Append(UnknownBase)
            .FirstOrDefault(
                type => type?.Kind == TypeRefKind.Named && type.FullName.Split('`')[0] == "UnityEngine.Events.UnityEvent")?.Arguments;

        /// <summary>The level with that full name, with its type arguments.</summary>
        public TypeRef? Level(string fullName) =>
            Levels.Select(level => level.Type).Append(UnknownBase).FirstOrDefault(type => type?.Is(fullName) == true);

        /// <summary>Whether the type is or derives from a class of the engine.</summary>
        public Answer DerivesFrom(string fullName) =>
            Level(fullName) != null ? Answer.Yes : UnknownBase == null || UnknownBase.IsSystem ? Answer.No : Answer.Unknown;

        /// <summary>Whether a value of this type can be passed as <paramref name="target"/> without conversion.</summary>
        public Answer IsAssignableTo(TypeRef target)
        {
            if (target.Is("System.Object"))
                return Answer.Yes;
            var best = Same(Type, target);
            if (best == Answer.Yes || Type.IsPrimitive || target.IsPrimitive || target.Is("System.String"))
                return best;

            var seen = new HashSet<string>();
            var pending = new Stack<TypeRef>(new[] { Type });
            while (pending.Count > 0)
            {
                var type = pending.Pop();
                var same = Same(type, target);
                if (same == Answer.Yes)
                    return Answer.Yes;

                // With variance, another use of the same generic type may fit.
                if (same == Answer.Unknown || (type.FullName == target.FullName && type.Arguments.Count > 0))
                    best = Answer.Unknown;
                if (!seen.Add(type.FullName))
                    continue;
                if (_schema.Find(type.Assembly, type.FullName) is not { } definition)
                {
                    // The class library derives from nothing outside it, and the engine from nothing in the project.
                    var mayDerive = type.IsSystem || type.Kind == TypeRefKind.Array ? target.IsSystem && !target.Is("System.Void")
                        : type.Assembly != TypeRef.EngineAssembly || target.Kind != TypeRefKind.Named
                            || target.IsSystem || target.Assembly == type.Assembly;
                    best = mayDerive ? Answer.Unknown : best;
                    continue;
                }

                foreach (var parent in definition.Interfaces.Append(definition.BaseType).OfType<TypeRef>())
                    pending.Push(parent.Within(type, definition));
                if (definition.Has(TypeTraits.Sketch) && target.Kind == TypeRefKind.Unresolved)
                    best = Answer.Unknown;
            }

            return best;
        }

        /// <summary>Whether two mentions mean one type. A name that was not resolved is taken to mean a type of that name.</summary>
        public static Answer Same(TypeRef a, TypeRef b)
        {
            if (a.Kind == TypeRefKind.Parameter || b.Kind == TypeRefKind.Parameter)
                return Answer.Unknown;
            var unresolved = a.Kind == TypeRefKind.Unresolved || b.Kind == TypeRefKind.Unresolved;
            if (unresolved ? a.SimpleName != b.SimpleName : a.FullName != b.FullName)
                return Answer.No;
            return a.Arguments.Zip(b.Arguments, Same).DefaultIfEmpty(Answer.Yes).Min();
        }
    }
}
