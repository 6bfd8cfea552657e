using System;
using Tenon.Linking;
using Object = UnityEngine.Object;

namespace Tenon
{
    /// <summary>A call that is picked in the inspector, and all of whose arguments are stored.</summary>
    [Serializable]
    public sealed class Callback : CallbackBase
    {
        /// <summary>Creates one that is not assigned.</summary>
        public Callback()
        {
        }

        /// <summary>Names a member of an object. The arguments are stored.</summary>
        public Callback(Object target, string path, params object?[] stored)
            : base(target, null, path, stored)
        {
        }

        /// <summary>Names a static member. The arguments are stored.</summary>
        public Callback(Type type, string path, params object?[] stored)
            : base(null, type, path, stored)
        {
        }

        /// <summary>Makes the call, and drops any result.</summary>
        public void Invoke() => Run();

        /// <summary>Makes the call, and gives its result.</summary>
        public TResult Invoke<TResult>() => Run<TResult>();

        private protected override Cell[] MakeCells() => Array.Empty<Cell>();
    }

    /// <summary>A call that is picked in the inspector, and that can use one argument of its caller.</summary>
    [Serializable]
    public sealed class Callback<T> : CallbackBase
    {
        /// <summary>Creates one that is not assigned.</summary>
        public Callback()
        {
        }

        /// <summary>Names a member of an object. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Object target, string path, params object?[] stored)
            : base(target, null, path, stored)
        {
        }

        /// <summary>Names a static member. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Type type, string path, params object?[] stored)
            : base(null, type, path, stored)
        {
        }

        /// <summary>Makes the call, and drops any result.</summary>
        public void Invoke(T value)
        {
            Pass(0, value);
            Run();
        }

        /// <summary>Makes the call, and gives its result.</summary>
        public TResult Invoke<TResult>(T value)
        {
            Pass(0, value);
            return Run<TResult>();
        }

        private protected override Cell[] MakeCells() => new Cell[] { new Cell<T>() };
    }

    /// <summary>A call that is picked in the inspector, and that can use two arguments of its caller.</summary>
    [Serializable]
    public sealed class Callback<T1, T2> : CallbackBase
    {
        /// <summary>Creates one that is not assigned.</summary>
        public Callback()
        {
        }

        /// <summary>Names a member of an object. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Object target, string path, params object?[] stored)
            : base(target, null, path, stored)
        {
        }

        /// <summary>Names a static member. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Type type, string path, params object?[] stored)
            : base(null, type, path, stored)
        {
        }

        /// <summary>Makes the call, and drops any result.</summary>
        public void Invoke(T1 first, T2 second)
        {
            Pass(0, first);
            Pass(1, second);
            Run();
        }

        /// <summary>Makes the call, and gives its result.</summary>
        public TResult Invoke<TResult>(T1 first, T2 second)
        {
            Pass(0, first);
            Pass(1, second);
            return Run<TResult>();
        }

        private protected override Cell[] MakeCells() => new Cell[] { new Cell<T1>(), new Cell<T2>() };
    }

    /// <summary>A call that is picked in the inspector, and that can use three arguments of its caller.</summary>
    [Serializable]
    public sealed class Callback<T1, T2, T3> : CallbackBase
    {
        /// <summary>Creates one that is not assigned.</summary>
        public Callback()
        {
        }

        /// <summary>Names a member of an object. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Object target, string path, params object?[] stored)
            : base(target, null, path, stored)
        {
        }

        /// <summary>Names a static member. The caller's arguments fill the first parameters, and the stored ones follow.</summary>
        public Callback(Type type, string path, params object?[] stored)
            : base(null, type, path, stored)
        {
        }

        /// <summary>Makes the call, and drops any result.</summary>
        public void Invoke(T1 first, T2 second, T3 third)
        {
            Pass(0, first);
            Pass(1, second);
            Pass(2, third);
            Run();
        }

        /// <summary>Makes the call, and gives its result.</summary>
        public TResult Invoke<TResult>(T1 first, T2 second, T3 third)
        {
            Pass(0, first);
            Pass(1, second);
            Pass(2, third);
            return Run<TResult>();
        }

        private protected override Cell[] MakeCells() => new Cell[] { new Cell<T1>(), new Cell<T2>(), new Cell<T3>() };
    }
}
