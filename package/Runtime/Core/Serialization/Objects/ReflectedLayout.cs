using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Does through reflection what a generated layout does.</summary>
    internal sealed class ReflectedLayout : ClassLayout
    {
        private readonly StoredMember[] _members;

        public ReflectedLayout(StoredMember[] members) => _members = members;

        public override void Write(BinaryOutput output, object source)
        {
            foreach (var member in _members)
                member.Formatter.WriteBoxed(output, member.Get(source));
        }

        public override void Write(JsonOutput output, object source)
        {
            foreach (var member in _members)
            {
                output.WriteName(member.JsonName);
                member.Formatter.WriteBoxed(output, member.Get(source));
            }
        }

        public override void Read(BinaryInput input, object target)
        {
            foreach (var member in _members)
                member.Set(input, target, member.Formatter.ReadBoxed(input));
        }

        public override void Read(JsonInput input, object target, int member) =>
            _members[member].Set(input, target, _members[member].Formatter.ReadBoxed(input));

        public override void Copy(Cloner cloner, object source, object target)
        {
            foreach (var member in _members)
                member.Set(cloner, target, member.Formatter.CopyBoxed(cloner, member.Get(source)));
        }
    }
}
