using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    [CustomPropertyDrawer(typeof(MemberLink), true), CustomPropertyDrawer(typeof(ValueRef<>)),
        CustomPropertyDrawer(typeof(AnimatorParameter))]
    internal sealed class LinkDrawer : NodeDrawer
    {
    }

    internal sealed partial class EditorHost
    {
        public override IReadOnlyList<(ObjectHandle Handle, TypeRef Class)> ObjectsAround(DataValue value)
        {
            if (((LiveValue)value).Fetch() is not Object item || item == null)
                return base.ObjectsAround(value);
            var holder = item is Component component ? component.gameObject : item as GameObject;
            return (holder is null ? new[] { item } : holder.GetComponents<Component>().Where(found => found != null)
                .Prepend<Object>(holder))
                .Select(found => (Describe(found)!, Plans.Loaded!.RefOf(found.GetType()))).ToArray();
        }
    }
}
