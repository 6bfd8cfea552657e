using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>A method, with a field for each parameter and one for the last result.</summary>
    internal sealed class ButtonNode : Node
    {
        private readonly Scope _scope;
        private readonly MethodInfo? _method;
        private readonly ButtonMode _mode;

        public ButtonNode(InspectorTree tree, Node parent, MemberPlan member, Scope scope)
            : base(tree, parent, member.All<ButtonAttribute>().First().Label ?? Labels.Of(member.Name), scope.Owners.Count)
        {
            (_scope, _mode) = (scope, member.All<ButtonAttribute>().First().Mode);
            _method = tree.Plans.Loaded is { } loaded ? (MethodInfo)Access.To(member.Origin, loaded).Member! : null;
            var declared = ((MethodSchema)member.Origin.Declaration).Arguments;
            Arguments = (IsCallable ? _method!.GetParameters() : Array.Empty<ParameterInfo>()).Select((parameter, i) => Field(
                parameter.Name!, parameter.ParameterType,
                parameter.HasDefaultValue ? LiveObjects.Convert(parameter.DefaultValue, parameter.ParameterType)
                    : LiveObjects.Blank(parameter.ParameterType, tree.Host),
                AttributeUse.Of(declared[i].Attributes, tree.Plans.Schema))).ToArray();
            foreach (var use in member.Attributes)
                Attach(use, scope);
        }

        public IReadOnlyList<ValueNode> Arguments { get; }

        /// <summary>What the method last returned for the first object; null until it has.</summary>
        public ValueNode? Result { get; private set; }

        public override IEnumerable<Node> Built => Result == null ? Arguments : Arguments.Append(Result);

        private bool IsCallable => _method is { ContainsGenericParameters: false }
            && _method.GetParameters()
                .All(parameter => parameter.ParameterType is { IsByRef: false, IsPointer: false, IsByRefLike: false });

        /// <summary>Calls the method on each selected object, or once if it is static, as one undo step.</summary>
        public void Press()
        {
            if (!IsEnabled)
                return;
            Tree.Act(this, Label, () =>
            {
                // No two objects get the same list or class.
                var results = _scope.Owners.Take(_method!.IsStatic ? 1 : int.MaxValue).Cast<LiveValue>().Select(owner => owner.Invoke(
                    Member!.Origin, Arguments.Select(argument => (LiveValue)argument.Values[0])
                        .Select(value => LiveObjects.Duplicate(value.Fetch(), value, Tree.Host)).ToArray())).ToArray();
                if (_method.ReturnType == typeof(void))
                    return;
                Result = Field("Result", _method.ReturnType, results[0], Array.Empty<AttributeUse>());
                Result.Member = new MemberPlan("", MemberKinds.Methods, Member!.Origin, Result.Slot,
                    Array.Empty<AttributeUse>())
                { CanSet = false };
                Structure++;
            });
        }

        protected override void Read()
        {
            if (_method == null)
                Disable("It runs the project's code, which needs Unity.");
            else if (!IsCallable)
                Disable("A button cannot be generic, or take anything by reference.");
            else if (_mode != ButtonMode.Always && Tree.Host.IsPlaying != (_mode == ButtonMode.PlayMode))
                Disable(_mode == ButtonMode.PlayMode ? "It works only while the game runs." : "It does not work while the game runs.");
        }

        private ValueNode Field(string name, Type type, object? value, AttributeUse[] attributes) => ValueNode.Create(
            Tree, this, Labels.Of(
                name), new[] { LiveValue.Loose(Tree.Plans.Slots.Unsaved(name, Tree.Plans.Loaded!.RefOf(type)), type, value, Tree.Host) },
            Placement.Of(_scope, attributes));
    }
}
