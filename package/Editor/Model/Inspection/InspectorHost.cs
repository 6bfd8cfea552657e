using System;
using System.Collections.Generic;
using Tenon.Model.Data;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>What one inspector needs from where it runs: the editor or the browser.</summary>
    internal abstract partial class InspectorHost : ValidationHost
    {
        protected InspectorHost(TypePlans plans)
            : base(plans)
        {
        }

        /// <summary>The last value that was copied, for all inspectors.</summary>
        public static double[]? CopiedVector { get; set; }

        public Watches Watches { get; } = new Watches();

        public Random Random { get; set; } = new Random();

        public virtual bool IsPlaying => false;

        /// <summary>Why an object cannot be changed; null where it can.</summary>
        public virtual string? WhyReadOnly(DataValue root) => null;

        /// <summary>The values to build a node for. A host may know more about them than their slot says.</summary>
        public virtual IReadOnlyList<DataValue> Refine(IReadOnlyList<DataValue> values) => values;

        /// <summary>Called before the objects are changed. All that happens until <see cref="EndEdit"/> is one undo step.</summary>
        /// <param name="label">What the user did.</param>
        /// <param name="isStructural">Whether rows or classes change for certain. Otherwise objects that end up the same are to stay
        /// clean.</param>
        public virtual void BeginEdit(string label, bool isStructural)
        {
        }

        /// <param name="hasFailed">Whether the change stopped half way, so that it should be taken back where that can be done.</param>
        public virtual void EndEdit(bool hasFailed)
        {
        }

        /// <summary>Hears of an exception from the user's code, which the inspector also shows.</summary>
        public virtual void Log(Exception error)
        {
        }

        /// <summary>One of Unity's loaded objects; null where it stands for an empty field.</summary>
        public virtual ObjectHandle? Describe(object target) => new ObjectHandle(target, target.GetType().Name);

        /// <inheritdoc cref="DataValue.MissingType"/>
        public virtual string? MissingTypeAt(object root, string path) => null;

        /// <summary>Calls a loaded object's <c>OnBeforeSerialize</c>, if it has one.</summary>
        public virtual void BeforeSerialize(object? target)
        {
        }

        /// <summary>Calls a loaded object's <c>OnAfterDeserialize</c>, if it has one.</summary>
        public virtual void AfterDeserialize(object? target)
        {
        }
    }
}
