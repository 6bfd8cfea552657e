using System;
using System.Collections.Generic;

namespace Tenon.Model.Inspection
{
    /// <summary>A list of names that the project defines.</summary>
    internal enum NameList
    {
        Tags,
        Layers,
        SortingLayers,
        Scenes,
        InputAxes,
        AnimatorParameters,
        ShaderProperties,
    }

    /// <summary>What one inspector needs from where it runs: the editor, the browser or a check.</summary>
    internal abstract partial class InspectorHost
    {
        protected InspectorHost(TypePlans plans) => Plans = plans;

        /// <summary>The last value that was copied, for all inspectors.</summary>
        public static double[]? CopiedVector { get; set; }

        public TypePlans Plans { get; }

        public Watches Watches { get; } = new Watches();

        public Random Random { get; set; } = new Random();

        public virtual bool IsPlaying => false;

        /// <summary>Whether an object is part of a prefab asset, and not of a scene.</summary>
        public virtual bool IsInPrefab(DataValue root) => false;

        /// <summary>Why an object cannot be changed; null where it can.</summary>
        public virtual string? WhyReadOnly(DataValue root) => null;

        /// <summary>The values to build a node for. A host may know more about them than their slot says.</summary>
        public virtual IReadOnlyList<DataValue> Refine(IReadOnlyList<DataValue> values) => values;

        /// <summary>The names with their numbers; null where they are not known.</summary>
        /// <param name="list">Which names.</param>
        /// <param name="source">For an animator or shader, the object that has it, or the inspected object to look beside.</param>
        public virtual IReadOnlyList<(string Name, long Id)>? Names(NameList list, DataValue? source) => null;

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

        /// <summary>The missing classes that a loaded object stores anywhere.</summary>
        public virtual IEnumerable<string> MissingTypesIn(object root) => Array.Empty<string>();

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
