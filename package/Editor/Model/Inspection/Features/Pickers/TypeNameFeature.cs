using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Storage;

namespace Tenon.Model.Inspection
{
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
