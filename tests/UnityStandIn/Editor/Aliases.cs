using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace UnityEditor
{
    public static partial class TypeCache
    {
        public static MethodCollection GetMethodsWithAttribute<T>()
            where T : Attribute => new MethodCollection(Types.SelectMany(type => ((TypeInfo)type).DeclaredMethods)
                .Where(method => method.IsDefined(typeof(T), false)));

        public struct MethodCollection : IEnumerable<MethodInfo>
        {
            private readonly IEnumerable<MethodInfo> _methods;

            internal MethodCollection(IEnumerable<MethodInfo> methods) => _methods = methods;

            IEnumerator<MethodInfo> IEnumerable<MethodInfo>.GetEnumerator() => _methods.GetEnumerator();

            IEnumerator IEnumerable.GetEnumerator() => _methods.GetEnumerator();
        }
    }
}
