using System;
using System.Collections;
using System.Collections.Generic;
using System.Threading;
using System.Threading.Tasks;

namespace Tenon.Aliasing
{
    /// <summary>Joins the two ways in which a command takes time.</summary>
    internal static class Coroutines
    {
        /// <summary>
        /// Steps through a coroutine or waits for a task, and through those that it yields. An engine would run nested ones itself,
        /// but then lose their exceptions. Anything else that is yielded, such as a wait for seconds, is passed on.
        /// </summary>
        public static IEnumerator Flatten(object? work, Func<Exception, Exception> explain, CancellationToken cancellation)
        {
            var open = new Stack<IEnumerator>();
            try
            {
                for (Open(open, work); open.Count > 0;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    if (!Step(open.Peek(), explain))
                        (open.Pop() as IDisposable)?.Dispose();
                    else if (open.Peek().Current is var yielded && !Open(open, yielded))
                        yield return yielded;
                }
            }
            finally
            {
                while (open.Count > 0)
                    (open.Pop() as IDisposable)?.Dispose();
            }
        }

        /// <summary>Has an engine run a coroutine. The task also ends on cancellation, since an engine may drop the coroutine.</summary>
        public static async Task AsTask(IEnumerator routine, Action<IEnumerator> start, CancellationToken cancellation)
        {
            var done = new TaskCompletionSource<bool>();
            IEnumerator Watched()
            {
                while (TryStep(routine, done))
                    yield return routine.Current;
            }

            using (cancellation.Register(() => done.TrySetCanceled(cancellation)))
            {
                start(Watched());
                await done.Task;
            }
        }

        private static bool TryStep(IEnumerator routine, TaskCompletionSource<bool> done)
        {
            try
            {
                if (routine.MoveNext())
                    return true;
            }
            catch (Exception error)
            {
                done.TrySetException(error);
            }

            done.TrySetResult(true);
            return false;
        }

        private static bool Open(Stack<IEnumerator> open, object? work)
        {
            if (work is not (IEnumerator or Task))
                return false;
            open.Push(work as IEnumerator ?? Wait((Task)work));
            return true;
        }

        private static IEnumerator Wait(Task task)
        {
            while (!task.IsCompleted)
                yield return null;
            task.GetAwaiter().GetResult();
        }

        private static bool Step(IEnumerator routine, Func<Exception, Exception> explain)
        {
            try
            {
                return routine.MoveNext();
            }
            catch (Exception error)
            {
                throw explain(error);
            }
        }
    }
}
