using Tenon.Linking;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    /// <summary>One object's member reference or callback, and what it leads to now.</summary>
    internal sealed class LinkValue
    {
        public LinkValue(DataValue link)
        {
            (Target, Class, Path) = (link.Field("memberTarget"), link.Field("memberClass"),
                link.Field("memberPath"));
            var lookup = new MemberLookup(link.Plans.Schema);
            (Text, Stored) = (Path.Read() as string ?? "", StoredTypeName.FromQualified(Class.Read() as string ?? ""));
            (Declaring, Actual) = (lookup.Present(Stored), Target.Read() is ObjectHandle { IsMissing: false } ? Target.Content?.Slot.Type
                : null);
            try
            {
                var steps = Text.Length == 0 ? null : MemberStep.Parse(Text);
                Followed = steps != null && (Actual ?? Declaring) is { } start ? lookup.Follow(start, steps) : null;
            }
            catch (TenonException malformed)
            {
                Followed = new FollowedPath { Exists = Answer.No, Why = malformed.Message.TrimEnd('.') };
            }
        }

        public DataValue Target { get; }

        public DataValue Class { get; }

        public DataValue Path { get; }

        public string Text { get; }

        /// <summary>The class as it is stored.</summary>
        public TypeRef? Stored { get; }

        /// <summary>That class in the code.</summary>
        public TypeRef? Declaring { get; }

        /// <summary>The target's class, where that is known.</summary>
        public TypeRef? Actual { get; }

        /// <summary>Null where it is unassigned, or no class is known.</summary>
        public FollowedPath? Followed { get; }

        /// <summary>The member at the end; null where it is not known to be there.</summary>
        public SchemaMember? Member => Followed is { Exists: Answer.Yes } ? Followed.Last : null;

        public static string NameOf(TypeRef type) => $"{Name(type)}, {type.Assembly}";

        private static string Name(TypeRef type) => type.Kind == TypeRefKind.Array ? Name(type.Arguments[0]) + type.FullName
            : type.FullName.Replace('/', '+')
                + (type.Arguments.Count == 0 ? ""
                    : $"[{string.Join(",", System.Linq.Enumerable.Select(type.Arguments, argument => $"[{NameOf(argument)}]"))}]");
    }
}
