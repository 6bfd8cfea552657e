using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using UnityEngine;
using UnityEngine.Events;
using UnityEngine.UI;
using Fields = System.Collections.Generic.OrderedDictionary<string, object>;
using Object = UnityEngine.Object;

namespace Skirmish.Tests.Support;

/// <summary>Fills an object from its file, and asserts that a script's stored fields are those that Unity saves, in their order.</summary>
internal sealed class Binder(StoredObject stored, Func<Link, Object> follow)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<UnityEvent, Action> Calls = [];

    /// <summary>Makes the calls that a file stores for an event, which the stand-in's <c>Invoke</c> does not.</summary>
    public static void Raise(UnityEvent raised) => Calls.GetValue(raised, _ => null)?.Invoke();

    public void Fill(Object target)
    {
        var fields = stored.Fields;
        target.name = (string)fields.GetValueOrDefault("m_Name");
        if (target is Component part)
        {
            part.gameObject = (GameObject)follow(stored.LinkAt("m_GameObject"));
            part.gameObject.Components.Add(part);
            (part.name, part.tag) = (part.gameObject.name, part.gameObject.tag);
        }

        if (target is Behaviour behaviour)
            behaviour.enabled = fields["m_Enabled"] is "1";
        if (target is Transform transform)
            transform.parent = (Transform)follow(stored.LinkAt("m_Father"));
        switch (target)
        {
            case GameObject whole:
                whole.tag = (string)fields["m_TagString"];
                whole.SetActive(fields["m_IsActive"] is "1");
                break;
            case RectTransform rect:
                rect.anchoredPosition = (Vector2)Read(typeof(Vector2), fields["m_AnchoredPosition"]);
                rect.sizeDelta = (Vector2)Read(typeof(Vector2), fields["m_SizeDelta"]);
                break;
            case Text label:
                label.text = (string)fields["m_Text"];
                Assert.That(((Fields)fields["m_FontData"])["m_RichText"], Is.EqualTo("0"), label.name);
                break;
            case Button button:
                Listen(button.onClick, (Fields)fields["m_OnClick"]);
                break;
            case not null when target.GetType().Assembly != typeof(Object).Assembly:
                Fill(target, new Fields(fields.SkipWhile(field => field.Key != "m_EditorClassIdentifier").Skip(1)
                    .Where(field => field.Key != "references")));
                break;
        }
    }

    private static IEnumerable<FieldInfo> SavedFields(Type type) => type == null ? [] : SavedFields(type.BaseType).Concat(
        type.GetFields(Declared).Where(field => field.IsPublic || field.IsDefined(typeof(SerializeField))
            || field.IsDefined(typeof(SerializeReference))));

    private object Fill(object target, object value)
    {
        var fields = value as Fields ?? [];
        var saved = SavedFields(target.GetType()).ToArray();
        Assert.That(fields.Keys, Is.EqualTo(saved.Select(field => field.Name)), target.GetType().Name);
        foreach (var field in saved)
            field.SetValue(target, Read(field.FieldType, fields[field.Name]));
        (target as ISerializationCallbackReceiver)?.OnAfterDeserialize();
        return target;
    }

    private object Read(Type type, object value)
    {
        switch (value)
        {
            case Link link:
                return follow(link);
            case List<object> rows:
                var items = Array.CreateInstance(type.GetElementType() ?? type.GenericTypeArguments[0], rows.Count);
                for (var i = 0; i < rows.Count; i++)
                    ((IList)items)[i] = Read(items.GetType().GetElementType(), rows[i]);
                return type.IsArray ? items : Activator.CreateInstance(type, items);
            case Fields { Count: 1 } reference when reference.TryGetValue("rid", out var id):
                var entries = (List<object>)((Fields)stored.Fields["references"])["RefIds"];
                var entry = entries.Cast<Fields>().Single(row => id.Equals(row["rid"]));
                var name = (Fields)entry["type"];
                return Read(Type.GetType($"{name["ns"]}.{name["class"]}, {name["asm"]}", throwOnError: true), entry["data"]);
            case Fields calls when type == typeof(UnityEvent):
                return Listen(new UnityEvent(), calls);
            case string text when type.IsEnum:
                return Enum.Parse(type, text);
            case string text when type.IsPrimitive || type == typeof(string):
                return type == typeof(bool) ? text == "1" : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
            default:
                return Fill(Activator.CreateInstance(type, nonPublic: true), value);
        }
    }

    private UnityEvent Listen(UnityEvent heard, Fields fields)
    {
        Action all = null;
        foreach (Fields call in (List<object>)((Fields)fields["m_PersistentCalls"])["m_Calls"])
        {
            var (target, given) = (follow((Link)call["m_Target"]), (Fields)call["m_Arguments"]);
            object[] arguments = Enum.Parse<PersistentListenerMode>((string)call["m_Mode"]) switch
            {
                PersistentListenerMode.Object => [follow((Link)given["m_ObjectArgument"])],
                PersistentListenerMode.Bool => [given["m_BoolArgument"] is "1"],
                _ => [],
            };
            var method = target.GetType().GetMethod((string)call["m_MethodName"], Type.GetTypeArray(arguments));
            Assert.That(method, Is.Not.Null, (string)call["m_MethodName"]);
            all += () => method.Invoke(target, arguments);
        }

        Calls.Add(heard, all);
        return heard;
    }
}
