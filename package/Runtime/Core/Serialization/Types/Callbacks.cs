using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>The methods of a type to call around saving and loading, base classes' first.</summary>
    internal sealed class Callbacks : ICompletion
    {
        private const string UnityReceiver = "UnityEngine.ISerializationCallbackReceiver";

        private readonly Action<object>? _beforeSave;
        private readonly Action<object>? _afterSave;
        private readonly Action<object>? _beforeLoad;
        private readonly Action<object>? _afterLoad;

        private Callbacks(Type type)
        {
            var isExtended = typeof(IExtendedFields).IsAssignableFrom(type);
            var receiver = isExtended ? null : type.GetInterfaces().FirstOrDefault(candidate => candidate.FullName == UnityReceiver);
            var methods = MemberRules.Levels(type)
                .Where(level => !MemberRules.IsFramework(level))
                .SelectMany(level => level.GetMethods(MemberRules.Declared | BindingFlags.Static))
                .ToArray();
            _beforeSave = Marked(methods, typeof(OnSerializingAttribute)) + Bind(receiver?.GetMethod("OnBeforeSerialize"));
            _afterSave = Marked(methods, typeof(OnSerializedAttribute));
            _beforeLoad = Marked(methods, typeof(OnDeserializingAttribute));
            _afterLoad = Marked(methods, typeof(OnDeserializedAttribute)) + Bind(receiver?.GetMethod("OnAfterDeserialize"));
            if (isExtended)
            {
                _beforeSave += target => ((IExtendedFields)target).OwnBeforeSerialize();
                _afterLoad += target => ((IExtendedFields)target).OwnAfterDeserialize();
            }
        }

        public bool HasAfterSave => _afterSave is not null;

        /// <summary>The callbacks of <paramref name="type"/>, or null if it has none.</summary>
        public static Callbacks? Of(Type type)
        {
            var found = new Callbacks(type);
            return (found._beforeSave ?? found._afterSave ?? found._beforeLoad ?? found._afterLoad) is null ? null : found;
        }

        public void BeforeSave(object target) => _beforeSave?.Invoke(target);

        public void AfterSave(object target) => _afterSave?.Invoke(target);

        public void BeforeLoad(object target) => _beforeLoad?.Invoke(target);

        public void QueueAfterLoad(GraphReader reader, object target)
        {
            if (_afterLoad is not null)
                reader.Later(this, target);
        }

        void ICompletion.Complete(GraphReader reader, object target) => _afterLoad!(target);

        // The call is virtual, so a method and its override count once.
        private static Action<object>? Marked(MethodInfo[] methods, Type attribute) => methods
            .Where(method => method.IsDefined(attribute, false))
            .GroupBy(method => method.IsVirtual ? method.GetBaseDefinition() : method)
            .Aggregate(default(Action<object>), (all, same) => all + Bind(same.First()));

        private static Action<object>? Bind(MethodInfo? method)
        {
            if (method is null)
                return null;
            var parameters = method.GetParameters();
            var takesContext = parameters.Length == 1 && parameters[0].ParameterType == typeof(StreamingContext);
            if (method.IsStatic || method.IsGenericMethod || method.ReturnType != typeof(void) || (parameters.Length > 0 && !takesContext))
            {
                throw new DataException($"The callback {TypeNames.Display(method.DeclaringType!)}.{method.Name} must be an instance method "
                    + "that returns void and takes nothing or a StreamingContext");
            }

            // A delegate is many times faster than Invoke on Mono. Open delegates to structs and interfaces are not portable.
            if (method.DeclaringType!.IsClass && RuntimeFeature.IsDynamicCodeSupported && !method.IsVirtual)
            {
                return ((Binder)Activator.CreateInstance(typeof(Binder<>).MakeGenericType(method.DeclaringType))!).Bind(
                    method, takesContext);
            }

            var arguments = takesContext ? new object[] { default(StreamingContext) } : null;
            return target => method.Invoke(target, arguments);
        }

        private abstract class Binder
        {
            public abstract Action<object> Bind(MethodInfo method, bool takesContext);
        }

        private sealed class Binder<T> : Binder
        {
            public override Action<object> Bind(MethodInfo method, bool takesContext)
            {
                if (takesContext)
                {
                    var withContext = (Action<T, StreamingContext>)method.CreateDelegate(typeof(Action<T, StreamingContext>));
                    return target => withContext((T)target, default);
                }

                var plain = (Action<T>)method.CreateDelegate(typeof(Action<T>));
                return target => plain((T)target);
            }
        }
    }
}
