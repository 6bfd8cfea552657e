using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using Tenon.Web.Hosting;
using Tenon.Workspace.Editing;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Browser;

internal sealed class AccessTests : ProjectTest
{
    private EditorServer _server;
    private Uri _address;

    [TearDown]
    public void Stop()
    {
        _server?.Dispose();
        _server = null;
    }

    [Test]
    public async Task Nothing_is_served_without_the_token_or_its_cookie()
    {
        Project.Add("Assets/a.png", "picture");
        Start();
        using var first = await Get(_address.PathAndQuery);
        var cookie = first.Headers.GetValues("Set-Cookie").Single();
        Assert.That(cookie, Does.Contain("httponly").And.Contain("samesite=strict"));
        Assert.That(first.Headers.GetValues("Content-Security-Policy").Single(), Does.Contain("script-src 'self';"));
        foreach (var path in new[] { "/", "/blazor.js", "/_blazor/initializers", "/preview/" + Guid("Assets/a.png") })
        {
            Assert.That(await StatusOf(path, ("Cookie", cookie.Split(';')[0])), Is.EqualTo(200), path);
            Assert.That(await StatusOf(path), Is.EqualTo(403), path);
            Assert.That(await StatusOf(path + "?token="), Is.EqualTo(403), path);
            Assert.That(await StatusOf(path + _address.Query[..^1]), Is.EqualTo(403), path);
            Assert.That(await StatusOf(path, ("Cookie", cookie.Split(';')[0] + "0")), Is.EqualTo(403), path);
        }
    }

    [Test]
    public async Task Other_hosts_and_origins_are_refused_even_with_the_token()
    {
        Start();
        var (page, port) = (_address.PathAndQuery, _address.Port);
        Assert.That(await StatusOf(page, ("Host", $"localhost:{port}"), ("Origin", $"http://localhost:{port}")), Is.EqualTo(200));
        foreach (var host in new[] { $"example.invalid:{port}", $"127.0.0.1.example.invalid:{port}", "127.0.0.1", $"127.0.0.1:{port - 1}" })
        {
            Assert.That(await StatusOf(page, ("Host", host)), Is.EqualTo(403), host);
            Assert.That(await StatusOf(page, ("Origin", "http://" + host)), Is.EqualTo(403), host);
        }

        Assert.That(await StatusOf(page, ("Origin", "null")), Is.EqualTo(403));
    }

    [Test, Platform(Exclude = "Win")]
    public async Task No_symbolic_link_leads_out_of_the_project_and_its_packages()
    {
        var asset = Header + Behaviour(11400000, 0, "Card", "cost: 1");
        Project.Write("../Outside/Secret.asset", asset).Write("../Outside/Secret.png", "secret").Write("../Outside/Cache/keep", "")
            .Write("../Shared/package.json", """{ "name": "com.studio.shared" }""").Write("../Shared/Card.asset", asset)
            .Packages("\"com.studio.shared\": \"file:../../Shared\"").Add("Assets/Later.asset", asset).Add("Assets/Later.png", "picture");
        void Link(string path, string target)
        {
            File.Delete(Project.PathOf(path));
            File.CreateSymbolicLink(Project.PathOf(path), Project.PathOf(target));
        }

        Project.Add("Assets/Early.png", "");
        Link("Assets/Early.png", "../Outside/Secret.png");
        Link("Assets/Folder", "../Outside");
        Link("Assets/Inside.asset", "../Shared/Card.asset");
        Link("Library", "../Outside/Cache");
        Start();
        Assert.That(await StatusOf($"/preview/{Guid("Assets/Early.png")}{_address.Query}"), Is.EqualTo(404));
        var session = _server.Workspace.Session;
        Assert.That(session.Project.Index.Assets.Select(found => found.Path)
            .Where(path => path.EndsWith(".asset", StringComparison.Ordinal)),
            Is.SupersetOf(new[] { "Assets/Inside.asset", "../Shared/Card.asset" }).And.None.Contains("Secret"));

        // The gate keeps the project from being listed again, as if the link came just before the save.
        lock (_server.Workspace.Gate)
        {
            var file = session.Open("Assets/Later.asset");
            session.Replace(file, "Edit", System.Text.Encoding.UTF8.GetBytes(asset + "  more: 2\n"));
            Link("Assets/Later.asset", "../Outside/Secret.asset");
            Assert.That(() => _server.Workspace.Save([file]),
                Throws.TypeOf<TenonException>().With.Message.Contains("leads out of the project"));
            Assert.That(() => AssetFactory.Duplicate(session, "Assets/Inside.asset", "Assets/Folder", "Copy"),
                Throws.TypeOf<TenonException>());
            Assert.That(() => AssetFactory.Duplicate(session, "Assets/Inside.asset", "Assets", "../../Copy"),
                Throws.TypeOf<TenonException>());
        }

        Link("Assets/Later.png", "../Outside/Secret.png");
        Assert.That(await StatusOf($"/preview/{Guid("Assets/Later.png")}{_address.Query}"), Is.EqualTo(404));
        Assert.That(Project.Read("../Outside/Secret.asset"), Is.EqualTo(asset));
        Assert.That(Directory.GetFiles(Project.PathOf("../Outside"), "*", SearchOption.AllDirectories), Has.Length.EqualTo(3));
    }

    [Test, Platform("Linux")]
    public async Task The_command_prints_its_address_listens_on_loopback_alone_and_leaves_the_home_folder_alone()
    {
        var home = Directory.CreateDirectory(Project.PathOf("../Home"));
        var start = new ProcessStartInfo(Prerequisites.Program("dotnet"),
            [typeof(Tenon.Cli.Program).Assembly.Location, "edit", "--no-browser"])
        {
            WorkingDirectory = Project.PathOf("Assets"),
            RedirectStandardOutput = true,
            Environment = { ["HOME"] = home.FullName, ["ASPNETCORE_URLS"] = "http://127.0.0.2:0" },
        };
        using var tool = Process.Start(start);
        try
        {
            _address = new Uri(await tool.StandardOutput.ReadLineAsync());
            Assert.That(_address.ToString(), Does.Match(@"^http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}$"));
            Assert.That(await StatusOf(_address.PathAndQuery), Is.EqualTo(200));
            Assert.That(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == _address.Port)
                .Select(end => end.Address), Are.These(IPAddress.Loopback));
            Project.Tenon("edit", "--no-browser", "--port", $"{_address.Port}").IsRefusal($"Port {_address.Port} cannot be used");
            Processes.Require("/bin/sh", Project.Root, "-c", $"kill {tool.Id}");
            await tool.WaitForExitAsync();
            Assert.That((tool.ExitCode, home.GetFileSystemInfos().Length), Is.EqualTo((0, 0)));
        }
        finally
        {
            tool.Kill();
        }
    }

    [Test]
    public void A_wrong_port_or_setting_is_refused_with_its_cause()
    {
        Project.Tenon("edit", "--port", "70000").IsRefusal("from 0 to 65535");
        Project.Write("ProjectSettings/Tenon.json", "{ nope").Tenon("edit", "--no-browser").IsRefusal("Tenon.json");
    }

    private void Start() => _address = new Uri((_server = EditorServer.Start(Project.Root, 0, TestContext.Progress.WriteLine)).Address);

    private async Task<HttpResponseMessage> Get(string path, params (string Name, string Value)[] headers)
    {
        using var client = new HttpClient(new HttpClientHandler { UseCookies = false, UseProxy = false });
        foreach (var (name, value) in headers)
            client.DefaultRequestHeaders.Add(name, value);
        return await client.GetAsync(new Uri(_address, path));
    }

    private async Task<int> StatusOf(string path, params (string Name, string Value)[] headers)
    {
        using var response = await Get(path, headers);
        return (int)response.StatusCode;
    }
}
