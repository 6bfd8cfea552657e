using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Storage;

namespace Tenon.Model.Inspection
{
    /// <summary>An attribute that turns a field into a menu.</summary>
    internal abstract class MenuFeature<T> : Feature<T>
        where T : Attribute
    {
        /// <summary>Null where they are not known.</summary>
        protected abstract IEnumerable<Choice>? ChoicesOf(int target);

        protected override void Attach()
        {
            Leaf.Use(Control.Menu, Use);
            (Leaf.Offer, Leaf.IsFlags) = (target => ChoicesOf(target)?.ToArray(), false);
        }
    }

    internal sealed class DropdownFeature : MenuFeature<DropdownAttribute>
    {
        private Term? _source;

        protected override void Attach()
        {
            _source = Bind(Attribute.Source, ExpressionRole.Choices);
            base.Attach();
        }

        protected override IEnumerable<Choice>? ChoicesOf(int target)
        {
            var source = Evaluate(_source, target);
            var items = source is LiveValue live ? live.LooseItems() : Evaluator.ItemsOf(source);
            return items?.Any(item => Evaluator.Plain(item) is Unknown) != false ? null
                : Node.Tree.Unwatched(() => items.Select(ChoiceOf).ToArray());
        }

        private Choice ChoiceOf(object? item)
        {
            if (item is DataValue { Slot: { Form: SlotForm.Parts, Parts: { Count: 2 } } } pair && pair.Part(0).Read() is string label)
                return new Choice(label, pair.Part(1));
            var plain = Evaluator.Plain(item);
            return new Choice(plain == null ? "None" : item is DataValue value ? Digest.Words(value) : Leaf.Enum?.TextOf(plain, false)
                ?? Numbers.Text(plain), item);
        }
    }

    /// <summary>A menu of names that the project defines. A string holds the name, and an integer its number.</summary>
    internal abstract class NameFeature<T> : MenuFeature<T>
        where T : Attribute
    {
        private Term? _source;

        protected abstract NameList List { get; }

        /// <summary>The text that says where to look; null for beside the inspected object.</summary>
        protected virtual string? Source => null;

        private bool HoldsName => (Leaf.Slot.Kinds & ValueKinds.Text) != 0;

        public override void Validate(int target)
        {
            if (!TryRead(target, ProblemRule.InvalidValue, out var value) || value is null or ""
                || (value is 0m && List == NameList.AnimatorParameters))
            {
                return;
            }

            if (NamesOf(target) is not { } names)
            {
                Node.Unverified(target, ProblemRule.InvalidValue,
                    List < NameList.AnimatorParameters ? (List, value) : ((NameList, object)?)null);
            }
            else if (KnownNames.WhyNotAmong(List, value, names) is { } problem)
            {
                Node.Report(target, ProblemRule.InvalidValue, problem);
            }
        }

        protected override void Attach()
        {
            _source = Source == null ? null : Bind(Source, ExpressionRole.Object);
            base.Attach();
        }

        protected override IEnumerable<Choice>? ChoicesOf(int target) =>
            NamesOf(target)?.Select(
                entry => new Choice(entry.Name, HoldsName ? KnownNames.Stored(List, entry.Name) : (object)(decimal)entry.Id));

        private IReadOnlyList<(string Name, long Id)>? NamesOf(int target) =>
            (Source == null ? Scope.Owners[target].Root : Evaluate(_source, target) as DataValue) is { } source ? Host.Names(List, source)
                : null;
    }

    /// <summary>Compares a value with the names that a project defines.</summary>
    internal static class KnownNames
    {
        /// <summary>What a string holds for a name. Scenes are listed by path, and held by their name.</summary>
        public static string Stored(NameList list, string name) => list == NameList.Scenes ? name.Split('/').Last() : name;

        public static string? WhyNotAmong(NameList list, object value, IReadOnlyList<(string Name, long Id)> names)
        {
            bool Is(string name, string text) => list != NameList.Scenes ? name == text
                : ("/" + name + ".unity").EndsWith("/" + (text.EndsWith(".unity", StringComparison.OrdinalIgnoreCase) ? text
                    : text + ".unity"), StringComparison.OrdinalIgnoreCase)
                    || text.Equals($"Assets/{name}.unity", StringComparison.OrdinalIgnoreCase);
            if (names.Any(entry => value is string text ? Is(entry.Name, text) : entry.Id == value as decimal?))
                return null;
            var what = new[] { "tag", "layer", "sorting layer", "scene in the build", "input axis", "parameter of the animator",
                "property of the shader" }[(int)list];
            var nearest = value is string wrong ? Suggestions.Nearest(wrong, names.Select(entry => Stored(list, entry.Name))) : null;
            return $"is {(value is string ? $"'{value}'" : Numbers.Text(value))}, which is no {what}{(nearest == null ? "" : $"; '{nearest}' is one")}";
        }
    }

    internal sealed class TagFeature : NameFeature<TagAttribute>
    {
        protected override NameList List => NameList.Tags;
    }

    internal sealed class LayerFeature : NameFeature<LayerAttribute>
    {
        protected override NameList List => NameList.Layers;
    }

    internal sealed class SortingLayerFeature : NameFeature<SortingLayerAttribute>
    {
        protected override NameList List => NameList.SortingLayers;
    }

    internal sealed class SceneFeature : NameFeature<SceneAttribute>
    {
        protected override NameList List => NameList.Scenes;
    }

    internal sealed class InputAxisFeature : NameFeature<InputAxisAttribute>
    {
        protected override NameList List => NameList.InputAxes;
    }

    internal sealed class AnimatorParamFeature : NameFeature<AnimatorParamAttribute>
    {
        protected override NameList List => NameList.AnimatorParameters;

        protected override string? Source => Attribute.Animator;
    }

    internal sealed class ShaderPropertyFeature : NameFeature<ShaderPropertyAttribute>
    {
        protected override NameList List => NameList.ShaderProperties;

        protected override string? Source => Attribute.Material;
    }

    internal sealed class MethodNameFeature : MenuFeature<MethodNameAttribute>
    {
        private Term? _target;

        public override void Validate(int target)
        {
            if (!TryRead(target, ProblemRule.InvalidValue, out var value) || value is not string { Length: > 0 } name)
                return;
            if (ClassOf(target) is not { } type || MethodLookupOf(type, name) == Answer.Unknown)
                Node.Unverified(target, ProblemRule.InvalidValue);
            else if (MethodLookupOf(type, name) == Answer.No)
                Node.Report(target, ProblemRule.InvalidValue, $"is '{name}', and {type} has no such method without parameters");
        }

        protected override void Attach()
        {
            _target = Attribute.Target == null ? null : Bind(Attribute.Target, ExpressionRole.Value);
            base.Attach();
        }

        protected override IEnumerable<Choice>? ChoicesOf(int target) => ClassOf(target) is not { } type ? null : MethodsOf(type)
            .Where(method => ((MemberOrigin)method.Source).Level is { IsSystem: false, Assembly: not TypeRef.EngineAssembly }
                && !method.Name.StartsWith("__", StringComparison.Ordinal)
                && !method.Name.Contains('.'))
            .Select(method => method.Name).Distinct().Select(name => new Choice(name, name));

        private IEnumerable<Signature<TypeRef>> MethodsOf(TypeRef type) =>
            Host.Plans.Types.MembersOf(type).Where(member => member is { Parameters: { Count: 0 }, IsStatic: false });

        private Answer MethodLookupOf(TypeRef type, string name) => MethodsOf(type).Any(method => method.Name == name) ? Answer.Yes
            : new SavedLayout(Host.Plans.Schema, Host.Plans.Rules, type).MayHaveMore(name) ? Answer.Unknown
            : Answer.No;

        private TypeRef? ClassOf(int target) =>
            (Attribute.Target == null ? Scope.Owners[target] : Evaluate(_target, target) as DataValue)?.Content?.Slot.Type;
    }

    internal sealed class TypeNameFeature : MenuFeature<TypeNameAttribute>
    {
        private Choice[]? _choices;

        protected override IEnumerable<Choice>? ChoicesOf(int target)
        {
            var name = Use.Schema["baseType"] ?? "";
            var wanted = Attribute.BaseType != null ? Host.Plans.Loaded!.RefOf(Attribute.BaseType)
                : Host.Plans.Schema.Named(name.Split('.', '/').Last()).FirstOrDefault(type => type.FullName == name);
            return wanted == null ? null : _choices ??= new TypeChoices(Host.Plans).ForName(wanted)
                .Select(choice => new Choice(choice.Label, NameOf((TypeRef)choice.Value!)))
                .Prepend(new Choice("None", Leaf.Slot.Kinds == ValueKinds.Text ? "" : null)).ToArray();
        }

        private string NameOf(TypeRef type) =>
            Host.Plans.Loaded?.Resolve(type) is { } loaded ? TypeText.Of(loaded) : $"{type.FullName.Replace('/', '+')}, {type.Assembly}";
    }
}
