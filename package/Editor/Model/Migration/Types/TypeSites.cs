using System;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Visits every place in one file that stores a type's name, and replaces names there.</summary>
    internal sealed class TypeSites
    {
        private const string Identifier = "m_EditorClassIdentifier";

        private static readonly string[] QualifiedKeys = { "m_TargetAssemblyTypeName", "m_ObjectArgumentAssemblyTypeName",
            StoredLink.ClassKey };

        private readonly RewriteContext _context;
        private readonly Func<YamlNode, TypeRef, TypeRef?> _replace;

        /// <param name="context">The file.</param>
        /// <param name="replace">Gives the new name of a type that is stored at a node, or null to keep it.</param>
        public TypeSites(RewriteContext context, Func<YamlNode, TypeRef, TypeRef?> replace)
        {
            _context = context;
            _replace = replace;
        }

        public void Visit()
        {
            foreach (var document in _context.Documents)
            {
                var body = document.Body;
                if (document.ClassId == ClassIds.MonoScript)
                    VisitScript(body);
                else if (document.ClassId == ClassIds.Preset)
                    Change(body["m_TargetType"]["m_ManagedTypeFallback"], '/', (names, text) => names.Identifier(text));
                else if (document.ClassId == ClassIds.MonoBehaviour || !document.HasHeader)
                    VisitObject(document.HasHeader ? body : body["ScriptedImporter"]);
            }

            foreach (var value in TypeValues.In(_context.View))
                Change(value.Node, '+', (names, text) => names.Qualified(text));
            LinkSites.RenameTypes(_context, _replace);
            foreach (var set in _context.Properties)
            {
                foreach (var property in set.Items.Where(property => !property.Value.Raw.IsEmpty))
                    VisitProperty(set, property);
            }
        }

        private void VisitObject(YamlNode body)
        {
            Change(body[Identifier], '/', (names, text) => names.Identifier(text));
            foreach (var entry in ManagedReferenceEntry.AllOf(body).Where(entry => !entry.IsNull))
                Change(entry.Type["class"], entry.Type["ns"], entry.Type["asm"]);
            foreach (var node in QualifiedKeys.SelectMany(body.Descendants))
                Change(node, '+', (names, text) => names.Qualified(text));
        }

        private void VisitScript(YamlNode body)
        {
            var name = body["m_ClassName"];
            if (Change(name, body["m_Namespace"], body["m_AssemblyName"]) is { } change && body["m_Name"].Text == name.Text)
                _context.Set(body["m_Name"], change.Class, change.OldName);
        }

        private void VisitProperty(StoredProperties set, Modification property)
        {
            var key = property.Path.Substring(property.Path.LastIndexOf('.') + 1);
            if (QualifiedKeys.Contains(key))
                Change(property.Value, '+', (names, text) => names.Qualified(text));
            else if (property.Path == Identifier)
                Change(property.Value, '/', (names, text) => names.Identifier(text));
            else if (PropertyPath.IsManagedReference(property.Path, out _) || HoldsClassAtField(set, property))
                Change(property.Value, '/', (names, text) => names.Override(text));
        }

        // Before Unity 2021.2, an override gives a managed reference's class at the field's own path.
        private static bool HoldsClassAtField(StoredProperties set, Modification property) =>
            property.Value.Raw.IndexOf((byte)' ') > 0 && property.Path != "m_Name"
                && set.Resolve(property.Path).Slot?.Form == SlotForm.Managed;

        private void Change(YamlNode node, char nesting, Func<TypeNameRewriter, string, string> change)
        {
            if (node.Raw.IsEmpty)
                return;
            var names = new TypeNameRewriter(type => _replace(node, type), nesting);
            var text = change(names, node.Text);
            if (names.Replaced != null)
                _context.Set(node, text, TypeRef.ForPeople(names.Replaced));
        }

        private (string Class, string OldName)? Change(YamlNode name, YamlNode space, YamlNode assembly)
        {
            if (!name.IsScalar || !space.IsScalar || !assembly.IsScalar)
                return null;
            var names = new TypeNameRewriter(type => _replace(name, type), '/');
            var after = names.Parts(name.Text, space.Text, assembly.Text);
            if (names.Replaced == null)
                return null;
            var oldName = TypeRef.ForPeople(names.Replaced);
            _context.Set(name, after.Class, oldName);
            _context.Set(space, after.Space, oldName);
            _context.Set(assembly, after.Assembly, oldName);
            return (after.Class, oldName);
        }
    }
}
