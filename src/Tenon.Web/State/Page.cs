namespace Tenon.Web.State;

/// <summary>What one browser tab shows. It holds no edit, so nothing is lost with it.</summary>
internal sealed class Page
{
    private readonly Dictionary<object, string> _refusals = [];

    public Page(WatchedProject workspace)
    {
        Workspace = workspace;
        Inspections = new Inspections(workspace.Session);
        Selection = new Selection(this);
    }

    /// <summary>Raised on the page's own thread when it must be drawn again.</summary>
    public event Action? Changed;

    public WatchedProject Workspace { get; }

    public EditSession Session => Workspace.Session;

    public Inspections Inspections { get; }

    public Selection Selection { get; }

    /// <summary>What came of the last thing that the user did.</summary>
    public (string Text, bool IsError)? Notice { get; set; }

    /// <summary>The state of the dialog that is open.</summary>
    public object? Dialog { get; set; }

    /// <summary>The fields that show a text which was not taken, each with the reason.</summary>
    public IEnumerable<string> Refusals => _refusals.Values;

    public void Refused(object field, string? reason)
    {
        if (reason == null)
            _refusals.Remove(field);
        else
            _refusals[field] = reason;
    }

    /// <summary>Does what the user asked for. What it throws becomes the notice.</summary>
    public void Run(Action action)
    {
        bool hasEdited;
        lock (Workspace.Gate)
        {
            var version = Session.Version;
            Notice = null;
            try
            {
                action();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                Notice = (Workspace.Explain(error), true);
            }

            hasEdited = Session.Version != version;
        }

        Changed?.Invoke();
        if (hasEdited)
            Workspace.Edited();
    }
}
