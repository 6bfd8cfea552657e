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

        public struct MethodCollection : IList<MethodInfo>
        {
            private readonly List<MethodInfo> _methods;

            internal MethodCollection(IEnumerable<MethodInfo> methods) => _methods = methods.ToList();

            int ICollection<MethodInfo>.Count => _methods.Count;

            bool ICollection<MethodInfo>.IsReadOnly => true;

            MethodInfo IList<MethodInfo>.this[int index] { get => _methods[index]; set => throw new NotSupportedException(); }

            int IList<MethodInfo>.IndexOf(MethodInfo item) => _methods.IndexOf(item);

            bool ICollection<MethodInfo>.Contains(MethodInfo item) => _methods.Contains(item);

            void ICollection<MethodInfo>.CopyTo(MethodInfo[] array, int arrayIndex) => _methods.CopyTo(array, arrayIndex);

            void IList<MethodInfo>.Insert(int index, MethodInfo item) => throw new NotSupportedException();

            void IList<MethodInfo>.RemoveAt(int index) => throw new NotSupportedException();

            void ICollection<MethodInfo>.Add(MethodInfo item) => throw new NotSupportedException();

            bool ICollection<MethodInfo>.Remove(MethodInfo item) => throw new NotSupportedException();

            void ICollection<MethodInfo>.Clear() => throw new NotSupportedException();

            IEnumerator<MethodInfo> IEnumerable<MethodInfo>.GetEnumerator() => _methods.GetEnumerator();

            IEnumerator IEnumerable.GetEnumerator() => _methods.GetEnumerator();
        }
    }
}
