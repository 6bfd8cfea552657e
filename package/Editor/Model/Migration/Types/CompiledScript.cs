using System;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Re-points references to a class in a DLL, whose id is a hash of its name.</summary>
    internal sealed class CompiledScript
    {
        private readonly MigrationScope _scope;
        private readonly string _oldName;
        private readonly long _oldId;
        private readonly Func<TypeRef, TypeRef?> _replace;
        private readonly Lazy<ILookup<string, Asset>> _files;

        /// <param name="scope">The project.</param>
        /// <param name="oldName">The class's former full name.</param>
        /// <param name="replace">Gives the new name of a stored type, or null to keep it.</param>
        public CompiledScript(MigrationScope scope, string oldName, Func<TypeRef, TypeRef?> replace)
        {
            _scope = scope;
            _oldName = oldName;
            _oldId = ScriptId.OfCompiledClass(oldName);
            _replace = replace;
            _files = new Lazy<ILookup<string, Asset>>(() => scope.Project.Index.Assets
                .Where(asset => asset.Kind is AssetKind.Script or AssetKind.Dll && !asset.Meta.Guid.IsEmpty)
                .Select(asset => (Asset: asset, Code: scope.Schema.FileAt(asset.Path)))
                .SelectMany(file => file.Code?.TypeNames ?? Array.Empty<string>(),
                    (file, name) => (Key: PackedType.Key(file.Code!.Assembly, name), file.Asset))
                .ToLookup(entry => entry.Key, entry => entry.Asset));
        }

        public void Visit(RewriteContext context)
        {
            foreach (var id in context.Documents.SelectMany(document => document.Body.Descendants("fileID")))
            {
                if (id.Integer == _oldId && new YamlNode(id.File, id.Index - 1) is var node && !ObjectReference.From(node).IsLocal)
                    Visit(context, node);
            }
        }

        private void Visit(RewriteContext context, YamlNode reference)
        {
            var dll = _scope.Project.Index.Find(ObjectReference.From(reference).Guid);
            if (dll == null ? reference.Key is not ("m_Script" or "script" or "m_ManagedTypePPtr") : dll.Kind != AssetKind.Dll)
                return;
            var assembly = dll == null ? "" : _scope.Schema.FileAt(dll.Path)?.Assembly ?? dll.Name;
            if (_replace(new TypeRef(TypeRefKind.Named, assembly, _oldName)) is not { } type)
                return;

            // The class may now be in another DLL, or in a script of its name.
            var home = type.Assembly == assembly ? dll : _files.Value[PackedType.Key(type.Assembly, type.FullName)]
                .OrderByDescending(file => file.Name == type.SimpleName).FirstOrDefault();
            var id = home?.Kind == AssetKind.Script ? ScriptId.OfSourceFile : ScriptId.OfCompiledClass(type.FullName);
            if (type.FullName.Contains('/'))
                context.Stop(reference, _oldName, $"This refers to {_oldName} as a script, which a nested class cannot be.");
            context.Set(reference["fileID"], id.ToInvariant(), _oldName);
            if (home != null && home != dll)
                context.Set(reference["guid"], home.Meta.Guid.ToString(), _oldName);
        }
    }
}
