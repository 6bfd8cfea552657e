namespace Tenon.Workspace.Watching;

/// <summary>Work that runs in the background whenever it is asked for. Requests that come close together are served by one run.</summary>
internal sealed class Job : IDisposable
{
    private const int StackSize = 32 << 20;

    /// <summary>A steady stream of requests delays a run by at most this many pauses.</summary>
    private const int MaxPauses = 10;

    private readonly object _signal = new();
    private readonly Thread _thread;
    private long _asked, _served;
    private bool _isStopped;

    /// <param name="pause">How long it must be quiet before any run but the first.</param>
    /// <param name="work">The work, which must not throw.</param>
    /// <param name="done">Called after each run, when <see cref="IsBusy"/> is up to date.</param>
    public Job(TimeSpan pause, Action work, Action done)
    {
        _thread = new Thread(() =>
        {
            while (Next(pause) is { } request)
            {
                work();
                Volatile.Write(ref _served, request);
                done();
            }
        }, StackSize)
        { IsBackground = true };
        _thread.Start();
    }

    public bool IsBusy => Volatile.Read(ref _asked) != Volatile.Read(ref _served);

    public void Request()
    {
        lock (_signal)
        {
            _asked++;
            Monitor.Pulse(_signal);
        }
    }

    /// <summary>Waits a little for a run to end. A longer one dies with the process, since it writes nothing but caches.</summary>
    public void Dispose()
    {
        lock (_signal)
        {
            _isStopped = true;
            Monitor.Pulse(_signal);
        }

        _thread.Join(TimeSpan.FromSeconds(2));
    }

    private long? Next(TimeSpan pause)
    {
        lock (_signal)
        {
            while (!_isStopped && _asked == _served)
                Monitor.Wait(_signal);
            for (var pauses = 0; _served > 0 && !_isStopped && pauses < MaxPauses && Monitor.Wait(_signal, pause);)
                pauses++;
            return _isStopped ? null : _asked;
        }
    }
}
