using System.ComponentModel;

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only. Handles the members that one class declares, not those that it inherits.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public abstract class ClassLayout
    {
        internal MemberTable Table { get; set; } = null!;

        /// <summary>Makes an instance of the class.</summary>
        public virtual object Create() => Table.Create();

        /// <summary>Writes each member's value.</summary>
        public abstract void Write(BinaryOutput output, object source);

        /// <summary>Writes each member's name and value.</summary>
        public abstract void Write(JsonOutput output, object source);

        /// <summary>Reads each member, from data whose layout is known to be the current one.</summary>
        public abstract void Read(BinaryInput input, object target);

        /// <summary>Reads one member.</summary>
        public abstract void Read(JsonInput input, object target, int member);

        /// <summary>Copies each member.</summary>
        public abstract void Copy(Cloner cloner, object source, object target);
    }
}
