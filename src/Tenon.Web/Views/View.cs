using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Tenon.Web.State;

namespace Tenon.Web.Views;

/// <summary>
/// The base of all components. It draws and handles events with the workspace locked, since other pages and the background share
/// that, and has the whole page drawn again after each event. It is public only because Razor's classes are.
/// </summary>
public abstract class View : IComponent, IHandleEvent
{
    private RenderHandle _handle;

    /// <summary>What it draws. A parameter must be public, so it cannot have one of the model's types.</summary>
    [Parameter]
    public object? Of { get; set; }

    [Inject]
    internal Page Page { get; set; } = null!;

    internal EditSession Session => Page.Session;

    internal Selection Selection => Page.Selection;

    internal Inspections Inspections => Page.Inspections;

    /// <inheritdoc/>
    public void Attach(RenderHandle renderHandle) => _handle = renderHandle;

    /// <inheritdoc/>
    public virtual Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        Draw();
        return Task.CompletedTask;
    }

    /// <inheritdoc/>
    public Task HandleEventAsync(EventCallbackWorkItem item, object? arg)
    {
        // No handler awaits anything.
        Page.Run(() => item.InvokeAsync(arg).GetAwaiter().GetResult());
        return Task.CompletedTask;
    }

    internal static string Aria(bool value) => value ? "true" : "false";

    internal static string Count(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    internal void Draw() => _handle.Render(builder =>
    {
        lock (Page.Workspace.Gate)
        {
            try
            {
                BuildRenderTree(builder);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // A file may have changed since the parent was drawn. One part's fault must not end the page.
                builder.Clear();
                builder.OpenElement(0, "p");
                builder.AddAttribute(1, "class", "message error");
                builder.AddContent(2, Page.Workspace.Explain(error));
                builder.CloseElement();
            }
        }
    });

    /// <summary>Draws it again soon, from any thread.</summary>
    internal void DrawLater() => _ = _handle.Dispatcher.InvokeAsync(Draw);

    /// <summary>Razor overrides this.</summary>
    protected virtual void BuildRenderTree(RenderTreeBuilder builder)
    {
    }
}
