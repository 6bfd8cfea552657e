using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    internal sealed class MethodNameFeature : MenuFeature<MethodNameAttribute>
    {
        protected override void Attach()
        {
            if (Attribute.Target != null)
                Bind(Attribute.Target, ExpressionRole.Value);
            base.Attach();
        }

        protected override IEnumerable<Choice>? ChoicesOf(int target)
        {
            if (MethodNameConstraint.ClassOf(Attribute, ContextOf(target)) is not { } type)
                return null;
            return MethodNameConstraint.MethodsOf(type, Host.Plans)
                .Where(method => ((MemberOrigin)method.Source).Level is { IsSystem: false, Assembly: not TypeRef.EngineAssembly })
                .Select(method => method.Name).Distinct()
                .Where(name => !name.StartsWith("__", StringComparison.Ordinal) && !name.Contains('.'))
                .Select(name => new Choice(name, name));
        }
    }
}
