using System;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Tenon.Model.Text;
using Tenon.Serialization;

namespace Tenon.Model.Tools
{
    /// <summary>Turns the members that an object's own classes declare into JSON and back, and leaves its framework's alone.</summary>
    internal sealed class StateJson
    {
        /// <summary>The key of an object that cannot be found again. It is written as null.</summary>
        public const string NoKey = "";

        private static readonly Regex Keyless = new Regex(@"\{\s*""\$external"":\s*""""\s*\}");

        private readonly string[] _foreign;
        private readonly Func<string> _write;
        private readonly Action<string> _read;

        /// <param name="owner">The object.</param>
        /// <param name="framework">The last of its base classes whose members are not state.</param>
        /// <param name="objects">Knows the keys of Unity's objects.</param>
        /// <param name="warn">Hears of values that were passed over.</param>
        public StateJson(object owner, Type framework, IReferenceResolver objects, Action<string> warn)
        {
            var options = new SerializerOptions
            {
                Indented = true,
                Resolver = objects,
                OnUnknownType = skipped => warn($"{skipped.Message} If it exists, give it a [StableId]."),
            };

            // The framework's own classes may have no stored form. Its other members are written, and then taken out.
            var fields = MemberRules.Levels(framework).SelectMany(MemberRules.StoredFields).ToArray();
            _foreign = fields.Select(MemberRules.NameOf).ToArray();
            options.With(fields.Where(field => field.FieldType.Assembly == field.DeclaringType!.Assembly && !field.FieldType.IsValueType)
                .Aggregate(TypeRules.None, (rules, field) => rules.WithSkipped(field.FieldType)));
            (_write, _read) = ((Func<string>, Action<string>))typeof(StateJson)
                .GetMethod(nameof(Typed), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(owner.GetType())
                .Invoke(null, new[] { owner, options })!;
        }

        /// <summary>Names differ by their case here, as members do.</summary>
        public static JsonEditor Parse(string text) => new JsonEditor(text, StringComparison.Ordinal);

        /// <exception cref="TenonException">A member cannot be stored.</exception>
        public JsonEditor Capture() => OwnPart(Parse(Keyless.Replace(_write(), "null").TrimEnd() + "\n"));

        /// <exception cref="TenonException">It does not fit the object, which stays as it was.</exception>
        public void Restore(JsonEditor json) => _read(OwnPart(json).Text);

        // As its own type, the object is written without a name that would tie the file to the class.
        private static (Func<string>, Action<string>) Typed<T>(T owner, SerializerOptions options)
            where T : class => (() => Serializer.ToJson(owner, options), json => Serializer.FromJsonInto(json, owner, options));

        private JsonEditor OwnPart(JsonEditor json) => _foreign.Aggregate(json, (rest, name) => rest.Without(name));
    }
}
