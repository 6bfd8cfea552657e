using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.ExceptionServices;
using System.Threading;

namespace Tenon.Model.Project
{
    /// <summary>Spreads work over threads that have the same, large stack on every system.</summary>
    internal static class Workers
    {
        private const int StackSize = 32 << 20;
        private const int MaxThreads = 8, DiskThreads = 12;

        public static void ForEach<T>(IReadOnlyList<T> items, Action<T> work) => ForEach(items, () => work);

        /// <summary>For work that mostly waits for a disk, which serves many requests together faster than one after another.</summary>
        public static void ForEachOnDisk<T>(IReadOnlyList<T> items, Action<T> work) => ForEach(items, () => work, DiskThreads);

        /// <summary>
        /// Takes the items in order. Each thread calls <paramref name="createWorker"/> once, and may keep state in the result.
        /// </summary>
        public static void ForEach<T>(IReadOnlyList<T> items, Func<Action<T>> createWorker, int? threadCount = null)
        {
            var next = -1;
            ExceptionDispatchInfo? failure = null;
            void Run()
            {
                try
                {
                    var work = createWorker();
                    for (int index; failure == null && (index = Interlocked.Increment(ref next)) < items.Count;)
                        work(items[index]);
                }
                catch (Exception error)
                {
                    Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                }
            }

            var count = Math.Min(items.Count, threadCount ?? Math.Min(Environment.ProcessorCount, MaxThreads));
            var threads = Enumerable.Range(0, count).Select(_ => new Thread(Run, StackSize) { IsBackground = true }).ToList();
            threads.ForEach(thread => thread.Start());
            threads.ForEach(thread => thread.Join());
            failure?.Throw();
        }
    }
}
