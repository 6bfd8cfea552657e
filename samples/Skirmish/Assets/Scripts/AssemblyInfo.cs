// Skirmish.Rules cannot see the engine, so the wrappers in which Unity stores its effects and conditions are generated here.
[assembly: Tenon.StableReferenceHost]
